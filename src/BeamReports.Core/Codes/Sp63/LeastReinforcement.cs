using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The least area of the bars at a face (10.3.6). Sizes are in mm.</summary>
internal static class LeastReinforcement
{
    /// <summary>In bending and tension: 0.1 % of b·h0.</summary>
    public static T Area<T>(T web, T effectiveDepth)
        where T : struct, IQuantity<T> => 0.001 * web * effectiveDepth;

    /// <summary>Under compression the ratio, in %, rises from 0.1 at l0/i = 17 to 0.25 at 87.</summary>
    public static T CompressedPercent<T>(T slenderness)
        where T : struct, IQuantity<T>
    {
        T rising = 0.1 + (0.15 * (slenderness - 17) / 70);
        return T.Min(T.Max(rising, 0.1), 0.25);
    }

    /// <summary>The area of a ratio given in %.</summary>
    public static T Area<T>(T percent, T web, T effectiveDepth)
        where T : struct, IQuantity<T> => percent * web * effectiveDepth / 100;
}
