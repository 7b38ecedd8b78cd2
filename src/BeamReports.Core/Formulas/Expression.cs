namespace BeamReports.Core.Formulas;

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Root,
    Min,
    Max,
    Negate,
    Abs,
    Ln,
}

/// <summary>The tree behind a <see cref="Term"/>. A NaN or an infinity cannot enter it.</summary>
internal abstract class Expression(double value)
{
    public double Value { get; } =
        double.IsFinite(value) ? value : throw new ArithmeticException("A formula has no finite value.");

    /// <summary>Recomputes the tree with other values for its variables, such as the rounded ones.</summary>
    public double Evaluate(Func<Variable, double> valueOf) => this switch
    {
        Variable variable => valueOf(variable),
        Operation operation =>
            Operation.Apply(operation.Kind, operation.Left.Evaluate(valueOf), operation.Right.Evaluate(valueOf)),
        _ => Value,
    };
}

internal sealed class Literal(double value) : Expression(value);

internal sealed class Variable(string symbol, double value, Unit unit) : Expression(value)
{
    public string Symbol { get; } = symbol;

    public Unit Unit { get; } = unit;
}

/// <summary>An operator with its operands; one that takes a single operand ignores the right.</summary>
internal sealed class Operation(Operator kind, Expression left, Expression right)
    : Expression(Apply(kind, left.Value, right.Value))
{
    public Operator Kind { get; } = kind;

    public Expression Left { get; } = left;

    public Expression Right { get; } = right;

    public static double Apply(Operator kind, Real left, Real right) => (kind switch
    {
        Operator.Add => left + right,
        Operator.Subtract => left - right,
        Operator.Multiply => left * right,
        Operator.Divide => left / right,
        Operator.Power => left.Pow((int)right.Value),
        Operator.Root => left.Root((int)right.Value),
        Operator.Min => Real.Min(left, right),
        Operator.Max => Real.Max(left, right),
        Operator.Negate => 0 - left,
        Operator.Abs => left.Abs(),
        _ => left.Ln(),
    }).Value;
}
