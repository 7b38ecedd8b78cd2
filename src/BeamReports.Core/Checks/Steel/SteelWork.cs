using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Steel;

/// <summary>What the modules of a steel or elastic beam share.</summary>
internal static class SteelWork
{
    /// <summary>Null for a beam that is not prestressed.</summary>
    public static Prestress? Prestress(this AnalysedBeam beam) =>
        beam.Beam.PrestressForce is null ? null : beam.Shared.Get(() => new Prestress(beam.Scheme));

    /// <summary>The material and the most loaded section. The first call prints them.</summary>
    public static WorkedMaterial Material(this WorkedBeam beam) => beam.Printed.Get(() => new WorkedMaterial(beam));

    /// <summary>Another profile or a greater height; nothing where a given I or W overrides the sizes.</summary>
    public static IEnumerable<Remedy> LargerSection(AnalysedBeam analysed)
    {
        Beam beam = analysed.Beam;
        if (analysed.Scheme.Stretches.All(stretch => stretch.Given is { Inertia: null, SectionModulus: null }))
        {
            yield return beam.Profile is { } profile
                ? ShapeRemedies.LightestProfile(beam, profile)
                : ShapeRemedies.GreaterHeight(beam);
        }
    }
}
