using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The whole section with its bars counted α times and no concrete deducted (8.2.12, 8.2.26).</summary>
internal static class TransformedSection
{
    public static T Area<T>(in SectionTerms<T> s, T alpha)
        where T : struct, IQuantity<T> =>
        (s.Web * s.Height) + s.CompressedFlange.Overhang + s.TensionFlange.Overhang + (alpha * (s.TensionBars.Area + s.CompressedBars.Area));

    /// <summary>yt, from the tension face.</summary>
    public static T Centroid<T>(in SectionTerms<T> s, T alpha, T area)
        where T : struct, IQuantity<T> =>
        ((0.5 * s.Web * s.Height.Pow(2))
            + (s.CompressedFlange.Overhang * (s.Height - (0.5 * s.CompressedFlange.Thickness)))
            + (0.5 * s.TensionFlange.Overhang * s.TensionFlange.Thickness)
            + (alpha * ((s.TensionBars.Area * s.TensionBars.Offset) + (s.CompressedBars.Area * (s.Height - s.CompressedBars.Offset)))))
        / area;

    public static T Inertia<T>(in SectionTerms<T> s, T alpha, T centroid)
        where T : struct, IQuantity<T> =>
        PlateInertia(s.Web * s.Height, s.Height, centroid)
        + PlateInertia(s.CompressedFlange.Overhang, s.CompressedFlange.Thickness, s.Height - centroid)
        + PlateInertia(s.TensionFlange.Overhang, s.TensionFlange.Thickness, centroid)
        + (alpha * s.TensionBars.Area * (centroid - s.TensionBars.Offset).Pow(2))
        + (alpha * s.CompressedBars.Area * (s.Height - centroid - s.CompressedBars.Offset).Pow(2));

    /// <summary>A rectangle that starts at a face, about an axis at <paramref name="axis"/> from that face.</summary>
    public static T PlateInertia<T>(T area, T depth, T axis)
        where T : struct, IQuantity<T> => area * ((depth.Pow(2) / 12) + (axis - (0.5 * depth)).Pow(2));

    public static (double Centroid, double Inertia) Properties(in SectionTerms<Real> s, double alpha)
    {
        Real centroid = Centroid(s, alpha, Area<Real>(s, alpha));
        return (centroid.Value, Inertia(s, alpha, centroid).Value);
    }
}
