using BeamReports.Excel.Files;
using BeamReports.Excel.Reading;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Editing;

/// <summary>
/// A decimal comma outside quotes moves the rest of a CSV row to the right. If the row ends in empty fields, a
/// workbook made of it would not show that, so a note is put beyond the header. Unread, it keeps the beam from passing.
/// </summary>
internal static class SlippedRows
{
    private static readonly Text Note = new(
        "In the CSV file this row had more fields than the header. Check its values, then clear this cell.",
        "В файле CSV полей в этой строке больше, чем в заголовке. Проверьте её значения и очистите эту ячейку.");

    public static Grid Noted(Grid grid, Language language)
    {
        if (grid.Csv is not { Separator: ',' } csv)
        {
            return grid;
        }

        var noted = new Grid(grid.Name, new Budget()) { Csv = csv };
        foreach (Cell cell in grid.Rows.SelectMany(row => row.Cells.ToArray()))
        {
            noted.Add(cell.Row, cell.Column, cell);
        }

        IEnumerable<TableArea> tables = new SheetFinder([grid]).Tables.Select(table => table.Area);
        foreach ((int row, int column) in tables.SelectMany(table => PlacesOfNotes(table, csv)).Distinct())
        {
            noted.Add(row, column, Cell.OfText(Note.In(language)));
        }

        return noted;
    }

    private static IEnumerable<(int Row, int Column)> PlacesOfNotes(TableArea table, CsvShape csv)
    {
        if (table.View.IsTurned)
        {
            return [];
        }

        int width = Math.Max(csv.Widths[table.Header.Number], table.Header.Headings[^1].Column);
        return table.Rows
            .Where(row => csv.Widths[row.Number] > width && row.Cells[^1].Column <= width)
            .Select(row => (row.Number, width + 1));
    }
}
