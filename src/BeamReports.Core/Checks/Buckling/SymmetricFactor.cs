using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>φb of an I with equal flanges, or of a channel.</summary>
internal sealed class SymmetricFactor(StepLog log, FreeFlange flange)
{
    private static readonly Text AlphaName = new("Parameter of the span", "Параметр пролёта");

    private readonly SteelShape shape = flange.Shape;
    private readonly SpanLoading loading = flange.Loading;
    private readonly Term width = Term.Of("b_f", flange.Compressed.Width, Unit.Mm);
    private readonly Term thickness = Term.Of("t_f", flange.Compressed.Thickness, Unit.Mm);
    private readonly Term web = Term.Of("t_w", flange.Shape.Web, Unit.Mm);
    private readonly Term height = Term.Of("h", flange.Shape.Height, Unit.Mm);

    private bool IsHeld => flange.Restraints != Restraints.None || loading.IsCantilever;

    public BucklingFactor Work()
    {
        (Term alpha, Term lateral, Term depth) = shape.Row is { } row ? Rolled(row) : Welded();
        if ((loading.IsCantilever ? CantileverPsi(alpha) : SpanPsi(alpha)) is not { } psi)
        {
            return BucklingFactor.NotCovered(
                "a cantilever outside table Ж.2", "консоль, которой нет в табл. Ж.2");
        }

        Term inertia = Term.Of("I_x", shape.Row?.Inertia ?? shape.Inertia, Unit.Cm4);
        Term formula = LateralBuckling.ElasticFactor(
            psi, lateral, inertia, depth, flange.FreeLength, flange.Steel.Modulus, flange.Strength.Yield);
        Term elastic = log.Step(BucklingFactor.ElasticName, SteelClauses.BucklingFactor, "φ_1", formula);
        return new BucklingFactor(shape.Form == SteelForm.Channel
            ? log.Step(BucklingFactor.Name, SteelClauses.Channel, "φ_b", LateralBuckling.ChannelFactor(elastic))
            : log.Step(BucklingFactor.Name, SteelClauses.BucklingFactor, "φ_b", LateralBuckling.Factor(elastic)));
    }

    private (Term Alpha, Term Lateral, Term Depth) Rolled(ProfileRow row)
    {
        if (shape.Profile!.Pieces > 1)
        {
            log.Paragraph(
                "A pair is checked as one channel with half the load: $I_t$, $I_x$ and $I_y$ are of one.",
                "Пара проверена как один швеллер с половиной нагрузки: $I_t$, $I_x$ и $I_y$ даны для одного.");
        }

        OpenShape kind = shape.Form == SteelForm.Channel ? OpenShape.Channel : OpenShape.SymmetricI;
        Term plates = (2 * width * thickness.Pow(3)) + ((height - (2 * thickness)) * web.Pow(3));
        Term torsion = log.Step(
            BucklingFactor.TorsionName, SteelClauses.TorsionConstant,
            "I_t", LateralBuckling.TorsionConstant(kind, plates), Unit.Cm4);
        Term lateral = Term.Of("I_y", row.LateralInertia, Unit.Cm4);
        Term alpha = LateralBuckling.RolledAlpha(IsHeld, torsion, lateral, flange.FreeLength, height);
        return (log.Step(AlphaName, SteelClauses.BucklingFactor, "α", alpha), lateral, height);
    }

    private (Term Alpha, Term Lateral, Term Depth) Welded()
    {
        Term lateral = BucklingFactor.WeldedLateralInertia(log, shape, 2 * thickness * width.Pow(3) / 12);
        Term axes = log.Step(
            new("Between the flanges' axes", "Расстояние между осями поясов"), SteelClauses.BucklingFactor,
            "h_0", height - thickness, Unit.Mm);
        Term depth = IsHeld ? axes : height;
        Term alpha = LateralBuckling.WeldedAlpha(IsHeld, flange.FreeLength, depth, width, thickness, web);
        return (log.Step(AlphaName, SteelClauses.BucklingFactor, "α", alpha), lateral, axes);
    }

    private Term? CantileverPsi(Term alpha)
    {
        if (flange.Restraints != Restraints.None)
        {
            Text description = BucklingFactor.RowName(BucklingLoad.TipForce);
            Term restrained = LateralBuckling.RestrainedCantileverPsi(BetweenRestraints(alpha));
            return log.Step(description, SteelClauses.BucklingFactor, "ψ", restrained);
        }

        if (loading.Rows.Length == 0
            || alpha.Value is < LateralBuckling.LeastCantileverAlpha or > LateralBuckling.MostCantileverAlpha)
        {
            return null;
        }

        Term Psi(BucklingLoad load) => LateralBuckling.CantileverPsi(load, alpha, loading.Hangs);
        BucklingLoad worst = loading.Rows.MinBy(load => Psi(load).Value);
        return log.Step(BucklingFactor.RowName(worst), SteelClauses.CantileverTable, "ψ", Psi(worst));
    }

    private Term SpanPsi(Term alpha)
    {
        if (flange.Restraints == Restraints.None)
        {
            return Unrestrained(alpha);
        }

        Term between = BetweenRestraints(alpha);
        if (flange.Restraints == Restraints.Several || loading.Rows.Length == 0)
        {
            return between;
        }

        BucklingLoad worst = loading.Rows.MinBy(load => LateralBuckling.MidspanGain(load, loading.Hangs));
        Term gained = LateralBuckling.MidspanGain(worst, loading.Hangs) * between;
        return log.Step(BucklingFactor.RowName(worst), SteelClauses.SpanTable, "ψ", gained);
    }

    private Term BetweenRestraints(Term alpha) => log.Step(
        new("Between restraints, under any load", "Между закреплениями при любой нагрузке"), SteelClauses.SpanTable,
        "ψ_1", LateralBuckling.RestrainedPsi(alpha));

    private Term Unrestrained(Term alpha)
    {
        double Psi(BucklingLoad load)
        {
            (double ofShape, double ofLevel) = LateralBuckling.Coefficients(load);
            return LateralBuckling.FreePsi<Real>(alpha.Value, ofShape, ofLevel, loading.Hangs).Value;
        }

        BucklingLoad? row = loading.Rows.Length == 0 ? null : loading.Rows.MinBy(Psi);
        (double c1, double c2) = row is null
            ? (1, loading.LargestLevelFactor)
            : LateralBuckling.Coefficients(row.Value);
        Text diagram = row is null
            ? new("A diagram that the table does not have", "Эпюра, которой нет в таблице")
            : BucklingFactor.RowName(row.Value);
        Text level = loading.Hangs
            ? new("The load hangs from the bottom flange", "Нагрузка подвешена к нижнему поясу")
            : new("The load is taken as on the top flange", "Нагрузка принята по верхнему поясу");
        Term forShape = log.Step(diagram, SteelClauses.SpanTable, "C_1", c1);
        Term forLevel = log.Step(level, SteelClauses.SpanTable, "C_2", c2);
        return log.Step(
            new("With no restraint in the span", "Без закреплений в пролёте"), SteelClauses.SpanTable,
            "ψ", LateralBuckling.FreePsi(alpha, forShape, forLevel, loading.Hangs));
    }
}
