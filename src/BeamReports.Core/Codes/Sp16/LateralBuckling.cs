using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>The rows of tables Ж.1 and Ж.2.</summary>
internal enum BucklingLoad
{
    MidspanForce,
    QuarterForce,
    ThirdForces,
    FixedMidspanForce,
    Uniform,
    FixedUniform,
    ConstantMoment,
    EndMoment,
    DoubleCurvature,
    TipForce,
}

/// <summary>The shapes that annex Д tells apart.</summary>
internal enum OpenShape
{
    SymmetricI,
    UnequalI,
    Tee,
    Channel,
}

/// <summary>
/// Lateral-torsional buckling by 8.4.1 and the amended annex Ж. Lengths are in mm, moments of inertia in mm⁴, and
/// E and Ry in MPa; α, ψ and φ have no unit.
/// </summary>
internal static class LateralBuckling
{
    /// <summary>Table Ж.2 starts at this α.</summary>
    public const double LeastCantileverAlpha = 4;

    /// <summary>Table Ж.2 ends at this α.</summary>
    public const double MostCantileverAlpha = 100;

    /// <summary>8.4.1, formula 69: the stress that is held against Ry·γc, MPa, from M in N·mm and Wc in mm³.</summary>
    public static T Stress<T>(T moment, T factor, T modulus)
        where T : struct, IQuantity<T> => moment / (factor * modulus);

    /// <summary>Annex Д: the torsion constant It, from the sum of b·t³ over the plates.</summary>
    public static T TorsionConstant<T>(OpenShape shape, T sumOfPlates)
        where T : struct, IQuantity<T>
    {
        T fillets = shape switch
        {
            OpenShape.SymmetricI => 1.29,
            OpenShape.UnequalI => 1.25,
            OpenShape.Tee => 1.20,
            _ => 1.12,
        };
        return fillets * sumOfPlates / 3;
    }

    /// <summary>Annex Ж: α of a rolled beam of full height h, which weighs twisting against warping.</summary>
    /// <param name="isHeld">For a span with restraints, and for a cantilever.</param>
    public static T RolledAlpha<T>(bool isHeld, T torsion, T lateral, T length, T height)
        where T : struct, IQuantity<T> => (isHeld ? 1.54 : 1) * (torsion / lateral) * (length / height).Pow(2);

    /// <summary>Annex Ж: α of a welded symmetric I.</summary>
    /// <param name="height">hm: between the flanges' axes if the beam is held, and otherwise the full height.</param>
    public static T WeldedAlpha<T>(bool isHeld, T length, T height, T width, T flange, T web)
        where T : struct, IQuantity<T>
    {
        T withWeb = 1 + (0.5 * height * web.Pow(3) / (width * flange.Pow(3)));
        return (isHeld ? 8 : 4) * (length * flange / (height * width)).Pow(2) * withWeb;
    }

    /// <summary>Table Ж.1: C1 is for the shape of the moment diagram, and C2 for the level of the load.</summary>
    public static (double C1, double C2) Coefficients(BucklingLoad load) => load switch
    {
        BucklingLoad.MidspanForce => (1.37, 0.55),
        BucklingLoad.QuarterForce => (1.49, 0.41),
        BucklingLoad.ThirdForces => (1.10, 0.50),
        BucklingLoad.FixedMidspanForce => (1.73, 1.40),
        BucklingLoad.Uniform => (1.13, 0.46),
        BucklingLoad.FixedUniform => (1.25, 1.01),
        BucklingLoad.ConstantMoment => (1.00, 0),
        BucklingLoad.EndMoment => (1.88, 0),
        BucklingLoad.DoubleCurvature => (2.77, 0),
        _ => throw new ArgumentOutOfRangeException(nameof(load), load, "Table Ж.1 has no such row."),
    };

    /// <summary>
    /// Table Ж.1: ψ of a span with no restraints. A load that hangs from the bottom flange steadies it.
    /// </summary>
    public static T FreePsi<T>(T alpha, T c1, T c2, bool hangs)
        where T : struct, IQuantity<T>
    {
        T root = ((0.95 * alpha) + (6.09 * c2.Pow(2)) + 5.78).Root();
        T level = 2.47 * c2;
        return c1 * (hangs ? root + level : root - level);
    }

    /// <summary>
    /// Table Ж.1: ψ1, of a span with two or more restraints. Beyond the table, α is taken at its end.
    /// </summary>
    public static T RestrainedPsi<T>(T alpha)
        where T : struct, IQuantity<T>
    {
        const double LastAlpha = 400;
        T listed = alpha.Value > LastAlpha ? T.Min(alpha, LastAlpha) : alpha;
        return alpha.Value <= 40 ? 2.25 + (0.07 * alpha) : 3.6 + (0.04 * listed) - (3.5e-5 * listed.Pow(2));
    }

    /// <summary>Table Ж.1: ψ/ψ1 with one restraint at midspan; 1 for a load that it does not list.</summary>
    public static double MidspanGain(BucklingLoad load, bool hangs) => load switch
    {
        BucklingLoad.MidspanForce => 1.75,
        BucklingLoad.QuarterForce => hangs ? 1.60 : 1.14,
        BucklingLoad.Uniform => hangs ? 1.30 : 1.14,
        _ => 1,
    };

    /// <summary>
    /// Table Ж.2: ψ of a fixed cantilever under a tip force or a uniform load. A uniform load that hangs has no row,
    /// and takes that of the flange in tension.
    /// </summary>
    public static T CantileverPsi<T>(BucklingLoad load, T alpha, bool hangs)
        where T : struct, IQuantity<T> => (load, hangs, IsLow: alpha.Value <= 28) switch
        {
            (BucklingLoad.TipForce, false, true) => 1.0 + (0.16 * alpha),
            (BucklingLoad.TipForce, false, false) => 4.0 + (0.05 * alpha),
            (BucklingLoad.TipForce, true, true) => 6.2 + (0.08 * alpha),
            (BucklingLoad.TipForce, true, false) => 7.0 + (0.05 * alpha),
            _ => 1.42 * alpha.Root(),
        };

    /// <summary>Annex Ж: ψ of a cantilever under a tip force whose compressed flange is restrained.</summary>
    public static T RestrainedCantileverPsi<T>(T psi1)
        where T : struct, IQuantity<T> => 1.75 * psi1;

    /// <summary>Annex Ж: φ1, the elastic critical stress over Ry.</summary>
    /// <param name="height">The full height of a rolled beam; between the flanges' axes of a welded one.</param>
    public static T ElasticFactor<T>(T psi, T lateral, T inertia, T height, T length, T modulus, T ry)
        where T : struct, IQuantity<T> => psi * (lateral / inertia) * (height / length).Pow(2) * (modulus / ry);

    /// <summary>Annex Ж: φb from φ1. Past 0.85 the flange yields as it buckles.</summary>
    public static T Factor<T>(T elastic)
        where T : struct, IQuantity<T> => IsElastic(elastic.Value) ? elastic : T.Min(0.68 + (0.21 * elastic), 1);

    /// <summary>Ж.7: φb of a channel, from the φ1 of its own Ix, Iy and It.</summary>
    public static T ChannelFactor<T>(T elastic)
        where T : struct, IQuantity<T> => T.Min(0.7 * elastic, 1);

    /// <summary>Annex Ж: whether a beam with this φ1 or φ2 buckles while it is still elastic.</summary>
    public static bool IsElastic(double factor) => factor <= 0.85;
}
