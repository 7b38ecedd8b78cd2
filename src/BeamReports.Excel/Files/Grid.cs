using System.Runtime.InteropServices;

namespace BeamReports.Excel.Files;

/// <summary>The filled cells of one row, from left to right.</summary>
internal readonly struct GridRow(List<Cell> all, int start, int count)
{
    public int Number => all[start].Row;

    public Span<Cell> Cells => CollectionsMarshal.AsSpan(all).Slice(start, count);

    public Cell this[int column] => IndexOf(column) is >= 0 and int index ? Cells[index] : default;

    public int IndexOf(int column) => Cells.BinarySearch(new ByColumn(column));

    private readonly struct ByColumn(int column) : IComparable<Cell>
    {
        public int CompareTo(Cell other) => column - other.Column;
    }
}

/// <summary>The filled cells of a sheet, whatever the format of its file.</summary>
internal sealed class Grid(string name, Budget budget)
{
    private readonly List<Cell> cells = [];
    private readonly List<Area> merges = [];
    private readonly Dictionary<int, Area[]> mergesByColumn = [];
    private readonly HashSet<int> hiddenRows = [];
    private readonly HashSet<int> hiddenColumns = [];
    private readonly Dictionary<(int Row, int Column), (string? Text, Func<int[]> Feeders)> formulas = [];
    private List<GridRow>? rows;
    private bool isInOrder = true;

    public string Name => name;

    public bool IsHidden { get; init; }

    /// <summary>Set for a CSV file, whose rows can slip against the header.</summary>
    public CsvShape? Csv { get; init; }

    /// <summary>The rows that hold anything, from the top. Cells cannot be added once this is read.</summary>
    public List<GridRow> Rows => rows ??= SplitIntoRows();

    public IReadOnlyList<Area> Merges => merges;

    public Cell this[int row, int column] => RowAt(row) is { } found ? found[column] : default;

    public CellRef Address(int row, int column) => CellRef.At(name, row, column);

    public void Add(int row, int column, Cell cell)
    {
        if (cell.IsEmpty)
        {
            return;
        }

        if (row < 1 || column is < 1 or > Area.LastColumn)
        {
            throw new InvalidDataException("A cell lies outside the sheet.");
        }

        budget.SpendCell();
        cell = cell with { Row = row, Column = (short)column };
        isInOrder &= cells.Count == 0 || Place(cells[^1]) < Place(cell);
        cells.Add(cell);
    }

    public void Hide(int row)
    {
        budget.SpendCell();
        hiddenRows.Add(row);
    }

    public void HideColumn(int column)
    {
        budget.SpendCell();
        hiddenColumns.Add(column);
    }

    /// <param name="text">Null where the formula cannot be written into this one cell as it stands.</param>
    /// <param name="feeders">Asked only on demand, as it has to parse the formula.</param>
    public void SetFormula(int row, int column, string? text, Func<int[]> feeders) =>
        formulas[(row, column)] = (text, feeders);

    public bool HasFormula(int row, int column) => formulas.ContainsKey((row, column));

    public string? FormulaOf(int row, int column) => formulas.GetValueOrDefault((row, column)).Text;

    public void Merge(Area area)
    {
        budget.SpendCell();
        merges.Add(area);
    }

    public bool IsRowHidden(int row) => hiddenRows.Contains(row);

    public bool IsColumnHidden(int column) => hiddenColumns.Contains(column);

    /// <summary>The columns of this sheet that the cell's formula names. Empty if it holds no formula.</summary>
    public int[] ColumnsFeeding(int row, int column) =>
        formulas.GetValueOrDefault((row, column)).Feeders?.Invoke() ?? [];

    public Area? MergeAt(int row, int column)
    {
        if (merges.Count == 0)
        {
            return null;
        }

        if (!mergesByColumn.TryGetValue(column, out Area[]? crossing))
        {
            crossing = [.. merges.Where(area => area.Left <= column && column <= area.Right).OrderBy(area => area.Top)];
            mergesByColumn[column] = crossing;
        }

        int index = crossing.AsSpan().BinarySearch(new ByRow(row));
        return index < 0 ? null : crossing[index];
    }

    private static long Place(Cell cell) => ((long)cell.Row << 16) + cell.Column;

    private GridRow? RowAt(int row) =>
        CollectionsMarshal.AsSpan(Rows).BinarySearch(new ByRow(row)) is >= 0 and int index ? Rows[index] : null;

    private List<GridRow> SplitIntoRows()
    {
        if (!isInOrder)
        {
            cells.Sort((a, b) => Place(a).CompareTo(Place(b)));
        }

        List<GridRow> found = [];
        for (int start = 0, end = 1; start < cells.Count; end++)
        {
            if (end == cells.Count || cells[end].Row != cells[start].Row)
            {
                found.Add(new GridRow(cells, start, end - start));
                start = end;
            }
            else if (cells[end].Column == cells[end - 1].Column)
            {
                throw Refusals.Damaged();
            }
        }

        return found;
    }

    private readonly struct ByRow(int row) : IComparable<GridRow>, IComparable<Area>
    {
        public int CompareTo(GridRow other) => row.CompareTo(other.Number);

        public int CompareTo(Area? other) => row < other!.Top ? -1 : row > other.Bottom ? 1 : 0;
    }
}
