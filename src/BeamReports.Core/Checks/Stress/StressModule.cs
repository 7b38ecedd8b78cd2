using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Stress;

/// <summary>Normal and shear stress of a steel or elastic beam.</summary>
internal sealed class StressModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        CheckKind.Released(CheckIds.StrengthStress),
        CheckKind.Released(CheckIds.StrengthShear),
        CheckKind.Released(CheckIds.PrestressFabrication),
    ];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "Steel is elastic, with $γ_c$ = 1 and no plastic reserve. $R_y$ is that of the flange of a rolled "
            + "profile, or of the thickest plate.",
            "Сталь упругая, $γ_c$ = 1, пластический резерв не учтён. $R_y$ принято по полке проката или по "
            + "самому толстому листу."))
        {
            Applies = beam => beam.Beam.Steel is not null,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => !beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        StressFindings found = StressChecks.Run(beam.Scheme, beam.Elastic, beam.Prestress(), findings);
        return new Working(worked => StressSection.Write(worked, found))
        {
            Remedies = () => SteelWork.LargerSection(beam),
        };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        yield return new(
            "Lateral-torsional buckling, and local buckling of web and flanges",
            "Общая устойчивость балки, местная устойчивость стенки и полок");
        if (beam.Beam.Steel is not null)
        {
            yield return new(
                "Combined and local stresses in the web; welds, bolts and fatigue",
                "Приведённые и местные напряжения в стенке; сварные швы, болты, усталость");
        }

        if (beam.Beam.Profile?.Family == ProfileFamily.Channel)
        {
            yield return new(
                "Twisting of the channel by a load off its shear centre",
                "Кручение швеллера от нагрузки вне центра изгиба");
        }
    }
}
