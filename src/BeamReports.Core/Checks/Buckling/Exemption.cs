using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>
/// The slenderness λ̄b of a compressed flange, and the limit λ̄ub of table 11 within which it cannot buckle.
/// </summary>
internal sealed record Exemption(Term Slenderness, Term Limit)
{
    public bool Holds => Slenderness.Value <= Limit.Value;

    /// <summary>Null where table 11 does not cover the section.</summary>
    public static Exemption? Work(StepLog log, FreeFlange flange)
    {
        (SteelShape shape, FlangePlate plate) = (flange.Shape, flange.Compressed);
        FlangePlate other = shape.Flange(-flange.Side);
        if (!plate.Exists || !other.Exists
            || !BucklingExemption.Covers(shape.AxisHeight, plate.Width, plate.Thickness, other.Width))
        {
            return null;
        }

        Term width = Term.Of("b_f", plate.Width, Unit.Mm);
        Term slenderness = log.Step(
            new("Slenderness of the compressed flange", "Условная гибкость сжатого пояса"), SteelClauses.Exemption,
            "λ_b", PlateStability.Slenderness(flange.FreeLength, width, flange.Strength.Yield, flange.Steel.Modulus));
        Term thinness = log.Step(
            new("Its width over its thickness", "Отношение его ширины к толщине"), SteelClauses.ExemptionTable,
            "k_t", BucklingExemption.Thinness(width, Term.Of("t_f", plate.Thickness, Unit.Mm)));
        Term breadth = BucklingExemption.Breadth(width, Term.Of("h_0", shape.AxisHeight, Unit.Mm));
        ExemptionRow row = RowOf(flange);
        Term limit = log.Step(
            Name(row), SteelClauses.ExemptionTable, "λ_ub", BucklingExemption.Limit(row, thinness, breadth));
        return new Exemption(slenderness, limit);
    }

    /// <summary>With the higher limit of a flange that is not fully stressed.</summary>
    public Exemption AtItsStress(StepLog log, FreeFlange flange)
    {
        MaterialStrength strength = flange.Strength;
        Term stress = log.Step(
            new("Stress in the flange", "Напряжение в поясе"), SteelClauses.ExemptionTable, "σ_c",
            PlateStability.FlangeStress(flange.Moment, flange.Modulus, 0, strength.Service, strength.Yield), Unit.MPa);
        Term raised = log.Step(
            new("The limit at that stress", "Предел при этом напряжении"), SteelClauses.ExemptionTable,
            "λ_ub,σ", BucklingExemption.Raised(Limit, strength.Yield, stress));
        return this with { Limit = raised };
    }

    private static ExemptionRow RowOf(FreeFlange flange)
    {
        if (flange.Restraints != Restraints.None || flange.Loading is { Hangs: true, IsBentByCouples: true })
        {
            return ExemptionRow.BetweenRestraints;
        }

        return flange.Loading.Hangs ? ExemptionRow.BottomFlange : ExemptionRow.TopFlange;
    }

    private static Text Name(ExemptionRow row) => row switch
    {
        ExemptionRow.TopFlange => new(
            "Limit under a load on top; $h_0$ is between the flanges' axes",
            "Предел при нагрузке сверху; $h_0$ — между осями поясов"),
        ExemptionRow.BottomFlange => new(
            "Limit under a load below; $h_0$ is between the flanges' axes",
            "Предел при нагрузке снизу; $h_0$ — между осями поясов"),
        _ => new(
            "Limit at any level of load; $h_0$ is between the flanges' axes",
            "Предел при любом уровне нагрузки; $h_0$ — между осями поясов"),
    };
}
