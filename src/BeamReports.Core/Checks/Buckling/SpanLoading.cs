using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>Finds the rows of tables Ж.1 and Ж.2 that the loads of a span match.</summary>
internal sealed class SpanLoading
{
    // Shares of the span and of its largest moment that are taken as nothing.
    private const double Near = 0.005;
    private const double SmallMoment = 0.02;

    private readonly Bay bay;
    private readonly AppliedLoad[] loads;

    public SpanLoading(AnalysedBeam beam, Bay bay, double largestMoment)
    {
        this.bay = bay;
        Structure structure = beam.Scheme.Structure;
        loads = [.. beam.Scheme.Loads.All.Where(Bends)];
        bool Touches(Connection joint) => joint.Node >= bay.Range.First && joint.Node <= bay.Range.End;
        Connection[] joints = [.. structure.Connections.Where(Touches)];
        bool IsInside(Connection joint) => joint.Node > bay.Range.First && joint.Node < bay.Range.End;
        bool isPlain = !structure.HasFoundation && !joints.Any(IsInside);
        bool isWhole = isPlain && bay.Range == structure.Mesh.All;
        bool isFixed = isWhole && joints.All(joint => joint.RotationalSpring == Connection.Rigid);
        bool isPinned = isWhole && joints.All(joint => joint.RotationalSpring == 0);

        Station[] ends = [new(bay.Range.First, 0), new(bay.Range.End - 1, 1)];
        bool hasEndMoments = ends.Any(at => beam.Design().Moment.MagnitudeAt(at) > SmallMoment * largestMoment);
        IsBentByCouples = hasEndMoments || loads.Any(load => load.Type == LoadType.Moment);
        HasHinge = joints.Any(joint => joint.IsHinge && IsInside(joint));
        IsCantilever = isFixed && bay.IsOverhang;
        Hangs = beam.Beam.LoadLevel == LoadLevel.Bottom && !loads.Any(PushesUp);

        if (IsCantilever)
        {
            Rows = Match(CantileverRow);
        }
        else if (isFixed && joints.Length == 2 && joints.All(joint => joint.Settlement == 0))
        {
            Rows = Match(FixedRow);
        }
        else if (bay is { LeftSupported: true, RightSupported: true } && (isPinned || (isPlain && !hasEndMoments)))
        {
            Rows = Match(SimpleRow);
        }
    }

    /// <summary>The row of each of its loads; empty if the tables do not have its diagram.</summary>
    public BucklingLoad[] Rows { get; } = [];

    /// <summary>Whether the loads steady the beam: they all pull the bottom flange down.</summary>
    public bool Hangs { get; }

    /// <summary>
    /// Whether a part of its moment comes from its ends or from couples, which no level of load steadies.
    /// </summary>
    public bool IsBentByCouples { get; }

    public bool HasHinge { get; }

    /// <summary>Rigidly fixed at its root, unlike an overhang.</summary>
    public bool IsCantilever { get; }

    /// <summary>C2 for a diagram that table Ж.1 does not have: the largest of its loads.</summary>
    public double LargestLevelFactor => Hangs && IsBentByCouples ? 0 : loads.Select(LevelFactor).DefaultIfEmpty().Max();

    private static bool PushesUp(AppliedLoad load) =>
        load.Type != LoadType.Moment && Math.Min(load.Value, load.EndValue) < 0;

    private double LevelFactor(AppliedLoad load)
    {
        BucklingLoad like = load.Type switch
        {
            LoadType.Force => SimpleRow(load) ?? BucklingLoad.MidspanForce,
            LoadType.Distributed => BucklingLoad.Uniform,
            _ => BucklingLoad.ConstantMoment,
        };
        return LateralBuckling.Coefficients(like).C2;
    }

    private bool Bends(AppliedLoad load)
    {
        bool isOnSupport = (bay.LeftSupported && Math.Abs(load.From - bay.From) <= Beam.SamePoint)
            || (bay.RightSupported && Math.Abs(load.From - bay.To) <= Beam.SamePoint);
        bool touches = load.To >= bay.From - Beam.SamePoint && load.From <= bay.To + Beam.SamePoint;
        return (load.Value != 0 || load.EndValue != 0) && load.Type switch
        {
            LoadType.Distributed => load.To > bay.From + Beam.SamePoint && load.From < bay.To - Beam.SamePoint,
            LoadType.Force => touches && !isOnSupport,
            _ => touches,
        };
    }

    /// <summary>
    /// The least ψ of several rows is safe only while their diagrams add up to no fuller one. Loads that oppose each
    /// other may not, and nor do forces at several places.
    /// </summary>
    private BucklingLoad[] Match(Func<AppliedLoad, BucklingLoad?> rowOf)
    {
        BucklingLoad?[] rows = [.. loads.Select(rowOf).Distinct()];
        bool areOpposed = rows.Length > 1 && loads.Select(Direction).Distinct().Count() > 1;
        AppliedLoad[] forces = [.. loads.Where(load => load.Type == LoadType.Force)];
        bool areTogether = forces.All(force => Math.Abs(force.From - forces[0].From) <= 2 * Near * bay.Length);
        bool areThirds = forces.All(force => rowOf(force) == BucklingLoad.ThirdForces);
        return rows.Contains(null) || areOpposed || !(areTogether || areThirds) ? [] : [.. rows.OfType<BucklingLoad>()];
    }

    /// <summary>+1 if it makes a simple span sag.</summary>
    private int Direction(AppliedLoad load) =>
        Math.Sign(load.Value) * (load.Type == LoadType.Moment && IsAt(load, 1) ? -1 : 1);

    private BucklingLoad? CantileverRow(AppliedLoad load) => load.Type switch
    {
        LoadType.Force when IsAt(load, bay.LeftSupported ? 1 : 0) => BucklingLoad.TipForce,
        _ => IsUniform(load) ? BucklingLoad.Uniform : null,
    };

    private BucklingLoad? FixedRow(AppliedLoad load) => SimpleRow(load) switch
    {
        BucklingLoad.MidspanForce => BucklingLoad.FixedMidspanForce,
        BucklingLoad.Uniform => BucklingLoad.FixedUniform,
        _ => null,
    };

    private BucklingLoad? SimpleRow(AppliedLoad load) => load.Type switch
    {
        LoadType.Force when IsAt(load, 0.5) => BucklingLoad.MidspanForce,
        LoadType.Force when IsAt(load, 0.25) || IsAt(load, 0.75) => BucklingLoad.QuarterForce,
        LoadType.Force when (IsAt(load, 1.0 / 3) || IsAt(load, 2.0 / 3)) && HasTwin(load) => BucklingLoad.ThirdForces,
        LoadType.Moment when IsAt(load, 0) || IsAt(load, 1) => CouplesRow(),
        _ => IsUniform(load) ? BucklingLoad.Uniform : null,
    };

    private BucklingLoad CouplesRow()
    {
        AppliedLoad[] couples = [.. loads.Where(load => load.Type == LoadType.Moment)];
        if (couples.All(couple => IsAt(couple, 0)) || couples.All(couple => IsAt(couple, 1)))
        {
            return BucklingLoad.EndMoment;
        }

        // Temporary couples may act one at a time.
        bool areAlike = couples is [{ IsTemporary: false } first, { IsTemporary: false } second]
            && first.Value * first.Factor == second.Value * second.Factor;
        return areAlike ? BucklingLoad.DoubleCurvature : BucklingLoad.ConstantMoment;
    }

    /// <summary>Whether an equal force of its case mirrors it about midspan.</summary>
    private bool HasTwin(AppliedLoad force) => loads.Any(other =>
        other.Type == LoadType.Force && other.Case == force.Case && other.Value == force.Value
        && IsAt(other, (bay.To - force.From) / bay.Length));

    private bool IsUniform(AppliedLoad load) =>
        load.Type == LoadType.Distributed && load.Value == load.EndValue
        && load.From <= bay.From + (Near * bay.Length) && load.To >= bay.To - (Near * bay.Length);

    private bool IsAt(AppliedLoad load, double share) =>
        Math.Abs(((load.From - bay.From) / bay.Length) - share) <= Near;
}
