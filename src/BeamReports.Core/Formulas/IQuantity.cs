namespace BeamReports.Core.Formulas;

/// <summary>
/// What a formula is written over. Run with <see cref="Real"/> it is plain arithmetic; run with <see cref="Term"/>
/// it also records its tree for printing. So the number and the printed line cannot drift apart.
/// </summary>
internal interface IQuantity<T>
    where T : struct, IQuantity<T>
{
    double Value { get; }

    static abstract implicit operator T(double constant);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T Pi { get; }

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    T Pow(int exponent);

    /// <summary>The root of this degree.</summary>
    T Root(int degree = 2);

    T Abs();

    T Ln();
}
