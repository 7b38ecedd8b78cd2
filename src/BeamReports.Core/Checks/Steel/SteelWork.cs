using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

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

    /// <summary>Whether its sizes are known all along, and not only its I and W.</summary>
    public static bool HasShape(this AnalysedBeam beam) =>
        beam.Scheme.Stretches.All(stretch => stretch.At(stretch.Start).HasOutline);

    public static bool IsSolidBar(this AnalysedBeam beam) =>
        beam.Scheme.Stretches.All(stretch => new SteelShape(stretch.At(stretch.Start)).Form == SteelForm.SolidBar);

    /// <summary>Whether it is a steel beam with known plates that can buckle or crush.</summary>
    public static bool HasWeb(this AnalysedBeam beam) =>
        beam.Beam.Steel is not null && beam.HasShape() && !beam.IsSolidBar();

    public static bool HasAxialForce(this AnalysedBeam beam) => beam.Shared.Get(() => new AxialPeak(beam)).Acts;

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

        return beam.Beam.Profile is null ? [ShapeRemedies.GreaterHeight(beam.Beam)] : ProfileRemedies.For(beam);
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

    /// <summary>The sentence with which an open item asks for stiffeners.</summary>
    public static Text StiffenersWouldPass(this AnalysedBeam beam)
    {
        (Text spacing, Text column) = (Unit.M.Show(beam.StiffenerSpacing()), Field.Stiffeners.Name());
        return Text.Of(
            $"It passes with stiffeners at the supports, under the forces and every {spacing}: fill in “{column}”.",
            $"Проверка выполняется с рёбрами на опорах, под силами и через {spacing}: заполните «{column}».");
    }

    /// <summary>Stiffeners, where the beam has none, or else a larger section.</summary>
    public static IEnumerable<Remedy> StrongerWeb(AnalysedBeam beam)
    {
        if (beam.Beam.Stiffeners?.Spacing is not null)
        {
            return LargerSection(beam);
        }

        double spacing = beam.StiffenerSpacing();
        Text description = Text.Of(
            $"Stiffeners at the supports, under the forces and every {Unit.M.Show(spacing)}",
            $"Рёбра жёсткости на опорах, под силами и через {Unit.M.Show(spacing)}");
        CellEdit edit = Remedy.Edit(beam.Beam.Origin, Field.Stiffeners, Remedy.Millimetres(spacing));
        Beam withStiffeners = beam.Beam with { Stiffeners = Stiffeners.Every(spacing) };
        var stiffened = new Candidate(withStiffeners, () => (description, [edit]));
        return [new Remedy(new Text("stiffeners", "рёбра жёсткости"), [stiffened]), .. LargerSection(beam)];
    }

    private sealed class AxialPeak(AnalysedBeam beam)
    {
        public bool Acts { get; } =
            (beam.Beam.IsGivenByForces || beam.Scheme.Loads.All.Any(load => load.Type == LoadType.Axial))
            && Math.Abs(beam.Design().Axial.Largest().Value) > ForceNoise;
    }
}
