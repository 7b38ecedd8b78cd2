using ClosedXML.Excel;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>What a range holds that bears on the formulas that read it.</summary>
internal sealed class RangeFacts(FormulaSheet sheet, Area area, WorkbookFormulas formulas)
{
    /// <summary>A range with more doubtful formulas than this is not worth the memory of keeping it.</summary>
    public const int MostKept = 1000;

    private bool? hasLocalText;

    public FormulaSheet Sheet => sheet;

    /// <summary>The formulas in it that have to be computed first.</summary>
    public List<StoredFormula> Doubtful { get; } = [.. FormulasIn(sheet, area).Where(formulas.IsDoubtful)];

    /// <summary>Ask once its formulas are computed. To ClosedXML a raised footnote is one more digit.</summary>
    public bool HasLocalText(IXLWorksheet values) => hasLocalText ??= area.Places()
        .Select(place => values.Cell(place.Row, place.Column))
        .Where(cell => cell.DataType == XLDataType.Text)
        .Any(cell => LocalText.MayBeNumber(cell.GetText()) || (cell.HasRichText && !cell.GetText().Any(char.IsLetter)));

    /// <summary>Filtered rows and other subtotals, of which ClosedXML is not told.</summary>
    public bool HasWhatSubtotalSkips() =>
        Enumerable.Range(area.Top, area.Height).Any(sheet.Grid.IsRowHidden)
        || FormulasIn(sheet, area).Any(other => other.Text.Contains("SUBTOTAL", StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<StoredFormula> FormulasIn(FormulaSheet sheet, Area area) =>
        area.Places().Select(place => sheet.FormulaAt(place.Row, place.Column)).OfType<StoredFormula>();
}
