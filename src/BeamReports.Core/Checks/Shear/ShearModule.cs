using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Shear;

/// <summary>Shear strength of a concrete beam.</summary>
internal sealed class ShearModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        CheckKind.Released(CheckIds.StrengthShear),
    ];

    public override CheckScope Scope => CheckScope.All;

    public override bool NeedsDiagrams => true;

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        ShearFindings found = new ShearChecks(beam).Run(findings);
        return new Working(worked => ShearSteps.Write(worked, found)) { Remedies = () => Remedies(beam, found) };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam) =>
    [
        new(
            "Anchorage and laps of bars, cover and other detailing; moment on inclined sections",
            "Анкеровка и стыки арматуры, защитный слой и прочие конструктивные требования; момент в наклонных сечениях"),
    ];

    private static IEnumerable<Remedy> Remedies(AnalysedBeam beam, ShearFindings found)
    {
        if (found.Inclined is { Section: var section })
        {
            Stretch[] crossed = [beam.Scheme.StretchAt(section.Start), beam.Scheme.StretchAt(section.End)];
            yield return BarRemedies.CloserStirrups(beam.Beam, crossed.MinBy(AreaForLength)!);
        }

        yield return ShapeRemedies.GreaterHeight(beam.Beam);
    }

    private static double AreaForLength(Stretch stretch) =>
        stretch.Given.Stirrups is { Legs: > 0 } stirrups ? stirrups.Area / stirrups.Spacing : 0;
}
