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
}
