using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>8.5: local buckling of a web and of a compressed flange. Sizes are in mm, and stresses in MPa.</summary>
internal static class PlateStability
{
    /// <summary>8.5.1: the λ̄w up to which a rolled web needs no further check.</summary>
    public const double RolledWebLimit = 3.5;

    /// <summary>8.5.1: the same with welds on one side. Above it a web needs stiffeners, too (8.5.9).</summary>
    public const double WeldedWebLimit = 3.2;

    /// <summary>8.5.1: the same of a web under local stress.</summary>
    public const double LoadedWebLimit = 2.5;

    /// <summary>8.5.18: the λ̄ up to which a fully stressed overhang holds.</summary>
    public const double OverhangLimit = 0.5;

    /// <summary>
    /// The conditional slenderness λ̄ of a plate or a flange: its size over its thickness, scaled by strain.
    /// </summary>
    public static T Slenderness<T>(T size, T thickness, T ry, T modulus)
        where T : struct, IQuantity<T> => size / thickness * (ry / modulus).Root();

    /// <summary>8.5.9: the largest spacing of stiffeners in a web of this height hef and slenderness λ̄w.</summary>
    public static double StiffenerSpacing(double webHeight, double slenderness) =>
        (slenderness < WeldedWebLimit ? 2.5 : 2) * webHeight;

    /// <summary>8.5.18: the stress σc of a compressed flange, from M in N·mm and Wc in mm³. It is at most Ry.</summary>
    /// <param name="locked">What compression the flange holds before it is loaded.</param>
    public static T FlangeStress<T>(T moment, T modulus, T locked, T serviceFactor, T ry)
        where T : struct, IQuantity<T> =>
        T.Min((moment / (modulus * serviceFactor)) + (locked / serviceFactor), ry);

    /// <summary>
    /// 8.5.18, formulas 97 and 98: the limit λ̄uf of an overhang, or of a box's plate between its webs.
    /// </summary>
    public static T FlangeLimit<T>(bool isBetweenWebs, T ry, T stress)
        where T : struct, IQuantity<T> => (isBetweenWebs ? 1.5 : OverhangLimit) * (ry / stress).Root();
}
