using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Physiological;

/// <summary>A beam under the loads of the physiological limit: its sustained ones, and people walking.</summary>
internal sealed class WalkedFloor
{
    private readonly AppliedLoad[] sustained;

    public WalkedFloor(AnalysedBeam given, ComfortRow row, double width)
    {
        Row = row;
        Width = width;
        Beam beam = row.Reduced is null ? given.Beam : WithoutReducedLive(given.Beam);
        LoadSet loads = row.Reduced is null ? given.Scheme.Loads : new Scheme(beam).Loads;
        sustained = [.. loads.Acting(Combination.Sustained, loads.Nominal)];
        Walked = new AnalysedBeam(beam with { Loads = [.. beam.Loads, .. given.Scheme.Bays.Select(PeopleOn)] });
    }

    public ComfortRow Row { get; }

    /// <summary>The spacing of the beams, mm.</summary>
    public double Width { get; }

    public AnalysedBeam Walked { get; }

    /// <summary>With short-term creep only. A concrete beam keeps the cracks that all its loads have made.</summary>
    public MeasuredDeflection Deflection => field ??= Walked.IsConcrete
        ? Walked.Analysis.Measured(ShortTerm)
        : Walked.Elastic.Measured(Walked.Elastic[Combination.Sustained]);

    /// <summary>
    /// p1 + q, in MPa. Weight raises the limit, so only what covers the whole bay is counted, at its lesser end.
    /// </summary>
    public double SustainedPressure(Bay bay)
    {
        double Intensity(AppliedLoad load)
        {
            AppliedLoad within = load.Clip(bay.From, bay.To);
            return Math.Min(within.Value, within.EndValue);
        }

        bool Covers(AppliedLoad load) => load.From < bay.From + Beam.SamePoint && load.To > bay.To - Beam.SamePoint;
        IEnumerable<AppliedLoad> spread = sustained.Where(load => load.Type == LoadType.Distributed);
        double lineLoad = Math.Max(0, spread.Where(Covers).Sum(Intensity));
        return (lineLoad / Width) + (Row.Reduced ?? 0);
    }

    /// <summary>The table's p1 takes the place of the live load's long-term share.</summary>
    private static Beam WithoutReducedLive(Beam beam) => beam with
    {
        Live = 0,
        ShortTerm = beam.ShortTerm + beam.Live,
        Loads = [.. beam.Loads.Select(LiveAsShortTerm)],
    };

    private static Load LiveAsShortTerm(Load load) =>
        load.Case == LoadCase.Live ? load with { Case = LoadCase.ShortTerm } : load;

    private Load PeopleOn(Bay bay)
    {
        double area = Unit.M.FromModel(bay.Length) * Unit.M.FromModel(Width);
        double pressure = (Comfort.AreaFactor<Real>(area).Value * Row.People) + (Row.Reduced ?? 0);
        return new Load(LoadCase.LongTerm, LoadType.Distributed, pressure * Width) { X = bay.From, EndX = bay.To };
    }

    private Diagram ShortTerm(ConcreteCase solved)
    {
        Diagram bending = solved[LoadState.SustainedShort].Deflection;
        if (solved.Shear is not { Sustained: var withCreep })
        {
            return bending;
        }

        double withoutCreep = 1 / (1 + Walked.Sections.Material.Creep);
        return Diagram.Build(bending.Mesh, e => bending.Pieces[e] + (withoutCreep * withCreep.Pieces[e]));
    }
}
