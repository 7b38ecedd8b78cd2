using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The whole section, in mm, with its bars counted α times and no concrete deducted (8.2.12).</summary>
internal static class TransformedSection
{
    /// <summary>Ared.</summary>
    public static T Area<T>(in SectionTerms<T> s, T alpha)
        where T : struct, IQuantity<T>
    {
        T concrete = (s.Web * s.Height) + s.CompressedFlange.Overhang + s.TensionFlange.Overhang;
        return concrete + (alpha * (s.TensionBars.Area + s.CompressedBars.Area));
    }

    /// <summary>yt, from the tension face.</summary>
    public static T Centroid<T>(in SectionTerms<T> s, T alpha, T area)
        where T : struct, IQuantity<T>
    {
        T web = 0.5 * s.Web * s.Height.Pow(2);
        T farFlange = s.CompressedFlange.Overhang * (s.Height - (0.5 * s.CompressedFlange.Thickness));
        T nearFlange = 0.5 * s.TensionFlange.Overhang * s.TensionFlange.Thickness;
        T nearBars = s.TensionBars.Area * s.TensionBars.Offset;
        T farBars = s.CompressedBars.Area * (s.Height - s.CompressedBars.Offset);
        return (web + farFlange + nearFlange + (alpha * (nearBars + farBars))) / area;
    }

    /// <summary>Ired, about the centroid.</summary>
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

    /// <summary>yt and Ired. An α of 0 gives those of the concrete alone.</summary>
    public static (double Centroid, double Inertia) Properties(in SectionTerms<Real> s, double alpha)
    {
        Real centroid = Centroid(s, alpha, Area<Real>(s, alpha));
        return (centroid.Value, Inertia(s, alpha, centroid).Value);
    }
}
