using System.Text.RegularExpressions;
using ClosedXML.Parser;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>What a file holds as a formula's result.</summary>
internal enum SavedResult : byte
{
    Absent,

    /// <summary>Which is also what a program that cannot calculate writes.</summary>
    ZeroOrEmpty,
    Value,
}

/// <summary>A formula as its file holds it.</summary>
/// <param name="Text">Without the sign of equality. Empty if it is not known.</param>
internal sealed partial record StoredFormula(int Row, int Column, string Text, SavedResult Saved)
{
    /// <summary>The cells that an array formula fills.</summary>
    public Area? Array { get; init; }

    /// <summary>For a formula that is stored once and copied: the cell that its text was written for.</summary>
    public (int Row, int Column)? CopiedFrom { get; init; }

    public Area Cells => Array ?? new Area(Row, Column, Row, Column);

    public CellSource Source => Text switch
    {
        _ when OtherWorkbook.IsMatch(Text) => CellSource.OtherWorkbook,
        _ when ListOfSpans.IsMatch(Text) && Text.AsSpan().TrimStart(" +").ContainsAny('+', '*') =>
            CellSource.SumOfNumbers,
        _ => CellSource.Plain,
    };

    [GeneratedRegex(
        @"\[([0-9]+|[^\[\]]*\.(xls[xmb]?|ods))\]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherWorkbook { get; }

    [GeneratedRegex(@"^[ +]*([1-9][0-9]? *\* *)?[0-9.]+( *\+ *([1-9][0-9]? *\* *)?[0-9.]+)* *$")]
    private static partial Regex ListOfSpans { get; }

    /// <summary>The text with its references moved to its own cell. It must be within the bounds of depth.</summary>
    public string OwnText() => CopiedFrom is (int row, int column)
        ? FormulaConverter.ToA1(FormulaConverter.ToR1C1(Text, row, column), Row, Column)
        : Text;
}
