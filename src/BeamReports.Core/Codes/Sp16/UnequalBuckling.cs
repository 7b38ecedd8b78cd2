using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>
/// Ж.4 to Ж.6: a simple span of an I with unequal flanges, or of a tee. Index 1 is the larger flange, and h is between
/// the flanges' axes. Lengths are in mm, moments of inertia in mm⁴, and E and Ry in MPa.
/// </summary>
internal static class UnequalBuckling
{
    /// <summary>Above this n, ψa lies between that of such an I and that of a tee.</summary>
    public const double MostShare = 0.9;

    /// <summary>n: the larger flange's share of the flanges' moment of inertia about the web's axis.</summary>
    public static T Share<T>(T larger, T smaller)
        where T : struct, IQuantity<T> => larger / (larger + smaller);

    /// <summary>β, for the lack of symmetry; r is b1/h.</summary>
    public static T Beta<T>(T share, T ratio)
        where T : struct, IQuantity<T> =>
        ((2 * share) - 1) * (0.47 - (0.035 * ratio * (1 + ratio - (0.072 * ratio.Pow(2)))));

    /// <summary>
    /// η, with I2 written as (1 − n)·(I1 + I2). So it holds for a tee too, where it is α/4 and gives the tee's C.
    /// </summary>
    public static T Eta<T>(T share, T torsion, T flanges, T length, T height)
        where T : struct, IQuantity<T> =>
        (9.87 * share * (1 - share)) + (0.385 * (torsion / flanges) * (length / height).Pow(2));

    /// <summary>B, from δ = n + 0.734·β for a force at midspan, μ = n + 1.145·β for a uniform load, or β.</summary>
    /// <param name="hangs">Whether the load is on the flange in tension.</param>
    public static T B<T>(BucklingLoad load, T share, T beta, bool largerIsCompressed, bool hangs)
        where T : struct, IQuantity<T>
    {
        if (load == BucklingLoad.ConstantMoment)
        {
            return largerIsCompressed ? beta : 0 - beta;
        }

        T offset = share + ((load == BucklingLoad.MidspanForce ? 0.734 : 1.145) * beta);
        return (largerIsCompressed, hangs) switch
        {
            (true, true) => offset,
            (true, false) => offset - 1,
            (false, true) => 1 - offset,
            (false, false) => 0 - offset,
        };
    }

    /// <summary>ψa = (B + √(B² + C))·D, with C a multiple of η.</summary>
    public static T Psi<T>(BucklingLoad load, T b, T eta)
        where T : struct, IQuantity<T>
    {
        (double c, double d) = load switch
        {
            BucklingLoad.MidspanForce => (0.330, 3.265),
            BucklingLoad.Uniform => (0.481, 2.247),
            _ => (0.101, 4.315),
        };
        return (b + (b.Pow(2) + (c * eta)).Root()) * d;
    }

    /// <summary>What multiplies ψa of a tee under a transverse load: less than 1 while α = 4·η is under 40.</summary>
    public static T TeeReduction<T>(T eta)
        where T : struct, IQuantity<T> => T.Min(0.8 + (0.004 * (4 * eta)), 1);

    /// <summary>ψa for n between <see cref="MostShare"/> and 1.</summary>
    public static T Between<T>(T share, T ofIBeam, T ofTee)
        where T : struct, IQuantity<T> => ofIBeam + ((ofTee - ofIBeam) * (share - MostShare) / (1 - (T)MostShare));

    /// <summary>
    /// φ1 or φ2: the elastic critical stress, over Ry, of the flange whose axis is this far from the centroid.
    /// </summary>
    public static T ElasticFactor<T>(T psi, T lateral, T inertia, T height, T arm, T length, T modulus, T ry)
        where T : struct, IQuantity<T> =>
        psi * (lateral / inertia) * (2 * height * arm / length.Pow(2)) * (modulus / ry);

    /// <summary>φb where the larger flange is compressed.</summary>
    public static T LargerFactor<T>(T first, T second, T share)
        where T : struct, IQuantity<T> => LateralBuckling.IsElastic(second.Value)
            ? T.Min(first, 1)
            : T.Min(first * (0.21 + (0.68 * ((share / first) + ((1 - share) / second)))), 1);

    /// <summary>Whether φ2 of a compressed smaller flange of this lef/b2 must be reduced.</summary>
    public static bool IsNarrow(double share, double slenderness) => share > 0.7 && slenderness >= 5;

    /// <summary>Whether such a flange is too long for the code to allow.</summary>
    public static bool IsTooNarrow(double share, double slenderness) =>
        IsNarrow(share, slenderness) && slenderness > 25;

    /// <summary>φ2 of a narrow compressed flange of width b2.</summary>
    public static T Reduced<T>(T second, T length, T width)
        where T : struct, IQuantity<T> => T.Min(second * (1.025 - (0.015 * length / width)), 0.95);
}
