using ClosedXML.Parser;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>
/// Spreadsheets round, compare and print numbers at fifteen digits, and ClosedXML at all seventeen: to it
/// INT(4.35*100) is 434. This wraps the operands of such steps, so that the last bits do not decide them.
/// </summary>
internal sealed class FifteenDigits(string formula)
{
    private readonly List<(int At, string Text)> insertions = [];

    public void OfCall(string function, IReadOnlyList<Operand> arguments)
    {
        switch (function, arguments)
        {
            case ("ROUND" or "MROUND" or "ROUNDDOWN" or "TRUNC", [var number, ..]):
                Wrap(number, "(", ")*(1+4E-15)");
                break;
            case ("ROUNDUP", [var number, ..]):
                Wrap(number, "(", ")*(1-4E-15)");
                break;
            case ("FLOOR" or "CEILING", [var number, var step]):
                string sign = function == "FLOOR" ? "+" : "-";
                Wrap(number, "(", $"){sign}1E-11*ABS(SIGN({TextOf(number)}))*({TextOf(step)})");
                break;
            case ("INT" or "CONCATENATE" or "MOD", _):
                OfOperands(arguments);
                break;
            case ("VLOOKUP" or "HLOOKUP" or "MATCH", [var sought, ..]):
                OfOperands([sought]);
                break;
        }
    }

    public void OfOperands(IEnumerable<Operand> operands)
    {
        foreach (Operand operand in operands.Where(operand => operand is { IsArithmetic: true, Size: 1 }))
        {
            Wrap(operand, "ROUND(", ",11)");
        }
    }

    /// <summary>Operands are wrapped from the inside out, and so are their insertions at one place.</summary>
    public override string ToString() => insertions
        .Index()
        .OrderByDescending(insertion => insertion.Item.At)
        .ThenBy(insertion => insertion.Item.Text.EndsWith('(') ? insertion.Index : -insertion.Index)
        .Aggregate(formula, (text, insertion) => text.Insert(insertion.Item.At, insertion.Item.Text));

    private string TextOf(Operand operand) => formula[operand.Range.Start..operand.Range.End];

    private void Wrap(Operand operand, string before, string after)
    {
        SymbolRange range = operand.Range;
        insertions.Add((range.Start, before));
        insertions.Add((range.End, after));
    }
}
