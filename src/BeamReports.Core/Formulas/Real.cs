using System.Runtime.CompilerServices;

namespace BeamReports.Core.Formulas;

/// <summary>A <see cref="double"/> that formulas can run on at full speed.</summary>
internal readonly struct Real(double value) : IQuantity<Real>
{
    public static Real Pi => Math.PI;

    public double Value { get; } = value;

    public static implicit operator Real(double constant) => new(constant);

    public static Real operator +(Real left, Real right) => new(left.Value + right.Value);

    public static Real operator -(Real left, Real right) => new(left.Value - right.Value);

    public static Real operator *(Real left, Real right) => new(left.Value * right.Value);

    public static Real operator /(Real left, Real right) => new(left.Value / right.Value);

    public static Real Min(Real left, Real right) => Math.Min(left.Value, right.Value);

    public static Real Max(Real left, Real right) => Math.Max(left.Value, right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Real Pow(int exponent) => exponent switch
    {
        2 => Value * Value,
        3 => Value * Value * Value,
        _ => Math.Pow(Value, exponent),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Real Root(int degree = 2) => degree == 2 ? Math.Sqrt(Value) : Math.Pow(Value, 1.0 / degree);

    public Real Abs() => Math.Abs(Value);

    public Real Ln() => Math.Log(Value);
}
