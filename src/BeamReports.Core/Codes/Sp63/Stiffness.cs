using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Moduli of concrete and the bending stiffness D (8.2.25 to 8.2.30).</summary>
internal static class Stiffness
{
    public const double LeastPsi = 0.2;

    public static T UncrackedModulus<T>(T eb, T creep, Duration duration)
        where T : struct, IQuantity<T> => duration == Duration.Short ? 0.85 * eb : eb / (1 + creep);

    /// <summary>Eb,red.</summary>
    public static T ReducedModulus<T>(T rbSer, T reducedStrain)
        where T : struct, IQuantity<T> => rbSer / reducedStrain;

    /// <summary>ψs, formula (8.138).</summary>
    public static T Psi<T>(T crackingMoment, T moment)
        where T : struct, IQuantity<T> => moment.Value > 0 ? T.Max(1 - (0.8 * (crackingMoment / moment)), LeastPsi) : LeastPsi;

    public static T Cracked<T>(T reducedModulus, T inertia, T uncracked)
        where T : struct, IQuantity<T> => T.Min(reducedModulus * inertia, uncracked);
}
