using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Steel;

/// <summary>What the modules of a steel or elastic beam share.</summary>
internal static class SteelWork
{
    /// <summary>In N: less than this is rounding.</summary>
    public const double ForceNoise = 1;

    /// <summary>The same in N·mm.</summary>
    public const double MomentNoise = 1e3;

    private const double StiffenerStep = 50;

    /// <summary>Null for a beam that is not prestressed.</summary>
    public static Prestress? Prestress(this AnalysedBeam beam) =>
        beam.Beam.PrestressForce is null ? null : beam.Shared.Get(() => new Prestress(beam.Scheme));

    /// <summary>Of a beam that has a grade of steel or a given R.</summary>
    public static SteelMember Steel(this AnalysedBeam beam) => beam.Shared.Get(() => new SteelMember(beam.Scheme));

    /// <summary>The material and the most loaded section. The first call prints them.</summary>
    public static WorkedMaterial Material(this WorkedBeam beam) => beam.Printed.Get(() => new WorkedMaterial(beam));

    /// <summary>Whether its sizes are known all along, as a steel beam's are, and not only its I and W.</summary>
    public static bool HasShape(this AnalysedBeam beam) =>
        beam.Scheme.Stretches.All(stretch => stretch.At(stretch.Start).HasOutline);

    /// <summary>Whether it is a steel beam with plates that can buckle or crush.</summary>
    public static bool HasWeb(this AnalysedBeam beam) =>
        beam.Beam.Steel is not null && beam.Steel().Sections(beam.Scheme.Mesh.All).Any(beam.Steel().HasWeb);

    public static bool HasAxialForce(this AnalysedBeam beam) => beam.Scheme.Loads.HasAxial;

    /// <summary>The largest magnitude of the design axial force in a section.</summary>
    public static double AxialForce(this AnalysedBeam beam, Station at) =>
        beam.HasAxialForce() ? beam.Design().Axial.MagnitudeAt(at) : 0;

    /// <summary>Another profile or a greater height; nothing where a given I or W overrides the sizes.</summary>
    public static IEnumerable<Remedy> LargerSection(AnalysedBeam beam)
    {
        if (beam.Scheme.Stretches.Any(stretch => stretch.Given is not { Inertia: null, SectionModulus: null }))
        {
            return [];
        }

        Remedy sections = beam.Beam.Profile is null
            ? ShapeRemedies.GreaterHeight(beam.Beam)
            : ProfileRemedies.For(beam);
        return SteelRemedies.AlsoHeld(sections, beam);
    }

    /// <summary>A round spacing of stiffeners that 8.5.9 allows all along the beam, in mm.</summary>
    public static double StiffenerSpacing(this AnalysedBeam beam)
    {
        SteelMember steel = beam.Steel();
        double Allowed(Station at) =>
            PlateStability.StiffenerSpacing(steel.Shape(at).WebHeight, steel.WebSlenderness(at));
        double allowed = steel.Sections(beam.Scheme.Mesh.All).Min(Allowed);
        return Math.Max(Math.Floor(allowed / StiffenerStep), 1) * StiffenerStep;
    }

    /// <summary>A utilization for a message, rounded as the sheet rounds it.</summary>
    public static Text Shown(double utilization) =>
        new(Numbers.Utilization(utilization, Language.English), Numbers.Utilization(utilization, Language.Russian));

    /// <summary>The sentence with which an open item asks for stiffeners.</summary>
    public static Text StiffenersWouldPass(this AnalysedBeam beam)
    {
        (Text spacing, Text column) = (Unit.M.Show(beam.StiffenerSpacing()), Field.Stiffeners.Name());
        return Text.Of(
            $"It passes with stiffeners at the supports, under the forces and every {spacing}: fill in “{column}”.",
            $"Проверка выполняется с рёбрами на опорах, под силами и через {spacing}: заполните «{column}».");
    }
}
