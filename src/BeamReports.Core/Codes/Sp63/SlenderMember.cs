using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>How slenderness weakens a compressed concrete member (8.1.7, 8.1.15 to 8.1.17). N, mm and MPa.</summary>
internal static class SlenderMember
{
    // Table 8.1: φ under sustained load, by l0/h.
    private static readonly (double Slenderness, double Phi)[] LongTermFactors =
        [(6, 0.92), (10, 0.9), (15, 0.83), (20, 0.7)];

    private static readonly (double Slenderness, double Phi)[] ShortTermFactors = [(10, 0.9), (20, 0.85)];

    /// <summary>8.1.17: l0/l of a span that cannot sway, by how many of its ends are fixed.</summary>
    public static double LengthFactor(bool isLeftFixed, bool isRightFixed)
    {
        if (isLeftFixed && isRightFixed)
        {
            return 0.5;
        }

        return isLeftFixed || isRightFixed ? 0.7 : 1;
    }

    /// <summary>8.1.17: l0 of a cantilever.</summary>
    public static double CantileverLength(double reach) => 2 * reach;

    /// <summary>8.1.2: l0/i, by the concrete alone.</summary>
    public static T Slenderness<T>(T bucklingLength, T inertia, T area)
        where T : struct, IQuantity<T> => bucklingLength / (inertia / area).Root();

    /// <summary>8.1.2: whether deflection counts, by l0/i.</summary>
    public static bool IsSlender(double slenderness) => slenderness > 14;

    /// <summary>8.1.7: ea, the eccentricity that any compression is taken to have.</summary>
    public static T AccidentalEccentricity<T>(T length, T height)
        where T : struct, IQuantity<T> => T.Max(T.Max(length / 600, height / 30), 10);

    /// <summary>8.1.7: e0. It is negative where the force lies well to the side of the other face.</summary>
    public static T Eccentricity<T>(T moment, T axial, T accidental, bool isDeterminate)
        where T : struct, IQuantity<T>
    {
        T own = moment / axial;
        if (isDeterminate)
        {
            return own + accidental;
        }

        return own.Value < -accidental.Value ? own : T.Max(own, accidental);
    }

    /// <summary>8.1.15: φl, from the moments about the tension bars of the sustained loads and of all.</summary>
    public static T DurationFactor<T>(T sustainedMoment, T totalMoment)
        where T : struct, IQuantity<T>
    {
        if (totalMoment.Value <= 0)
        {
            return 2;
        }

        return sustainedMoment.Value < 0 ? 1 : T.Min(1 + (sustainedMoment / totalMoment), 2);
    }

    /// <summary>8.1.15: δe.</summary>
    public static T RelativeEccentricity<T>(T eccentricity, T height)
        where T : struct, IQuantity<T> => T.Min(T.Max(eccentricity / height, 0.15), 1.5);

    /// <summary>8.1.15: kb, the share of the concrete's stiffness that is left at failure.</summary>
    public static T ConcreteShare<T>(T durationFactor, T relativeEccentricity)
        where T : struct, IQuantity<T> => 0.15 / (durationFactor * (0.3 + relativeEccentricity));

    /// <summary>8.1.15: Is, of the bars about the centroid of the concrete.</summary>
    /// <param name="centroid">From the tension face.</param>
    public static T BarsInertia<T>(in SectionTerms<T> s, T centroid)
        where T : struct, IQuantity<T> =>
        (s.TensionBars.Area * (centroid - s.TensionBars.Offset).Pow(2))
        + (s.CompressedBars.Area * (s.Height - centroid - s.CompressedBars.Offset).Pow(2));

    /// <summary>8.1.15: D at failure.</summary>
    public static T Rigidity<T>(T concreteShare, T eb, T inertia, T es, T barsInertia)
        where T : struct, IQuantity<T> => (concreteShare * eb * inertia) + (0.7 * es * barsInertia);

    /// <summary>8.1.15: Ncr.</summary>
    public static T CriticalForce<T>(T rigidity, T bucklingLength)
        where T : struct, IQuantity<T> => T.Pi.Pow(2) * rigidity / bucklingLength.Pow(2);

    /// <summary>8.1.15: η, by which deflection multiplies the eccentricity.</summary>
    public static T Magnifier<T>(T axial, T criticalForce)
        where T : struct, IQuantity<T> => 1 / (1 - (axial / criticalForce));

    /// <summary>8.1.14: N·e0·η, the moment that a compressed section is checked under.</summary>
    public static T Moment<T>(T axial, T eccentricity, T magnifier)
        where T : struct, IQuantity<T> => axial * eccentricity * magnifier;

    /// <summary>8.1.16: whether a rectangle may be checked as centrally compressed.</summary>
    /// <param name="grade">Table 8.1 is at hand for B20 to B55.</param>
    public static bool IsCentral(double eccentricity, double height, double bucklingLength, double grade) =>
        eccentricity <= height / 30 && bucklingLength <= 20 * height && grade is >= 20 and <= 55;

    /// <summary>8.1.16: φ, by l0/h up to 20.</summary>
    public static T CentralFactor<T>(T slenderness, Duration duration)
        where T : struct, IQuantity<T>
    {
        (double Slenderness, double Phi)[] rows = duration == Duration.Long ? LongTermFactors : ShortTermFactors;
        (double from, double phi) = rows[0];
        foreach ((double to, double next) in rows.SkipWhile(row => row == rows[0]))
        {
            if (slenderness.Value > from && slenderness.Value <= to)
            {
                return phi - (((T)phi - next) * (slenderness - from) / ((T)to - from));
            }

            from = to;
            phi = next;
        }

        return rows[0].Phi;
    }

    /// <summary>8.1.16: Nult of a centrally compressed member.</summary>
    public static T CentralStrength<T>(T phi, T rb, T area, T rsc, T barArea)
        where T : struct, IQuantity<T> => phi * ((rb * area) + (rsc * barArea));
}
