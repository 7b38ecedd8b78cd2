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
            "$R_y$ is that of the flange of a rolled profile, or of the thickest plate. Steel is elastic unless the "
            + "plastic reserve is allowed, and $γ_c$ is 1 unless it is given.",
            "$R_y$ принято по полке проката или по самому толстому листу. Сталь упругая, если не разрешён "
            + "пластический резерв; $γ_c$ = 1, если не задано иное."))
        {
            Applies = beam => beam.Beam.Steel is not null,
        },
        new(new Text(
            "The plastic reserve takes the load as static. Bending is pure where the moment stays within 5 % of its "
            + "peak between two forces, or over a quarter of the span. Shear and combined stress stay elastic.",
            "Пластический резерв учтён для статической нагрузки. Изгиб считается чистым, если момент отличается от "
            + "наибольшего не более чем на 5 % между двумя силами или на четверти пролёта. Касательные и приведённые "
            + "напряжения проверены как упругие."))
        {
            Applies = MayYield,
        },
        new(new Text(
            "An axial force adds $N$/$A$ to the stress of the farthest fibre. It does not change the moments.",
            "Продольная сила добавляет $N$/$A$ к напряжению крайнего волокна и не меняет моментов."))
        {
            Applies = beam => beam.HasAxialForce(),
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => !beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        var found = new StressChecks(beam, findings);
        if (beam.Beam is { Steel: not null, ServiceFactor: > 1 and var factor })
        {
            Text condition = Text.Of(
                $"The service factor {factor} is justified for every check that it raises.",
                $"Коэффициент условий работы {factor} обоснован для всех проверок, в которых он учтён.");
            findings.Assume("service-factor", condition, factor, Unit.None);
        }

        return new Working(worked => new StressSection(worked, found).Write())
        {
            Remedies = () => SteelWork.LargerSection(beam),
        };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        yield return beam.Beam.Steel is null
            ? new(
                "Lateral-torsional buckling, and local buckling of web and flanges",
                "Общая устойчивость балки, местная устойчивость стенки и полок")
            : new("Welds, bolts and fatigue", "Сварные швы, болты, усталость");
        if (beam.Beam.Profile?.Family == ProfileFamily.Channel)
        {
            yield return new(
                "Twisting of the channel by a load off its shear centre",
                "Кручение швеллера от нагрузки вне центра изгиба");
        }

        if (beam.HasAxialForce() && beam.Design().Axial.Peak(1).Value > SteelWork.ForceNoise)
        {
            yield return new(
                "What the axial compression adds to the deflection and to the moments",
                "Увеличение прогиба и моментов от продольного сжатия");
        }

        if (MayYield(beam))
        {
            yield return new(
                "The web's stability by the rules for beams that yield: it is checked as elastic",
                "Устойчивость стенки по правилам для пластической работы: она проверена как упругая");
        }
    }

    private static bool MayYield(AnalysedBeam beam) =>
        beam.Beam is { Plastic: true, Steel: not null } && PlasticConditions.Obstacle(beam) is null;
}
