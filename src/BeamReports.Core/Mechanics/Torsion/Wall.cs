using BeamReports.Core.Formulas;

namespace BeamReports.Core.Mechanics.Torsion;

/// <summary>A point of a cross-section: y to the right, z up.</summary>
internal readonly record struct Corner(double Y, double Z)
{
    public Corner Toward(Corner other, double share) =>
        new(double.Lerp(Y, other.Y, share), double.Lerp(Z, other.Z, share));

    public double DistanceTo(Corner other) => double.Hypot(other.Y - Y, other.Z - Z);
}

/// <summary>What is left of a wall's rigidities D, GIt, GA and EF after cracks other than the normal ones.</summary>
internal readonly record struct RigidityFactors(double Bending, double Torsion, double Shear, double Extension)
{
    public static RigidityFactors Intact => new(1, 1, 1, 1);
}

/// <summary>A wall of a closed section. Its centreline runs counter-clockwise from its corner to the next.</summary>
internal sealed record Wall(Corner Start, double Thickness, RigidityFactors Factors);

/// <summary>The rigidities of a flat plate of width b and thickness t.</summary>
internal static class Plate<T>
    where T : struct, IQuantity<T>
{
    public static T ShearModulus(T e, T poisson) => e / (2 * (1 + poisson));

    public static T Axial(T e, T b, T t) => e * b * t;

    public static T InPlaneBending(T e, T b, T t) => e * t * b.Pow(3) / 12;

    public static T OutOfPlaneBending(T e, T b, T t) => e * b * t.Pow(3) / 12;

    public static T Shear(T factor, T g, T b, T t) => factor * g * b * t;

    public static T Torsion(T factor, T g, T b, T t) => factor * g * b * t.Pow(3) / 3;

    public static T TransverseBending(T factor, T e, T t) => factor * e * t.Pow(3) / 12;

    public static T TransverseExtension(T factor, T e, T t) => factor * e * t;
}
