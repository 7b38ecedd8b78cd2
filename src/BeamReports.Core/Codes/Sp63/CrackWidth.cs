using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The width of normal cracks (8.2.6, 8.2.7, 8.2.15 to 8.2.18). N, mm and MPa.</summary>
internal static class CrackWidth
{
    /// <summary>8.2.15: φ1 under sustained load. It is 1 under short-term load.</summary>
    public const double LongTermFactor = 1.4;

    /// <summary>8.2.15: φ2, which is larger for plain bars.</summary>
    public static double BondFactor(RebarClass rebar) => rebar.Name == "A240" ? 0.8 : 0.5;

    /// <summary>8.2.15: φ3, which is larger for a member in tension.</summary>
    /// <param name="axial">Positive in compression.</param>
    public static double LoadingFactor(double axial) => axial < 0 ? 1.2 : 1;

    /// <summary>8.2.6: acrc,ult, which keeps the bars from corroding.</summary>
    public static double Limit(RebarClass rebar, Duration duration)
    {
        if (rebar.Name is "A800" or "A1000")
        {
            return duration == Duration.Long ? 0.2 : 0.3;
        }

        return duration == Duration.Long ? 0.3 : 0.4;
    }

    /// <summary>8.2.16: σs in a crack, in plain bending.</summary>
    /// <param name="alpha">αs1.</param>
    /// <param name="x">The compressed depth of the cracked section, whose moment of inertia comes next.</param>
    public static T BarStress<T>(T alpha, T moment, T effectiveDepth, T x, T inertia)
        where T : struct, IQuantity<T> => alpha * (moment * (effectiveDepth - x) / inertia);

    /// <summary>8.2.16: σs with an axial force, positive in compression.</summary>
    /// <param name="moment">About the centroid of the cracked section.</param>
    /// <param name="lever">From that centroid to the tension bars.</param>
    public static T BarStressWithAxial<T>(T alpha, T moment, T axial, T lever, T area, T inertia)
        where T : struct, IQuantity<T> => alpha * ((moment * lever / inertia) - (axial / area));

    /// <summary>ds of bars of mixed sizes: Σnd²/Σnd.</summary>
    public static T MeanDiameter<T>(Bars bars)
        where T : struct, IQuantity<T>
    {
        T squares = 0;
        T lengths = 0;
        foreach (BarGroup group in bars.Groups)
        {
            T diameter = group.Diameter;
            squares += group.Count * diameter.Pow(2);
            lengths += group.Count * diameter;
        }

        return squares / lengths;
    }

    /// <summary>8.2.17: the depth of the concrete in tension, which is yt kept within 2a and h/2.</summary>
    public static T TensionDepth<T>(in SectionTerms<T> s, T centroid)
        where T : struct, IQuantity<T> => T.Min(T.Max(centroid, 2 * s.TensionBars.Offset), 0.5 * s.Height);

    /// <summary>8.2.17: Abt, the concrete within this depth of the tension face.</summary>
    public static T TensionArea<T>(in SectionTerms<T> s, T depth)
        where T : struct, IQuantity<T> => new CompressedZone<T>(s.TurnedOver(), depth).Area;

    /// <summary>8.2.17: ls, the distance between cracks. It is at least 10d and 100, at most 40d and 400.</summary>
    public static T Spacing<T>(T tensionArea, T barArea, T diameter)
        where T : struct, IQuantity<T>
    {
        T unbounded = 0.5 * (tensionArea / barArea) * diameter;
        T raised = T.Max(T.Max(unbounded, 10 * diameter), 100);
        return T.Min(T.Min(raised, 40 * diameter), 400);
    }

    /// <summary>8.2.15: acrc,i = φ1·φ2·φ3·ψs·(σs/Es)·ls.</summary>
    /// <param name="factors">φ1·φ2·φ3.</param>
    public static T Width<T>(T factors, T psi, T barStress, T es, T spacing)
        where T : struct, IQuantity<T> => factors * psi * (barStress / es) * spacing;

    /// <summary>8.2.7: the long-term width, plus what the short-term loads add to it.</summary>
    public static T ShortTermWidth<T>(T sustainedLong, T totalShort, T sustainedShort)
        where T : struct, IQuantity<T> => sustainedLong + totalShort - sustainedShort;
}
