using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>When normal cracks form (8.2.11). N, mm and MPa; an axial force is positive in compression.</summary>
internal static class Cracking
{
    /// <summary>Mcrc = Rbt,ser·γ·Wred in plain bending.</summary>
    /// <param name="centroid">yt, from the tension face.</param>
    public static T Moment<T>(T rbtSer, T gamma, T inertia, T centroid)
        where T : struct, IQuantity<T> => rbtSer * gamma * (inertia / centroid);

    /// <summary>ex = Wred/Ared: from the centroid to the point of the core that is far from the tension face.</summary>
    public static T CoreDistance<T>(T inertia, T centroid, T area)
        where T : struct, IQuantity<T> => inertia / (centroid * area);

    /// <summary>Mcrc with an axial force, about the centroid of the transformed section.</summary>
    public static T MomentWithAxial<T>(T plainMoment, T axial, T coreDistance)
        where T : struct, IQuantity<T> => plainMoment + (axial * coreDistance);

    /// <summary>Ncrc: the tension that cracks the section through.</summary>
    public static T Force<T>(T rbtSer, T area)
        where T : struct, IQuantity<T> => rbtSer * area;

    /// <summary>γ = Wpl/Wred, by the shape of the section.</summary>
    public static double PlasticFactor(in SectionTerms<Real> s)
    {
        if (!s.TensionFlange.Exists)
        {
            return 1.3;
        }

        double tensile = s.TensionFlange.Width.Value / s.Web.Value;
        bool isThin = s.TensionFlange.Thickness.Value < 0.2 * s.Height.Value;
        if (!s.CompressedFlange.Exists)
        {
            return tensile > 2 && isThin ? 1.2 : 1.25;
        }

        double compressed = s.CompressedFlange.Width.Value / s.Web.Value;
        bool isSymmetric =
            tensile == compressed && s.TensionFlange.Thickness.Value == s.CompressedFlange.Thickness.Value;
        return isSymmetric ? OfSymmetricI(tensile, isThin) : OfUnequalI(tensile, compressed, isThin);
    }

    /// <param name="flange">The width of the flanges over that of the web.</param>
    private static double OfSymmetricI(double flange, bool isThin) => flange switch
    {
        <= 2 => 1.3,
        _ when flange <= 6 || !isThin => 1.25,
        < 15 => 1.2,
        _ => 1.15,
    };

    private static double OfUnequalI(double tensile, double compressed, bool isThin)
    {
        bool areBothNarrow = compressed <= 3 && tensile <= 2;
        if (areBothNarrow || compressed >= 8)
        {
            return 1.3;
        }

        return tensile > 4 && isThin ? 1.2 : 1.25;
    }
}
