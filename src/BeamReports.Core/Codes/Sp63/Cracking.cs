using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The cracking moment (8.2.11).</summary>
internal static class Cracking
{
    public static T Moment<T>(T rbtSer, T gamma, T inertia, T centroid)
        where T : struct, IQuantity<T> => rbtSer * gamma * (inertia / centroid);

    /// <summary>γ = Wpl/Wred, by the shape of the section.</summary>
    public static double PlasticFactor(in SectionTerms<Real> s)
    {
        double tensile = s.TensionFlange.Width.Value / s.Web.Value;
        double compressed = s.CompressedFlange.Width.Value / s.Web.Value;
        bool thin = s.TensionFlange.Thickness.Value < 0.2 * s.Height.Value;
        if (tensile == 0)
        {
            return 1.3;
        }

        if (compressed == 0)
        {
            return tensile > 2 && thin ? 1.2 : 1.25;
        }

        if (tensile == compressed && s.TensionFlange.Thickness.Value == s.CompressedFlange.Thickness.Value)
        {
            return tensile <= 2 ? 1.3 : tensile <= 6 || !thin ? 1.25 : tensile < 15 ? 1.2 : 1.15;
        }

        return (compressed <= 3 && tensile <= 2) || compressed >= 8 ? 1.3 : tensile > 4 && thin ? 1.2 : 1.25;
    }
}
