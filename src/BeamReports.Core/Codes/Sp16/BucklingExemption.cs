using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>The rows of table 11.</summary>
internal enum ExemptionRow
{
    TopFlange,
    BottomFlange,
    BetweenRestraints,
}

/// <summary>
/// 8.4.4: when a beam needs no check for buckling. b and t are of the compressed flange and h is between the flanges'
/// axes, in mm. Stresses are in MPa.
/// </summary>
internal static class BucklingExemption
{
    /// <summary>Whether table 11 covers these proportions.</summary>
    public static bool Covers(double height, double width, double thickness, double tensionWidth) =>
        height / width <= 6 && width / thickness <= 35 && tensionWidth >= 0.75 * width;

    /// <summary>b/t as table 11 takes it.</summary>
    public static T Thinness<T>(T width, T thickness)
        where T : struct, IQuantity<T> => T.Max(width / thickness, 15);

    /// <summary>b/h. The table ends at 1, and a wider flange gains nothing (Choice).</summary>
    public static T Breadth<T>(T width, T height)
        where T : struct, IQuantity<T> => width.Value > height.Value ? T.Min(width / height, 1) : width / height;

    /// <summary>Table 11: the limit λ̄ub of the flange's slenderness, from b/t and b/h.</summary>
    public static T Limit<T>(ExemptionRow row, T thinness, T breadth)
        where T : struct, IQuantity<T>
    {
        (double start, double gain, double loss) = row switch
        {
            ExemptionRow.TopFlange => (0.35, 0.76, 0.02),
            ExemptionRow.BottomFlange => (0.57, 0.92, 0.02),
            _ => (0.41, 0.73, 0.016),
        };
        return start + (0.0032 * thinness) + ((gain - (loss * thinness)) * breadth);
    }

    /// <summary>The limit of a flange whose stress σ = M/(Wc·γc) is below Ry.</summary>
    public static T Raised<T>(T limit, T ry, T stress)
        where T : struct, IQuantity<T> => limit * (ry / stress).Root();

    /// <summary>Whether a tube or a box is too stiff in torsion to buckle (Choice).</summary>
    public static bool IsStockyBox(double height, double width) => height <= 4 * width;

    /// <summary>The same of a solid bar (Choice).</summary>
    public static bool IsStockyBar(double height, double width) => height <= 2 * width;
}
