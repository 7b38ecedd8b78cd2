using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>8.2.3 and annex Е: a simple I or box beam that may yield. Units: N, mm, MPa; αf is Af/Aw.</summary>
internal static class PlasticReserve
{
    /// <summary>8.2.3: the largest yield strength Ryn.</summary>
    public const double MostYield = 440;

    // Table Е.1, symmetric I and box.
    private static readonly (double AreaRatio, double Factor)[] Rows =
        [(0.25, 1.19), (0.5, 1.12), (1, 1.07), (2, 1.04)];

    /// <summary>Whether table Е.1 reaches this αf.</summary>
    public static bool Covers(double areaRatio) => areaRatio <= Rows[^1].AreaRatio;

    /// <summary>Table Е.1: cx, interpolated. Below the table it is that of the first row.</summary>
    public static T Factor<T>(T areaRatio)
        where T : struct, IQuantity<T>
    {
        int next = Array.FindIndex(Rows, row => areaRatio.Value <= row.AreaRatio);
        if (next == 0)
        {
            return Rows[0].Factor;
        }

        (T from, T start) = (Rows[next - 1].AreaRatio, Rows[next - 1].Factor);
        (T to, T end) = (Rows[next].AreaRatio, Rows[next].Factor);
        return start - ((start - end) * (areaRatio - from) / (to - from));
    }

    /// <summary>Table Е.1: cx is at most 1.15·γf, γf being the design moment over the characteristic one.</summary>
    public static T Capped<T>(T factor, T loadFactor)
        where T : struct, IQuantity<T> => T.Min(factor, 1.15 * loadFactor);

    /// <summary>8.2.3: what replaces cx in a zone of pure bending.</summary>
    public static T InPureBending<T>(T factor)
        where T : struct, IQuantity<T> => (1 + factor) / 2;

    /// <summary>8.2.3: whether the mean shear stress τ = Q/Aw lets a section yield.</summary>
    public static bool AllowsShear(double shear, double rs) => shear <= 0.9 * rs;

    /// <summary>8.2.3: β, the share of the plastic moment that the shear stress τ leaves.</summary>
    public static T ShearReduction<T>(T shear, T rs, T areaRatio)
        where T : struct, IQuantity<T> =>
        shear.Value <= 0.5 * rs.Value ? 1 : 1 - (0.20 / (areaRatio + 0.25) * (shear / rs).Pow(4));

    /// <summary>8.2.3: the stress that is held against Ry·γc.</summary>
    public static T Stress<T>(T moment, T factor, T reduction, T modulus)
        where T : struct, IQuantity<T> => moment / (factor * reduction * modulus);

    /// <summary>
    /// 8.4.6: c1x, the part of the reserve cx that is used, from M/(W·Ry·γc) and β. It is at least 1.
    /// </summary>
    public static T Used<T>(T elastic, T reduction, T factor)
        where T : struct, IQuantity<T> => T.Min(T.Max(T.Max(elastic, reduction * factor), 1), factor);

    /// <summary>8.4.6: what multiplies λ̄ub of table 11, where c1x of the reserve cx is used.</summary>
    public static T ExemptionShare<T>(T used, T factor)
        where T : struct, IQuantity<T> => 1 - (0.6 * (used - 1) / (factor - 1));

    /// <summary>8.5.19: the limit of a flange's slenderness, from the web's λ̄w.</summary>
    public static T FlangeLimit<T>(T web)
        where T : struct, IQuantity<T> => 0.17 + (0.06 * T.Min(T.Max(web, 2.2), 5.5));
}
