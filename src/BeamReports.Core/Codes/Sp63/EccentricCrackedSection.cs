using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>
/// The transformed section in a crack under a moment and an axial force (8.2.16, 8.2.28). Its centroid is no longer
/// on the neutral axis. Depths are from the compressed face, in mm.
/// </summary>
/// <param name="x">The compressed depth, from 0 to h.</param>
/// <param name="alphaCompressed">The modular ratio of the bars at the compressed face.</param>
/// <param name="alphaTension">That of the bars at the other face.</param>
internal readonly struct EccentricCrackedSection<T>(SectionTerms<T> s, T x, T alphaCompressed, T alphaTension)
    where T : struct, IQuantity<T>
{
    private readonly CompressedZone<T> concrete = new(s, x);
    private readonly T tensile = alphaTension * s.TensionBars.Area;
    private readonly T compressed = alphaCompressed * s.CompressedBars.Area;

    /// <summary>Ared.</summary>
    public T Area => concrete.Area + tensile + compressed;

    /// <summary>yc, the depth of the centroid.</summary>
    public T Centroid(T area) =>
        (concrete.Moment + (tensile * s.EffectiveDepth) + (compressed * s.CompressedBars.Offset)) / area;

    /// <summary>Ired, about the centroid.</summary>
    public T Inertia(T centroid) =>
        concrete.Inertia(centroid)
        + (tensile * (s.EffectiveDepth - centroid).Pow(2))
        + (compressed * (centroid - s.CompressedBars.Offset).Pow(2));
}
