namespace BeamReports.Core.Formulas;

/// <summary>
/// A value that remembers how it was computed. A literal 0 stands for a part that the member lacks (a flange, a row
/// of bars) and drops out of sums and products, so one general formula prints as its special case.
/// </summary>
internal readonly struct Term(Expression expression) : IQuantity<Term>
{
    public static Term Pi => Of("π", Math.PI);

    public Expression Expression { get; } = expression;

    public double Value => Expression.Value;

    public bool IsAbsent => Is(0);

    public static implicit operator Term(double constant) => new(new Literal(constant));

    public static Term operator +(Term left, Term right) =>
        left.IsAbsent ? right : right.IsAbsent ? left : Apply(Operator.Add, left, right);

    public static Term operator -(Term left, Term right) => (left.IsAbsent, right.IsAbsent) switch
    {
        (_, true) => left,
        (true, _) => Apply(Operator.Negate, right, 0),
        _ => Apply(Operator.Subtract, left, right),
    };

    public static Term operator *(Term left, Term right)
    {
        if (left.IsAbsent || right.Is(1))
        {
            return left;
        }

        return right.IsAbsent || left.Is(1) ? right : Apply(Operator.Multiply, left, right);
    }

    public static Term operator /(Term left, Term right) =>
        (left.IsAbsent && right.Value != 0) || right.Is(1) ? left : Apply(Operator.Divide, left, right);

    /// <summary>A named value in the model's units. The subscript follows an underscore: "R_bt,ser".</summary>
    public static Term Of(string symbol, double value, Unit? unit = null) =>
        new(new Variable(symbol, value, unit ?? Unit.None));

    /// <summary>A named value, or an absent part where it is zero.</summary>
    public static Term IfAny(string symbol, double value, Unit? unit = null) =>
        value == 0 ? 0 : Of(symbol, value, unit);

    public static Term Min(Term left, Term right) => Apply(Operator.Min, left, right);

    public static Term Max(Term left, Term right) => Apply(Operator.Max, left, right);

    public Term Pow(int exponent) => IsAbsent ? this : Apply(Operator.Power, this, exponent);

    public Term Root(int degree = 2) => Apply(Operator.Root, this, degree);

    public Term Abs() => Apply(Operator.Abs, this, 0);

    public Term Ln() => Apply(Operator.Ln, this, 0);

    private static Term Apply(Operator kind, Term left, Term right) =>
        new(new Operation(kind, left.Expression, right.Expression));

    private bool Is(double constant) => Expression is Literal literal && literal.Value == constant;
}
