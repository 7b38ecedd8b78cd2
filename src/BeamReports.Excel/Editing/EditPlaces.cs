using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;

namespace BeamReports.Excel.Editing;

/// <summary>A new value for a cell.</summary>
/// <param name="Sheet">Its place among the sheets, from 0.</param>
internal sealed record CellChange(int Sheet, int Row, int Column, string Value)
{
    /// <summary>The cell's number format shows a unit, which a typed number is meant in.</summary>
    public bool KeepsFormat { get; init; }

    /// <summary>For a cell of an added column: the cell whose look it takes.</summary>
    public (int Row, int Column)? Like { get; init; }
}

/// <summary>Finds the cell of each edit, and adds a column to a table that lacks the one that is edited.</summary>
internal sealed class EditPlaces(IReadOnlyList<Grid> grids, Language language)
{
    private readonly Dictionary<(int Sheet, int Row, int Column), CellChange> changes = [];
    private readonly Dictionary<(int Sheet, int HeaderRow, Text Name), int> added = [];

    public IReadOnlyCollection<CellChange> Changes => changes.Values;

    public void Add(CellEdit edit, Origin? row)
    {
        if (edit.Cell is not { } cell)
        {
            AddInNewColumn(edit, row ?? throw NoSuchCell(null));
            return;
        }

        int sheet = SheetOf(cell.Sheet);
        if (!ClosedXML.Excel.XLHelper.IsValidA1Address(cell.Address))
        {
            throw NoSuchCell(cell);
        }

        (int Row, int Column) place = Area.Place(cell.Address);
        if (grids[sheet].MergeAt(place.Row, place.Column) is { } merge)
        {
            place = (merge.Top, merge.Left);
        }

        bool showsUnit = grids[sheet][place.Row, place.Column].FormatWords is not null;
        Keep(new CellChange(sheet, place.Row, place.Column, edit.Value) { KeepsFormat = showsUnit });
    }

    private static RefusedFileException NoSuchCell(CellRef? cell) =>
        new(new Text("The workbook has no such cell.", "В книге нет такой ячейки."), cell);

    private int SheetOf(string name) => grids.Select(grid => grid.Name).ToList().IndexOf(name) is >= 0 and int index
        ? index
        : throw NoSuchCell(new CellRef(name, "A1"));

    private void Keep(CellChange change) => changes[(change.Sheet, change.Row, change.Column)] = change;

    /// <summary>The new column is the first that is empty all the way down.</summary>
    private void AddInNewColumn(CellEdit edit, Origin row)
    {
        int sheet = SheetOf(row.Sheet), header = HeaderRowOf(grids[sheet], row), last = row.Columns.Values.Max();
        if (!added.TryGetValue((sheet, header, edit.Column), out int column))
        {
            int filled = grids[sheet].Rows.Where(cells => cells.Number >= header).Max(cells => cells.Cells[^1].Column);
            column = filled + 1 + added.Keys.Count(key => key.Sheet == sheet && key.HeaderRow == header);
            added[(sheet, header, edit.Column)] = column;
            Keep(new CellChange(sheet, header, column, edit.Column.In(language)) { Like = (header, last) });
        }

        Keep(new CellChange(sheet, row.Row, column, edit.Value) { Like = (row.Row, last) });
    }

    private static int HeaderRowOf(Grid grid, Origin row) => grid.Rows
        .TakeWhile(cells => cells.Number < row.Row)
        .LastOrDefault(cells => row.Columns.Count(column => Names(cells[column.Value], column.Key)) > 1)
        .Number;

    private static bool Names(Cell header, Field field) => HeaderNames.Match(header.Shown)?.Field == field;
}
