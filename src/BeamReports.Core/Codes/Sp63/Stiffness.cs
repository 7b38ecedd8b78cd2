using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Moduli of concrete and the bending stiffness D (8.2.25 to 8.2.30). N, mm and MPa.</summary>
internal static class Stiffness
{
    /// <summary>The program's own floor under ψs, which a load below the cracking one would make negative.</summary>
    public const double LeastPsi = 0.2;

    /// <summary>8.2.26: Eb1 of concrete without cracks.</summary>
    /// <param name="creep">φb,cr.</param>
    public static T UncrackedModulus<T>(T eb, T creep, Duration duration)
        where T : struct, IQuantity<T> => duration == Duration.Short ? 0.85 * eb : eb / (1 + creep);

    /// <summary>8.2.27: Eb,red of the compressed concrete of a cracked section.</summary>
    public static T ReducedModulus<T>(T rbSer, T reducedStrain)
        where T : struct, IQuantity<T> => rbSer / reducedStrain;

    /// <summary>8.2.18: ψs, the mean strain of the bars over that in a crack, from Mcrc and M.</summary>
    public static T Psi<T>(T atCracking, T acting)
        where T : struct, IQuantity<T> =>
        acting.Value > 0 ? T.Max(1 - (0.8 * (atCracking / acting)), LeastPsi) : LeastPsi;

    /// <summary>8.2.18: the same with an axial force, from σs,crc and σs. It is 1 if cracking leaves σs at 0.</summary>
    public static T PsiWithAxial<T>(T stressAtCracking, T stress)
        where T : struct, IQuantity<T> => stressAtCracking.Value > 0 ? Psi(stressAtCracking, stress) : 1;

    /// <summary>8.2.27: D with cracks, which never exceeds that without.</summary>
    public static T Cracked<T>(T reducedModulus, T inertia, T uncracked)
        where T : struct, IQuantity<T> => T.Min(reducedModulus * inertia, uncracked);

    /// <summary>8.2.25: the moment about the centroid of a transformed section, with the share of N.</summary>
    /// <param name="axial">Positive in compression.</param>
    /// <param name="shift">How much nearer to the tension face that centroid is than the line of N.</param>
    public static T MomentAboutCentroid<T>(T moment, T axial, T shift)
        where T : struct, IQuantity<T> => moment + (axial * shift);
}
