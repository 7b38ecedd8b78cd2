using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Steel;

/// <summary>
/// After Iodchik and Kravchuk: a tee is bent upward by two forces P at a from the supports, the bottom flange is
/// welded on, and the forces are removed.
/// </summary>
internal static class PrestressFormulas
{
    /// <summary>f0t: the rise of the tee under the forces.</summary>
    public static T TeeCamber<T>(T force, T distance, T span, T modulus, T teeInertia)
        where T : struct, IQuantity<T> =>
        force * distance * ((3 * span.Pow(2)) - (4 * distance.Pow(2))) / (24 * modulus * teeInertia);

    /// <summary>fp. It takes P·a over the whole span, which understates the camber that is left.</summary>
    public static T SpringBack<T>(T force, T distance, T span, T modulus, T inertia)
        where T : struct, IQuantity<T> => force * distance * span.Pow(2) / (8 * modulus * inertia);

    /// <summary>
    /// The stress, positive in tension, at a fibre this far below the centroid under a sagging moment.
    /// </summary>
    public static T Stress<T>(T moment, T belowCentroid, T inertia)
        where T : struct, IQuantity<T> => moment * belowCentroid / inertia;
}
