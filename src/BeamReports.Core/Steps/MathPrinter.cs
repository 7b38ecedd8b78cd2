using BeamReports.Core.Formulas;
using BeamReports.Core.Report;

namespace BeamReports.Core.Steps;

/// <summary>Turns an expression into printed mathematics, with no more parentheses than its meaning needs.</summary>
internal sealed class MathPrinter(Func<Variable, MathNode> printVariable, Language language)
{
    private const int LiteralDigits = 10;

    public static List<MathNode> Symbols(Expression expression, Language language) =>
        new MathPrinter(variable => new MathSymbol(RichText.Symbol(variable.Symbol)), language).Print(expression);

    public static List<MathNode> Numbers(Expression expression, int digits, bool withFactors, Language language)
    {
        MathNode ValueOf(Variable v) =>
            Number(v.Unit.FromModel(v.Value), withFactors ? v.Unit.Exponent : 0, digits, language);

        return new MathPrinter(ValueOf, language).Print(expression);
    }

    /// <summary>A value times a unit's power of ten, merged with the value's own power if it has one.</summary>
    public static MathNumber Number(double value, int exponent, int digits, Language language)
    {
        string text = Core.Numbers.Format(value, language, digits);
        if (exponent != 0 && value != 0)
        {
            text = text.Contains('·', StringComparison.Ordinal)
                ? Core.Numbers.Format(Core.Numbers.Round(value, digits) * Math.Pow(10, exponent), language, digits)
                : text + Core.Numbers.TimesTenTo(exponent);
        }

        return new MathNumber(RichText.Markup(text));
    }

    public static bool HasVariables(Expression expression) => expression switch
    {
        Variable => true,
        Operation operation => HasVariables(operation.Left) || HasVariables(operation.Right),
        _ => false,
    };

    private static bool IsSum(Expression expression) =>
        expression is Operation { Kind: Operator.Add or Operator.Subtract };

    private static bool OpensWithMinus(List<MathNode> items) =>
        items[0] is MathOperator || (items[0] is MathNumber number && number.Text.Runs[0].Text.StartsWith('−'));

    private static MathNode Group(List<MathNode> items) => items.Count == 1 ? items[0] : new MathRow(items);

    private List<MathNode> Print(Expression expression) => expression switch
    {
        Variable variable => [printVariable(variable)],
        Operation operation => Print(operation, operation.Left, operation.Right),
        _ => [Number(expression.Value, 0, LiteralDigits, language)],
    };

    private List<MathNode> Print(Operation operation, Expression left, Expression right) => operation.Kind switch
    {
        Operator.Add => [.. Print(left), new MathOperator("+"), .. Operand(right, fenceSum: false)],
        Operator.Subtract => [.. Print(left), new MathOperator("−"), .. Operand(right, fenceSum: true)],
        Operator.Multiply => [.. FirstFactor(left), new MathOperator("·"), .. Operand(right, fenceSum: true)],
        Operator.Negate => [new MathOperator("−"), .. Operand(left, fenceSum: true)],
        Operator.Divide => [new MathFraction(Group(Print(left)), Group(Print(right)))],
        Operator.Power => [new MathPower(PowerBase(left), (int)right.Value)],
        Operator.Root => [new MathRadical(Group(Print(left)), (int)right.Value)],
        Operator.Abs => [new MathFence(Group(Print(left)), Bars: true)],
        Operator.Ln => [new MathFence(Group(Print(left)), "ln")],
        Operator.Min => [new MathFence(new MathRow(Arguments(operation, Operator.Min)), "min")],
        _ => [new MathFence(new MathRow(Arguments(operation, operation.Kind)), "max")],
    };

    private List<MathNode> FirstFactor(Expression expression) =>
        IsSum(expression) ? Operand(expression, fenceSum: true) : Print(expression);

    private List<MathNode> Arguments(Expression expression, Operator function) =>
        expression is Operation operation && operation.Kind == function
            ? [.. Arguments(operation.Left, function), new MathOperator(";"), .. Arguments(operation.Right, function)]
            : Print(expression);

    private List<MathNode> Operand(Expression expression, bool fenceSum)
    {
        List<MathNode> items = Print(expression);
        return (fenceSum && IsSum(expression)) || OpensWithMinus(items) ? [new MathFence(Group(items))] : items;
    }

    private MathNode PowerBase(Expression expression)
    {
        List<MathNode> items = Print(expression);
        bool isPlainNumber = items is [MathNumber { Text.Runs.Count: 1 }] && !OpensWithMinus(items);
        bool standsAlone = isPlainNumber || items is [MathSymbol or MathFence];
        return standsAlone ? items[0] : new MathFence(Group(items));
    }
}
