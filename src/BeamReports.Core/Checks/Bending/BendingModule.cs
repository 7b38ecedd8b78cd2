using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Bending strength and minimum reinforcement of a concrete beam.</summary>
internal sealed class BendingModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        CheckKind.Released(CheckIds.StrengthBending),
        CheckKind.Released(CheckIds.ReinforcementMinimum),
    ];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "Strength is checked under all loads with $γ_b1$ = 1, and under the sustained ones with $γ_b1$ = "
            + "0.9. Where $x_u$ < 2$a$′, the larger of $R_s$·$A_s$·($h_0$ − $a$′) and the strength without "
            + "compressed bars is taken.",
            "Прочность проверена на все нагрузки при $γ_b1$ = 1 и на постоянные с длительными при $γ_b1$ = 0,9. "
            + "При $x_u$ < 2$a$′ принята большая из величин: $R_s$·$A_s$·($h_0$ − $a$′) и прочность без сжатой "
            + "арматуры.")),
        new(new Text(
            "Over a stub, and in the bending that it causes in the next span, a face needs no bars while $M$ ≤ "
            + "$R_bt$·$W$. The least ratio of bars does not apply there.",
            "На коротком свесе и на вызванном им участке соседнего пролёта грань не требует арматуры при $M$ ≤ "
            + "$R_bt$·$W$. Минимальный процент армирования там не проверяется."))
        {
            Applies = beam => beam.Scheme.Bays.Any(bay => bay.IsStub),
        },
        new(new Text(
            "$N$ acts at the centroid of the concrete. Each section is checked under the $M$ and $N$ that act "
            + "together, with a helpful force at its least or absent. The formulas rest mostly on one source ◊. Where "
            + "they stop, in flanged sections whose bars do not yield, plane sections are used. Slenderness takes the "
            + "least stiff section of a span; beside an overhang $l_0$ gains twice its reach.",
            "Сила $N$ приложена в центре тяжести бетона. Сечение проверено на одновременно действующие $M$ и $N$; "
            + "разгружающая сила принята наименьшей или отсутствует. Формулы с $N$ взяты в основном из одного "
            + "источника ◊. Для сечений с полками, арматура которых не течёт, применена гипотеза плоских сечений. "
            + "Гибкость найдена по наименее жёсткому сечению пролёта; консоль добавляет к $l_0$ два своих вылета."))
        {
            Applies = beam => beam.Scheme.Loads.HasAxial,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        StrengthFindings found = new StrengthChecks(beam, findings).Run();
        return new Working(worked => new BendingSteps(worked).Write(found))
        {
            Remedies = () => ConcreteWork.BarsOrHeight(beam),
        };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        if (beam.Scheme.Loads.HasAxial && beam.Design().Axial.Peak(1).Value > 0)
        {
            yield return new(
                "Under compression: buckling sideways, sway of the supports, and what deflection adds to the moments "
                + "in service",
                "При сжатии: устойчивость из плоскости, смещение опор и влияние прогиба на моменты для II группы");
        }
    }
}
