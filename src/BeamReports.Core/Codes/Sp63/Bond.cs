using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Anchorage and laps of straight bars (10.3.21 to 10.3.30). N, mm and MPa.</summary>
internal static class Bond
{
    /// <summary>α of anchorage in compression (10.3.25).</summary>
    public const double InCompression = 0.75;

    /// <summary>α of a lap in tension, where at most half of ribbed bars, or a quarter of plain, are lapped.</summary>
    public const double StaggeredLap = 1.2;

    /// <summary>α of a lap in tension, where all bars are lapped in one section (10.3.30).</summary>
    public const double FullLap = 2;

    /// <summary>α of a staggered lap in compression (10.3.30).</summary>
    public const double CompressedLap = 0.9;

    /// <summary>Plain bars in tension need hooks, loops or welded cross bars (10.3.22).</summary>
    public static bool IsSmooth(RebarClass rebar) => rebar.Name == "A240";

    /// <summary>η1: for plain bars, cold-worked ribbed ones, and hot-rolled ribbed ones (10.3.24).</summary>
    public static double SurfaceFactor(RebarClass rebar) => rebar.Name switch
    {
        "A240" => 1.5,
        "B500" or "Bp500" => 2,
        _ => 2.5,
    };

    /// <summary>η2 (10.3.24).</summary>
    public static double SizeFactor(double diameter) => diameter <= 32 ? 1 : 0.9;

    /// <summary>Rbond (10.3.24).</summary>
    public static T Strength<T>(T surfaceFactor, T sizeFactor, T rbt)
        where T : struct, IQuantity<T> => surfaceFactor * sizeFactor * rbt;

    /// <summary>l0,an, over which a bar gains its whole force (10.3.24).</summary>
    public static T BasicLength<T>(T rs, T diameter, T bondStrength)
        where T : struct, IQuantity<T> => rs * diameter / (4 * bondStrength);

    /// <summary>lan (10.3.25).</summary>
    /// <param name="share">α·As,cal/As,ef.</param>
    public static T AnchorageLength<T>(T basicLength, T share, T diameter)
        where T : struct, IQuantity<T> =>
        T.Max(T.Max(share * basicLength, 0.3 * basicLength), T.Max(15 * diameter, 200));

    /// <summary>ll of fully used bars (10.3.30). Its bound of 0.4·α·l0,an cannot govern for them.</summary>
    public static T LapLength<T>(T basicLength, T alpha, T diameter)
        where T : struct, IQuantity<T> => T.Max(alpha * basicLength, T.Max(20 * diameter, 250));

    /// <summary>Ns of bars embedded by a length, with lan that of fully used bars (10.3.26).</summary>
    public static T Force<T>(T rs, T area, T embedded, T anchorageLength)
        where T : struct, IQuantity<T> => rs * area * T.Min(embedded / anchorageLength, 1);

    /// <summary>How far bars pass the face of a free end support while Q ≤ Qb1 (10.3.27).</summary>
    public static T PastLightSupport<T>(T diameter)
        where T : struct, IQuantity<T> => 5 * diameter;

    /// <summary>w, how far a bar runs past the section where it is no longer needed. It is from the manuals.</summary>
    public static T Extension<T>(T shear, T intensity, T h0, T diameter)
        where T : struct, IQuantity<T>
    {
        bool isShort = shear.Value < 2 * intensity.Value * h0.Value;
        T shift = isShort ? shear / (2 * intensity) : LongShift(shear, intensity, h0);
        return shift + (5 * diameter);
    }

    private static T LongShift<T>(T shear, T intensity, T h0)
        where T : struct, IQuantity<T> => intensity.Value == 0 ? 2 * h0 : 2 * h0 * (1 - (intensity * h0 / shear));
}
