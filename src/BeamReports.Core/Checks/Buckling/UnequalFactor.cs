using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>φb of a welded I with unequal flanges, or of a tee. Index 1 is the larger flange.</summary>
internal sealed class UnequalFactor
{
    private static readonly BucklingLoad[] Listed =
        [BucklingLoad.MidspanForce, BucklingLoad.Uniform, BucklingLoad.ConstantMoment];

    private readonly StepLog log;
    private readonly FreeFlange flange;
    private readonly SteelShape shape;
    private readonly int largerSide;
    private readonly Term height;

    public UnequalFactor(StepLog log, FreeFlange flange)
    {
        (this.log, this.flange, shape) = (log, flange, flange.Shape);
        largerSide = shape.Flange(1).LateralInertia >= shape.Flange(-1).LateralInertia ? 1 : -1;
        height = Term.Of("h_0", shape.AxisHeight, Unit.Mm);
    }

    private bool LargerIsCompressed => flange.Side == largerSide;

    public BucklingFactor Work()
    {
        // Between restraints a constant moment is the worst diagram.
        bool isFree = flange.Restraints == Restraints.None;
        BucklingLoad[] rows = isFree ? flange.Loading.Rows : [BucklingLoad.ConstantMoment];
        if (flange.Loading.IsCantilever || rows.Length == 0 || rows.Except(Listed).Any())
        {
            return BucklingFactor.NotCovered("unequal flanges under this diagram", "неравные пояса при такой эпюре");
        }

        log.Paragraph(
            "Index 1 is the larger flange. $h_1$ and $h_2$ run from the centroid to the flanges' axes, and $h_0$ is "
            + "their sum.",
            "Индекс 1 относится к более развитому поясу. $h_1$ и $h_2$ — расстояния от центра тяжести до осей "
            + "поясов, $h_0$ — их сумма.");
        (Term larger, Term smaller) = (FlangeInertia(1), FlangeInertia(2));
        Term lateral = BucklingFactor.WeldedLateralInertia(log, shape, larger + smaller);
        Term share = Step(
            log, new("Share of the larger flange", "Доля большего пояса"), "n", UnequalBuckling.Share(larger, smaller));
        Term torsion = TorsionConstant();
        BucklingLoad worst = rows.MinBy(row => Psi(new StepLog(), row, share, torsion, larger + smaller).Value);
        Term psi = Psi(log, worst, share, torsion, larger + smaller);
        return LargerIsCompressed ? OfLargerFlange(psi, lateral, share) : OfSmallerFlange(psi, lateral, share);
    }

    private static Term Step(StepLog steps, Text description, string symbol, Term formula) =>
        steps.Step(description, SteelClauses.UnequalFlanges, symbol, formula);

    private int SideOf(int index) => index == 1 ? largerSide : -largerSide;

    private Term Width(int index) => Term.Of($"b_{index}", shape.Flange(SideOf(index)).Width, Unit.Mm);

    private Term Thickness(int index) => Term.IfAny($"t_{index}", shape.Flange(SideOf(index)).Thickness, Unit.Mm);

    private Term FlangeInertia(int index) => Thickness(index).IsAbsent ? 0 : log.Step(
        new("A flange about the web's axis", "Пояс относительно оси стенки"), Clauses.Geometry,
        $"I_{index}", Thickness(index) * Width(index).Pow(3) / 12, Unit.Cm4);

    private Term TorsionConstant()
    {
        Term web = Term.Of("h_w", shape.InnerHeight, Unit.Mm) * Term.Of("t_w", shape.Web, Unit.Mm).Pow(3);
        Term plates = (Width(1) * Thickness(1).Pow(3)) + (Width(2) * Thickness(2).Pow(3)) + web;
        OpenShape kind = shape.Form == SteelForm.Tee ? OpenShape.Tee : OpenShape.UnequalI;
        return log.Step(
            BucklingFactor.TorsionName, SteelClauses.TorsionConstant,
            "I_t", LateralBuckling.TorsionConstant(kind, plates), Unit.Cm4);
    }

    private Term Psi(StepLog steps, BucklingLoad row, Term share, Term torsion, Term flanges)
    {
        Term ForShare(Term n, string symbol, bool isTee)
        {
            Term beta = Step(
                steps, new("Lack of symmetry", "Несимметрия сечения"),
                "β", UnequalBuckling.Beta(n, Width(1) / height));
            Term eta = Step(
                steps, new("Stiffness in torsion", "Жёсткость при кручении"),
                "η", UnequalBuckling.Eta(n, torsion, flanges, flange.FreeLength, height));
            Term b = Step(
                steps, new("For the compressed flange and the load's level", "По сжатому поясу и уровню нагрузки"),
                "B", UnequalBuckling.B(row, n, beta, LargerIsCompressed, flange.Loading.Hangs));
            Term reduction = isTee && row != BucklingLoad.ConstantMoment ? UnequalBuckling.TeeReduction(eta) : 1;
            return Step(steps, BucklingFactor.RowName(row), symbol, UnequalBuckling.Psi(row, b, eta) * reduction);
        }

        if (share.Value <= UnequalBuckling.MostShare || shape.Form == SteelForm.Tee)
        {
            return ForShare(share, "ψ_a", shape.Form == SteelForm.Tee);
        }

        steps.Paragraph(
            "With $n$ above 0.9, $ψ_a$ lies between that of an I with $n$ = 0.9 and that of a tee, $n$ = 1.",
            "При $n$ больше 0,9 $ψ_a$ находится между значениями для двутавра с $n$ = 0,9 и тавра, $n$ = 1.");
        Term ofIBeam = ForShare(Term.Of("n", UnequalBuckling.MostShare), "ψ_I", isTee: false);
        Term ofTee = ForShare(Term.Of("n", 1), "ψ_T", isTee: true);
        Term between = UnequalBuckling.Between(share, ofIBeam, ofTee);
        return Step(steps, new("Interpolated", "По интерполяции"), "ψ_a", between);
    }

    private Term Elastic(int index, Term psi, Term lateral)
    {
        int side = SideOf(index);
        Term arm = Term.Of($"h_{index}", shape.Reach(side) - (shape.Flange(side).Thickness / 2), Unit.Mm);
        Term inertia = Term.Of("I_x", shape.Inertia, Unit.Cm4);
        Term formula = UnequalBuckling.ElasticFactor(
            psi, lateral, inertia, height, arm, flange.FreeLength, flange.Steel.Modulus, flange.Strength.Yield);
        return Step(log, BucklingFactor.ElasticName, $"φ_{index}", formula);
    }

    private BucklingFactor OfLargerFlange(Term psi, Term lateral, Term share)
    {
        (Term first, Term second) = (Elastic(1, psi, lateral), Elastic(2, psi, lateral));
        if (first.Value <= 0 || second.Value <= 0)
        {
            return BucklingFactor.NotCovered(
                "a section whose centroid lies in a flange", "сечение с центром тяжести в поясе");
        }

        Term factor = UnequalBuckling.LargerFactor(first, second, share);
        return new BucklingFactor(Step(log, BucklingFactor.Name, "φ_b", factor));
    }

    private BucklingFactor OfSmallerFlange(Term psi, Term lateral, Term share)
    {
        double slenderness = flange.Length / Width(2).Value;
        Term second = Elastic(2, psi, lateral);
        if (UnequalBuckling.IsTooNarrow(share.Value, slenderness) || second.Value <= 0)
        {
            return BucklingFactor.NotCovered(
                "a narrow compressed flange that is free over more than 25 widths",
                "узкий сжатый пояс со свободной длиной более 25 его ширин");
        }

        if (UnequalBuckling.IsNarrow(share.Value, slenderness))
        {
            Term reduced = UnequalBuckling.Reduced(second, flange.FreeLength, Width(2));
            second = Step(log, new("Reduced for a narrow flange", "С понижением для узкого пояса"), "φ_2,red", reduced);
        }

        return new BucklingFactor(Step(log, BucklingFactor.Name, "φ_b", LateralBuckling.Factor(second)));
    }
}
