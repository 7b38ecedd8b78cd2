using BeamReports.Excel.Files;

namespace BeamReports.Excel.Editing;

/// <summary>A new value for a cell.</summary>
/// <param name="Sheet">Its place among the sheets, from 0.</param>
internal sealed record CellChange(int Sheet, int Row, int Column, string Value)
{
    public bool IsMarked { get; init; }

    /// <summary>The cell's number format shows a unit, which a typed number is meant in.</summary>
    public bool KeepsFormat { get; init; }

    /// <summary>For a cell of an added column: the cell whose look it takes.</summary>
    public (int Row, int Column)? Like { get; init; }

    /// <summary>The merged range that it lay in, and that is taken apart.</summary>
    public Area? Parts { get; init; }
}

/// <summary>Finds the cell of each edit, and adds a column to a table that lacks the one that is edited.</summary>
internal sealed class EditPlaces(IReadOnlyList<Grid> grids, Language language)
{
    private readonly Dictionary<(int Sheet, int Row, int Column), CellChange> changes = [];
    private readonly Dictionary<(int Sheet, int HeaderRow, Text Name), int> added = [];

    public void Add(CellEdit edit, Origin? row, bool isMarked)
    {
        if (edit.Cell is not { } cell)
        {
            AddInNewColumn(edit, row ?? throw NoSuchCell(null), isMarked);
            return;
        }

        if (!ClosedXML.Excel.XLHelper.IsValidA1Address(cell.Address))
        {
            throw NoSuchCell(cell);
        }

        (int Row, int Column) place = Area.Place(cell.Address);
        Keep(new CellChange(SheetOf(cell.Sheet), place.Row, place.Column, edit.Value) { IsMarked = isMarked });
    }

    /// <summary>
    /// Edits that agree go into the one cell of their merged range; edits that differ take it apart. An edit that
    /// types what its cell holds is dropped.
    /// </summary>
    public List<CellChange> Changes()
    {
        List<CellChange> placed = [];
        foreach (var same in changes.Values.GroupBy(change => (change.Sheet, Range: RangeOf(change))))
        {
            Area range = same.Key.Range;
            if (same.DistinctBy(change => change.Value).Skip(1).Any())
            {
                placed.AddRange(same.Select(change => change with { Parts = range }));
            }
            else if (same.First() with { Row = range.Top, Column = range.Left } is var change && IsNew(change))
            {
                bool showsUnit = grids[change.Sheet][change.Row, change.Column].FormatWords is not null;
                placed.Add(change with { KeepsFormat = showsUnit });
            }
        }

        return placed;
    }

    private static RefusedFileException NoSuchCell(CellRef? cell) =>
        new(new Text("The workbook has no such cell.", "В книге нет такой ячейки."), cell);

    private Area RangeOf(CellChange change) => grids[change.Sheet].MergeAt(change.Row, change.Column)
        ?? new Area(change.Row, change.Column, change.Row, change.Column);

    private bool IsNew(CellChange change)
    {
        Grid grid = grids[change.Sheet];
        return grid[change.Row, change.Column] is not { Kind: CellKind.Text, Source: CellSource.Plain } cell
            || cell.Text != change.Value
            || grid.HasFormula(change.Row, change.Column);
    }

    private int SheetOf(string name) => grids.Select(grid => grid.Name).ToList().IndexOf(name) is >= 0 and int index
        ? index
        : throw NoSuchCell(new CellRef(name, "A1"));

    private void Keep(CellChange change) => changes[(change.Sheet, change.Row, change.Column)] = change;

    private void AddInNewColumn(CellEdit edit, Origin row, bool isMarked)
    {
        int sheet = SheetOf(row.Sheet);
        if (!added.TryGetValue((sheet, row.HeaderRow, edit.Column), out int column))
        {
            int earlier = added.Keys.Count(key => key.Sheet == sheet && key.HeaderRow == row.HeaderRow);
            column = LastUsedColumn(grids[sheet], row) + 1 + earlier;
            added[(sheet, row.HeaderRow, edit.Column)] = column;
            Keep(InTable(row.HeaderRow, edit.Column.In(language)));
        }

        Keep(InTable(row.Row, edit.Value));

        CellChange InTable(int line, string value)
        {
            int last = row.Columns.Values.Max();
            CellChange change = row.IsTurned
                ? new(sheet, column, line, value) { Like = (last, line) }
                : new(sheet, line, column, value) { Like = (line, last) };
            return change with { IsMarked = isMarked };
        }
    }

    /// <summary>From the table's header down, a merged range included. In a turned table it is a row.</summary>
    private static int LastUsedColumn(Grid grid, Origin row)
    {
        if (row.IsTurned)
        {
            return grid.Merges.Select(merge => merge.Bottom).Append(grid.Rows[^1].Number).Max();
        }

        IEnumerable<Area> merges = grid.Merges.Where(merge => merge.Bottom >= row.HeaderRow);
        IEnumerable<GridRow> rows = grid.Rows.Where(cells => cells.Number >= row.HeaderRow);
        return rows.Select(cells => (int)cells.Cells[^1].Column).Concat(merges.Select(merge => merge.Right)).Max();
    }
}
