using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The width of normal cracks (8.2.6, 8.2.7, 8.2.15 to 8.2.18).</summary>
internal static class CrackWidth
{
    /// <summary>φ1 under sustained load; it is 1 under short-term load.</summary>
    public const double LongTermFactor = 1.4;

    /// <summary>φ2.</summary>
    public static double BondFactor(RebarClass rebar) => rebar.Name == "A240" ? 0.8 : 0.5;

    public static double Limit(RebarClass rebar, Duration duration) =>
        rebar.Name is "A800" or "A1000" ? (duration == Duration.Long ? 0.2 : 0.3) : (duration == Duration.Long ? 0.3 : 0.4);

    public static T BarStress<T>(T alpha, T moment, T effectiveDepth, T x, T inertia)
        where T : struct, IQuantity<T> => alpha * (moment * (effectiveDepth - x) / inertia);

    /// <summary>Σnd²/Σnd.</summary>
    public static T MeanDiameter<T>(Bars bars)
        where T : struct, IQuantity<T>
    {
        (T squares, T lengths) = (0, 0);
        for (int i = 0; i < bars.Groups.Count; i++)
        {
            (T count, T diameter) = (bars.Groups[i].Count, bars.Groups[i].Diameter);
            (squares, lengths) = (squares + (count * diameter.Pow(2)), lengths + (count * diameter));
        }

        return squares / lengths;
    }

    public static T TensionDepth<T>(in SectionTerms<T> s, T centroid)
        where T : struct, IQuantity<T> => T.Min(T.Max(centroid, 2 * s.TensionBars.Offset), 0.5 * s.Height);

    /// <summary>Abt: the concrete within this depth of the tension face.</summary>
    public static T TensionArea<T>(in SectionTerms<T> s, T depth)
        where T : struct, IQuantity<T>
    {
        T area = depth.Value < s.TensionFlange.Thickness.Value ? s.TensionFlange.Width * depth : (s.Web * depth) + s.TensionFlange.Overhang;
        T intoOtherFlange = depth + s.CompressedFlange.Thickness - s.Height;
        return intoOtherFlange.Value > 0 ? area + ((s.CompressedFlange.Width - s.Web) * intoOtherFlange) : area;
    }

    /// <summary>ls.</summary>
    public static T Spacing<T>(T tensionArea, T barArea, T diameter)
        where T : struct, IQuantity<T> =>
        T.Min(T.Min(T.Max(T.Max(0.5 * (tensionArea / barArea) * diameter, 10 * diameter), 100), 40 * diameter), 400);

    public static T Width<T>(T durationFactor, T bondFactor, T psi, T barStress, T es, T spacing)
        where T : struct, IQuantity<T> => durationFactor * bondFactor * psi * (barStress / es) * spacing;

    /// <summary>The long-term width, plus what the short-term loads add to it.</summary>
    public static T ShortTermWidth<T>(T sustainedLong, T totalShort, T sustainedShort)
        where T : struct, IQuantity<T> => sustainedLong + totalShort - sustainedShort;
}
