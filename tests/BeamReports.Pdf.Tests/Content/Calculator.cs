using System.Globalization;
using BeamReports.Core.Report;

namespace BeamReports.Pdf.Tests.Content;

/// <summary>Does what a checker does: reads the printed digits and signs of a step, and works them out.</summary>
internal static class Calculator
{
    /// <summary>What the step's numbers give, and the result printed after them; null if the step has no arithmetic.</summary>
    public static (double Redone, double Printed)? Redo(Step step)
    {
        List<List<MathNode>> stages = Split(step.Line.Items, "=");
        int numbers = stages.FindIndex(stage => !stage.Any(HasSymbol));
        return step.Verdict is not null || numbers == stages.Count - 1 ? null : (Sum(stages[numbers]), Sum(stages[numbers + 1]));
    }

    private static List<List<MathNode>> Split(IEnumerable<MathNode> items, string sign)
    {
        List<List<MathNode>> parts = [[]];
        foreach (MathNode item in items)
        {
            if (item == new MathOperator(sign))
            {
                parts.Add([]);
            }
            else if (item is not MathUnit)
            {
                parts[^1].Add(item);
            }
        }

        return parts;
    }

    private static bool HasSymbol(MathNode node) => node switch
    {
        MathRow row => row.Items.Any(HasSymbol),
        MathFraction fraction => HasSymbol(fraction.Numerator) || HasSymbol(fraction.Denominator),
        MathPower power => HasSymbol(power.Base),
        MathRadical radical => HasSymbol(radical.Radicand),
        MathFence fence => HasSymbol(fence.Inner),
        _ => node is MathSymbol,
    };

    private static double Sum(IEnumerable<MathNode> items) =>
        Split(items, "+").Sum(part => Split(part, "−").Select((product, i) => product.Count == 0 ? 0 : (i == 0 ? 1 : -1) * Product(product)).Sum());

    private static double Product(List<MathNode> items) => Split(items, "·").Aggregate(1.0, (product, factor) => product * Value(factor.Single()));

    private static double Value(MathNode node) => node switch
    {
        MathNumber number => Read(number.Text),
        MathRow row => Sum(row.Items),
        MathFraction fraction => Value(fraction.Numerator) / Value(fraction.Denominator),
        MathPower power => Math.Pow(Value(power.Base), power.Exponent),
        MathRadical radical => Math.Pow(Value(radical.Radicand), 1.0 / radical.Degree),
        MathFence { Bars: true } fence => Math.Abs(Value(fence.Inner)),
        MathFence { Function: "ln" } fence => Math.Log(Value(fence.Inner)),
        MathFence { Function: "min", Inner: MathRow row } => Split(row.Items, ";").Min(Sum),
        MathFence { Function: "max", Inner: MathRow row } => Split(row.Items, ";").Max(Sum),
        MathFence { Function: "" } fence => Value(fence.Inner),
        _ => throw new NotSupportedException($"A calculator has no key for {node}."),
    };

    private static double Read(RichText number) => double.Parse(
        number.ToString().Replace("·10", "e", StringComparison.Ordinal).Replace(',', '.').Replace('−', '-'), CultureInfo.InvariantCulture);
}
