using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.WebStress;

/// <summary>A web with no stiffener where a force or a reaction bears on it.</summary>
/// <param name="Point">The edge that it bears on, in the section on one side of it.</param>
internal sealed record BareWeb(BearingPoint Bearing, WebPoint Point)
{
    private const double LengthStep = 5;

    public bool IsLengthKnown => Bearing.Length is not null;

    /// <summary>σloc, where the length of bearing is known.</summary>
    public double Local
    {
        get
        {
            Real length = SteelStrength.SpreadLength<Real>(Bearing.Length!.Value, Depth);
            return SteelStrength.LocalStress(Force, length, Point.Shape.Webs).Value;
        }
    }

    /// <summary>The same edge with that stress in it.</summary>
    public WebPoint Loaded => Point with { Across = -Math.Sign(Bearing.Force) * Local };

    /// <summary>
    /// The round length of bearing at which the local and the combined stress hold; 0 if any will do.
    /// </summary>
    public double LengthNeeded
    {
        get
        {
            Real room = SteelStrength.LocalStressLimit<Real>(AlongWithLocal, Point.Shear, Point.Resistance);
            double needed = SteelStrength.BearingNeeded(Force, room, Point.Shape.Webs, Depth).Value;
            return needed > 0 ? Math.Ceiling(needed / LengthStep) * LengthStep : 0;
        }
    }

    private double Force => Math.Abs(Bearing.Force);

    private double Depth => Point.Shape.RootDepth(Point.Side);

    private double AlongWithLocal => -Math.Sign(Bearing.Force) * Point.Along;

    private Term ForceTerm => Term.Of("F", Force, Unit.KN);

    private Term WebTerm => Term.Of("t_w", Point.Shape.Webs, Unit.Mm);

    private Term DepthTerm =>
        Term.IfAny("t_f", Point.Shape.Flange(Point.Side).Thickness, Unit.Mm)
        + Term.IfAny("r", Point.Shape.Radius, Unit.Mm);

    /// <summary>None if the beam has stiffeners.</summary>
    public static BareWeb[] AllOf(AnalysedBeam beam) => beam.Beam.Stiffeners?.Spacing is not null ? [] :
    [
        .. from bearing in BearingPoint.AllOf(beam)
           from at in bearing.Stations(beam.Scheme.Mesh)
           from sign in SteelShape.Sides
           select new BareWeb(bearing, new WebPoint(beam, at, bearing.Side, sign)),
    ];

    /// <returns>σloc.</returns>
    public Term WorkLocal(StepLog log)
    {
        Term length = log.Step(
            new("Length of web that takes the force", "Условная длина распределения силы"), SteelClauses.Local,
            "l_ef", SteelStrength.SpreadLength(Term.Of("b", Bearing.Length!.Value, Unit.Mm), DepthTerm), Unit.Mm);
        return log.Step(
            new("Local stress, with no stiffener", "Местное напряжение без ребра"), SteelClauses.Local,
            "σ_loc", SteelStrength.LocalStress(ForceTerm, length, WebTerm), Unit.MPa);
    }

    public void WorkLengthNeeded(StepLog log, Term resistance)
    {
        Term shear = Point.Work(log).Shear;
        Term withLocal = Term.IfAny("σ_1", AlongWithLocal, Unit.MPa);
        Text description = new(
            "Local stress allowed; $σ_1$ is $σ_x$, positive if it has the same sign",
            "Допустимое местное напряжение; $σ_1$ — это $σ_x$, с плюсом при том же знаке");
        Term room = log.Step(
            withLocal.IsAbsent ? new("Local stress allowed", "Допустимое местное напряжение") : description,
            SteelClauses.Combined, "σ_loc,u", SteelStrength.LocalStressLimit(withLocal, shear, resistance), Unit.MPa);
        log.Step(
            new("Length of bearing needed with no stiffener", "Нужная длина опирания без ребра"), SteelClauses.Local,
            "b", SteelStrength.BearingNeeded(ForceTerm, room, WebTerm, DepthTerm), Unit.Mm);
    }
}
