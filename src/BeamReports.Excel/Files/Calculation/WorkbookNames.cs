using ClosedXML.Parser;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>A table that formulas address by the names of its columns.</summary>
/// <param name="Data">Its cells without the rows of headers and totals.</param>
internal sealed record NamedTable(string Name, string Sheet, Area Data, List<string> Columns);

/// <summary>What the names in a workbook's formulas stand for.</summary>
internal sealed class WorkbookNames
{
    private readonly Dictionary<string, string> definitions = new(StringComparer.OrdinalIgnoreCase);

    public List<NamedTable> Tables { get; } = [];

    public static string Quote(string sheet) => $"'{sheet.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <param name="sheet">Null for a name of the whole workbook.</param>
    public void Define(string? sheet, string name, string formula) => definitions[$"{sheet}!{name}"] = formula;

    public string? Definition(string sheet, string name) =>
        definitions.GetValueOrDefault($"{sheet}!{name}") ?? definitions.GetValueOrDefault($"!{name}");

    /// <param name="table">Null for the table that holds the formula.</param>
    /// <param name="columns">The first and the last; null for all.</param>
    public string? Address(
        FormulaPlace from, string? table, StructuredReferenceArea rows, (string? First, string? Last) columns)
    {
        NamedTable? found = Tables.Find(known => table is null
            ? known.Sheet == from.Sheet && known.Data.Contains(from.Row, from.Column)
            : known.Name.Equals(table, StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            return null;
        }

        Area data = found.Data;
        int left = columns.First is null ? 0 : IndexOf(found, columns.First);
        int right = (columns.Last ?? columns.First) is { } last ? IndexOf(found, last) : data.Width - 1;
        int? row = rows switch
        {
            StructuredReferenceArea.ThisRow when data.Contains(from.Row, data.Left) => from.Row,
            StructuredReferenceArea.Totals => data.Bottom + 1,
            _ => null,
        };
        bool isData = rows is StructuredReferenceArea.None or StructuredReferenceArea.Data;
        if (left < 0 || right < 0 || (row is null && !isData))
        {
            return null;
        }

        var area = Area.Between((row ?? data.Top, data.Left + left), (row ?? data.Bottom, data.Left + right));
        return $"{Quote(found.Sheet)}!{(area.IsOneCell ? Area.AddressOf(area.Top, area.Left) : area)}";
    }

    private static int IndexOf(NamedTable table, string column) =>
        table.Columns.FindIndex(name => name.Equals(column, StringComparison.OrdinalIgnoreCase));
}
