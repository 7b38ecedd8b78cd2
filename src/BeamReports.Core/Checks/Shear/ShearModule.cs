using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Shear;

/// <summary>Shear strength of a concrete beam.</summary>
internal sealed class ShearModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } = [CheckKind.Released(CheckIds.StrengthShear)];

    public override CheckScope Scope => CheckScope.All;

    public override bool NeedsDiagrams => true;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "An inclined section starts anywhere and stays in its span. Its shear is that at its far end, with only "
            + "half of a temporary distributed load along it deducted. Its $q_sw$ is the mean over its last 2$h_0$; "
            + "$s_w,max$ takes the shear at its start and the widest spacing that it crosses.",
            "Наклонное сечение начинается в любом месте и не выходит из пролёта. Сила взята в его конце; временная "
            + "распределённая нагрузка на его длине вычтена наполовину. $q_sw$ — среднее на последних 2$h_0$; "
            + "$s_w,max$ найден по силе в начале и сравнён с наибольшим пересекаемым шагом.")),
        new(new Text(
            "$φ_n$ takes the worse of the largest and the least design $N$, over the concrete's area. It multiplies "
            + "the strut in tension too.",
            "$φ_n$ найден по худшей из наибольшей и наименьшей расчётных $N$ и площади бетона. Прочность полосы "
            + "умножена на него и при растяжении."))
        {
            Applies = beam => beam.Scheme.Loads.HasAxial,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        if (new ShearChecks(beam, findings).Run() is not { } found)
        {
            return Working.Nothing with { Remedies = () => [ShapeRemedies.GreaterHeight(beam.Beam)] };
        }

        return new Working(worked => ShearSteps.Write(worked, found)) { Remedies = () => Remedies(beam, found) };
    }

    private static IEnumerable<Remedy> Remedies(AnalysedBeam beam, ShearFindings found)
    {
        if (found.Section is { } section && found.Strut.Check.Passes)
        {
            Stretch[] crossed = [beam.Scheme.StretchAt(section.Start), beam.Scheme.StretchAt(section.End)];
            Stretch poorer = crossed.MinBy(stretch => BeamWeb.Of(beam).Intensity(stretch.Given.Stirrups))!;
            yield return BarRemedies.CloserStirrups(beam.Beam, poorer);
        }

        yield return ShapeRemedies.GreaterHeight(beam.Beam);
    }
}
