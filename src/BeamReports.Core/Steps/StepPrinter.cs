using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Results;

namespace BeamReports.Core.Steps;

/// <summary>Writes a step so that a calculator gets the printed result from the printed numbers.</summary>
internal static class StepPrinter
{
    // Half of the 0.2 % that the sheets promise.
    private const double Agreement = 1e-3;
    private const int MostDigits = 13;

    private static readonly MathOperator EqualsSign = new("=");

    public static MathRow Equation(string symbol, Term formula, Unit unit, Language language)
    {
        List<MathNode> line = [new MathSymbol(RichText.Symbol(symbol)), EqualsSign];
        Expression expression = formula.Expression;
        double result = unit.FromModel(expression.Value);
        bool isItself = expression is Variable variable && variable.Symbol == symbol;
        if (!isItself && MathPrinter.HasVariables(expression))
        {
            line.AddRange([.. MathPrinter.Symbols(expression, language), EqualsSign]);
        }

        if (expression is Operation)
        {
            // Where the shown units are not consistent with each other, the numbers carry their factors to N and mm.
            double inShownUnits = expression.Evaluate(v => v.Unit.FromModel(v.Value));
            bool withFactors = double.IsNaN(inShownUnits) || Math.Abs(inShownUnits - result) > 1e-9 * Math.Abs(result);
            int digits = DigitsNeeded(expression, withFactors, withFactors ? unit.Scale : 1, ref result);
            line.AddRange([.. MathPrinter.Numbers(expression, digits, withFactors, language), EqualsSign]);
            if (withFactors && unit.Exponent != 0 && result != 0)
            {
                MathNode inBaseUnit = MathPrinter.Number(result, unit.Exponent, Numbers.DefaultDigits, language);
                line.AddRange([inBaseUnit, .. UnitOf(unit.Base, language), EqualsSign]);
            }
        }

        line.AddRange([MathPrinter.Number(result, 0, Numbers.DefaultDigits, language), .. UnitOf(unit, language)]);
        return new MathRow(line);
    }

    public static MathRow Inequality(string demandSymbol, string capacitySymbol, Check check, Language language)
    {
        int digits = Numbers.DefaultDigits;
        bool LooksPassed() => Numbers.Round(check.Demand, digits) <= Numbers.Round(check.Capacity, digits);
        while (!check.Passes && digits < MostDigits && LooksPassed())
        {
            digits++;
        }

        MathNode[] Side(string symbol, double value) =>
        [
            new MathSymbol(RichText.Symbol(symbol)),
            EqualsSign,
            MathPrinter.Number(value, 0, digits, language),
            .. UnitOf(check.Unit, language),
        ];

        var relation = new MathOperator(check.Passes ? "≤" : ">");
        return new MathRow([.. Side(demandSymbol, check.Demand), relation, .. Side(capacitySymbol, check.Capacity)]);
    }

    /// <summary>
    /// The fewest digits that survive any cancellation. A result that is only rounding noise becomes what the numbers
    /// give.
    /// </summary>
    private static int DigitsNeeded(Expression expression, bool withFactors, double resultScale, ref double result)
    {
        double Redo(int digits) => expression.Evaluate(
            v => Numbers.Round(v.Unit.FromModel(v.Value), digits) * (withFactors ? v.Unit.Scale : 1)) / resultScale;

        double printed = Numbers.Round(result, Numbers.DefaultDigits);
        for (int digits = Numbers.DefaultDigits; digits <= MostDigits; digits++)
        {
            if (Math.Abs(Redo(digits) - printed) <= Agreement * Math.Abs(printed))
            {
                return digits;
            }
        }

        result = Redo(Numbers.DefaultDigits);
        return Numbers.DefaultDigits;
    }

    private static MathNode[] UnitOf(Unit unit, Language language) =>
        unit == Unit.None ? [] : [new MathUnit(RichText.Markup(unit.Symbol.In(language)))];
}
