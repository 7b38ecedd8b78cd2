using BeamReports.Core.Formulas;
using BeamReports.Core.Report;

namespace BeamReports.Core.Steps;

/// <summary>Turns an expression into printed mathematics, with no more parentheses than its meaning needs.</summary>
internal sealed class MathPrinter(Func<Variable, MathNode> printVariable, Language language)
{
    private const int LiteralDigits = 10;

    public static List<MathNode> Symbols(Expression expression, Language language) =>
        new MathPrinter(variable => new MathSymbol(RichText.Symbol(variable.Symbol)), language).Print(expression);

    public static List<MathNode> Numbers(Expression expression, int digits, bool withFactors, Language language) =>
        new MathPrinter(v => Number(v.Unit.FromModel(v.Value), withFactors ? v.Unit.Exponent : 0, digits, language), language).Print(expression);

    /// <summary>A value times a unit's power of ten, which is merged with the value's own power if it has one.</summary>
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

    public static bool HasVariables(Expression expression) =>
        expression is Variable || (expression is Operation operation && (HasVariables(operation.Left) || HasVariables(operation.Right)));

    private static bool IsSum(Expression expression) => expression is Operation { Kind: Operator.Add or Operator.Subtract };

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
        Operator.Multiply => [.. IsSum(left) ? Operand(left, fenceSum: true) : Print(left), new MathOperator("·"), .. Operand(right, fenceSum: true)],
        Operator.Negate => [new MathOperator("−"), .. Operand(left, fenceSum: true)],
        Operator.Divide => [new MathFraction(Group(Print(left)), Group(Print(right)))],
        Operator.Power => [new MathPower(PowerBase(left), (int)right.Value)],
        Operator.Root => [new MathRadical(Group(Print(left)), (int)right.Value)],
        Operator.Abs => [new MathFence(Group(Print(left)), Bars: true)],
        Operator.Ln => [new MathFence(Group(Print(left)), "ln")],
        _ => [new MathFence(new MathRow(Arguments(operation, operation.Kind)), operation.Kind == Operator.Min ? "min" : "max")],
    };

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
        bool standsAlone = items is [MathSymbol or MathFence] || (items is [MathNumber { Text.Runs.Count: 1 }] && !OpensWithMinus(items));
        return standsAlone ? items[0] : new MathFence(Group(items));
    }
}
