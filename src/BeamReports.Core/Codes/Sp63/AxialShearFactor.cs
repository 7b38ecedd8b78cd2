using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>φn, by which an axial force multiplies Qb, Qb1 and the strut (8.1.34). Stresses are in MPa.</summary>
internal static class AxialShearFactor
{
    /// <summary>Under a mean compressive stress.</summary>
    public static T InCompression<T>(T stress, T rb)
        where T : struct, IQuantity<T> => stress.Value <= 0.5 * rb.Value
        ? T.Min(1 + (stress / rb), 1.25)
        : T.Max(2.5 * (1 - (stress / rb)), 0);

    /// <summary>Under a mean tensile stress, given as a magnitude.</summary>
    public static T InTension<T>(T stress, T rbt)
        where T : struct, IQuantity<T> => T.Max(1 - (stress / (2 * rbt)), 0);

    /// <summary>Whether the mean stress is N/A. With more than 3 % of bars it is less, so no gain is counted.</summary>
    public static bool AllowsGain(double barArea, double area) => barArea <= 0.03 * area;
}
