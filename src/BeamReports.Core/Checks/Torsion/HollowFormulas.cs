using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Torsion;

/// <summary>
/// Formulas of a hollow section of outer sizes b and h, with walls t and a top flange t0. B and Z are its centreline's
/// sizes.
/// </summary>
internal static class HollowFormulas<T>
    where T : struct, IQuantity<T>
{
    public static T BoxWidth(T b, T t) => b - t;

    public static T BoxDepth(T h, T t0, T t) => h - ((t0 + t) / 2);

    /// <summary>The length of a triangle's sloping side.</summary>
    public static T Slant(T width, T depth) => ((width / 2).Pow(2) + depth.Pow(2)).Root();

    /// <summary>How far up the apex moves when both sides move in by t.</summary>
    public static T ApexRise(T b, T h, T t) => 2 * t * Slant(b, h) / b;

    public static T TriangleDepth(T h, T t0, T apexRise) => h - ((t0 + apexRise) / 2);

    public static T TriangleWidth(T b, T h, T depth) => b * depth / h;

    public static T EnclosedArea(T width, T depth, bool isBox) => isBox ? width * depth : width * depth / 2;

    /// <summary>The centreline's length without the top flange.</summary>
    public static T LowerPerimeter(T width, T side, bool isBox) => isBox ? (2 * side) + width : 2 * side;

    public static T Bredt(T g, T area, T width, T t0, T lowerPerimeter, T t) =>
        4 * g * area.Pow(2) / ((width / t0) + (lowerPerimeter / t));

    public static T EffectiveStiffness(T blockStiffness, T spacing) => blockStiffness * spacing;

    public static T Twist(T torque, T length, T stiffness) => torque * length / stiffness;
}
