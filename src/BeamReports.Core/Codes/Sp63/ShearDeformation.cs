using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The shear strain of a short beam, which probably comes from the manual to SP 63. N, mm and MPa.</summary>
internal static class ShearDeformation
{
    /// <summary>Shear is counted in spans shorter than this many heights.</summary>
    public const double Slenderness = 10;

    /// <summary>φcrc with inclined cracks only.</summary>
    public const double InclinedCrackFactor = 4;

    /// <summary>The shear over which inclined cracks form.</summary>
    public static T InclinedCrackingShear<T>(T rbtSer, T b, T h0)
        where T : struct, IQuantity<T> => 0.5 * rbtSer * b * h0;

    /// <summary>φcrc with normal cracks: 3·Eb·Ired·(1/r)/M, where M/(1/r) is the short-term stiffness.</summary>
    public static T NormalCrackFactor<T>(T eb, T inertia, T stiffness)
        where T : struct, IQuantity<T> => 3 * eb * inertia / stiffness;

    /// <summary>The shear of all three load states as one: Q1 − Q2 + (1 + φb,cr)·Q3.</summary>
    public static T WithCreep<T>(T total, T sustainedShort, T sustainedLong, T creep)
        where T : struct, IQuantity<T> => total - sustainedShort + ((1 + creep) * sustainedLong);

    /// <summary>γ = 1.2·Q·φcrc/(G·b·h0), in radians.</summary>
    public static T Strain<T>(T shear, T crackFactor, T eb, T b, T h0)
        where T : struct, IQuantity<T>
    {
        T rigidity = ConcreteMaterial.ShearModulusShare * eb * b * h0;
        return 1.2 * shear * crackFactor / rigidity;
    }
}
