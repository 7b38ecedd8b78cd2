using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.WebStress;

/// <summary>The stresses at an edge of the web of one section. Tension is positive.</summary>
/// <param name="Side">+1 for the top edge, −1 for the bottom.</param>
/// <param name="Sign">Of the bound of the moment that is taken.</param>
/// <param name="Across">σy, from a force that bears here.</param>
internal readonly record struct WebPoint(AnalysedBeam Beam, Station At, int Side, int Sign, double Across = 0)
{
    public SteelShape Shape { get; } = Beam.Steel().Shape(At);

    public double Resistance => Beam.Steel().Strength(At).Resistance;

    /// <summary>σx.</summary>
    public double Along =>
        SteelStrength.StressAlong<Real>(Moment, Depth, Shape.Inertia, Axial, Shape.Area, Locked).Value;

    /// <summary>τ.</summary>
    public double Shear
    {
        get
        {
            Real firstMoment = SteelStrength.FirstMomentBeyond<Real>(Shape.FirstMoment, Shape.Webs, Depth);
            return SteelStrength.ShearStress(Force, firstMoment, Shape.Inertia, Shape.Webs).Value;
        }
    }

    public double Combined => SteelStrength.CombinedStress<Real>(Along, Across, Shear).Value;

    public double Utilization => Combined / Resistance;

    /// <summary>Below the centroid.</summary>
    private double Depth => -Side * (Shape.Reach(Side) - Shape.RootDepth(Side));

    private double Moment => Beyond(SteelWork.MomentNoise, Beam.Design().Moment.At(Sign, At));

    private double Force => Beyond(SteelWork.ForceNoise, Beam.Design().Shear.MagnitudeAt(At));

    /// <summary>Positive in tension: the bound that moves σx the way this bound of the moment does.</summary>
    private double Axial => Beam.HasAxialForce() ? -Beam.Design().Axial.At(Sign * Side, At) : 0;

    private double Locked => Beam.Prestress()?.Locked(Side, Shape.RootDepth(Side), Beam.Scheme.Mesh.X(At)) ?? 0;

    /// <summary>Where the combined stress is largest, with no local stress.</summary>
    public static WebPoint Worst(AnalysedBeam beam)
    {
        WebPoint Along(int side, int sign)
        {
            Extreme peak = Scan.Max(beam.Scheme.Mesh.All, at => new WebPoint(beam, at, side, sign).Utilization);
            return new WebPoint(beam, peak.At, side, sign);
        }

        WebPoint[] points = [Along(1, 1), Along(1, -1), Along(-1, 1), Along(-1, -1)];
        return points.MaxBy(point => Math.Round(point.Utilization, 9));
    }

    /// <returns>σx and τ.</returns>
    public (Term Along, Term Shear) Work(StepLog log)
    {
        Text edge = Side > 0
            ? new("Top edge of the web; $z$ runs down from the centroid", "Верх стенки; $z$ — вниз от центра тяжести")
            : new("Bottom edge of the web; $z$ runs down from the centroid", "Низ стенки; $z$ — вниз от центра тяжести");
        Term depth = log.Step(edge, Clauses.Geometry, "z", Depth, Unit.Mm);
        Term inertia = Term.Of("I", Shape.Inertia, Unit.Cm4);
        Term formula = SteelStrength.StressAlong(
            Term.IfAny("M_d", Moment, Unit.KNm), depth, inertia, Term.IfAny("N_t", Axial, Unit.KN),
            Term.Of("A", Shape.Area, Unit.Mm2), Term.IfAny("σ_0", Locked, Unit.MPa));
        Term along = log.Step(
            new("Normal stress there; tension is positive", "Нормальное напряжение; растяжение положительно"),
            SteelClauses.Combined, "σ_x", formula, Unit.MPa);
        Term web = Term.Of("t_w", Shape.Webs, Unit.Mm);
        Term firstMoment = SteelStrength.FirstMomentBeyond(Term.Of("S", Shape.FirstMoment, Unit.Cm3), web, depth);
        Term force = Term.IfAny("Q_d", Force, Unit.KN);
        Term shear = log.Step(
            new("Shear stress there", "Касательное напряжение"), SteelClauses.Combined,
            "τ_xy", SteelStrength.ShearStress(force, firstMoment, inertia, web), Unit.MPa);
        return (along, shear);
    }

    private static double Beyond(double noise, double value) => Math.Abs(value) > noise ? value : 0;
}
