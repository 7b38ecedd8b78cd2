using System.Globalization;
using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>The rows that head a table: up to three tiers of names, a row of units and one of column numbers.</summary>
internal sealed class HeaderBlock
{
    private const int MostTiers = 3;

    private readonly Grid grid;
    private readonly List<GridRow> tiers;
    private readonly int markColumn;
    private readonly GridRow? unitRow;

    /// <param name="index">Of the row that holds the mark's header, in <see cref="Grid.Rows"/>.</param>
    /// <param name="firstFree">The first row that belongs to no earlier table.</param>
    public HeaderBlock(SheetView view, int index, int firstFree)
    {
        View = view;
        grid = view.Grid;
        tiers = [grid.Rows[index]];
        markColumn = Array.Find(tiers[0].Cells.ToArray(), NamesRow).Column;
        DataIndex = index + 1;
        while (tiers.Count < MostTiers && DataIndex < grid.Rows.Count && IsLowerTier(grid.Rows[DataIndex]))
        {
            tiers.Add(grid.Rows[DataIndex++]);
        }

        for (int last = Math.Min(grid.Rows.Count, DataIndex + 3); DataIndex < last; DataIndex++)
        {
            if (unitRow is null && HoldsUnits(grid.Rows[DataIndex]))
            {
                unitRow = grid.Rows[DataIndex];
            }
            else if (!HoldsColumnNumbers(grid.Rows[DataIndex]))
            {
                break;
            }
        }

        FirstIndex = index;
        IEnumerable<int> columns = tiers.SelectMany(tier => tier.Cells.ToArray()).Select(cell => (int)cell.Column);
        GridRow[] over = [.. RowsOver(index, firstFree)];
        Headings = [.. columns.Distinct().Order().Select(column => HeadingOf(column, over))];
    }

    public SheetView View { get; }

    public int FirstIndex { get; }

    /// <summary>The first row under it.</summary>
    public int DataIndex { get; }

    /// <summary>The number of its last row of names.</summary>
    public int Number => tiers[^1].Number;

    public bool HasUnitRow => unitRow is not null;

    public ColumnHeading[] Headings { get; }

    public static bool NamesRow(Cell cell) => cell.Kind == CellKind.Text && new ColumnHeading(cell, [], "").NamesRow;

    private static bool IsUnit(string text) => UnitInText.Of(text) is { Units: not null } found
        && !found.Words.Any(char.IsLetterOrDigit);

    private static bool IsKnown(string text) =>
        HeaderNames.Match(text) is not null || new HeaderWords([text]) is { HasUnknownWord: false, All.Count: > 0 };

    private static bool HoldsColumnNumbers(GridRow row)
    {
        int[] numbers = [.. row.Cells.ToArray().Select(ColumnNumber)];
        return numbers is [>= 0, _, _, ..] && numbers.Index().All(number => number.Item == numbers[0] + number.Index);

        static int ColumnNumber(Cell cell) =>
            int.TryParse(cell.Shown.Trim('(', ')'), CultureInfo.InvariantCulture, out int number) ? number : -1;
    }

    /// <summary>Under the mark there is nothing, or a label such as "Ед. изм.".</summary>
    private bool HasNoMark(GridRow row) => row[markColumn] is { IsEmpty: true } or { IsDash: true }
        || Vocabulary.Find(new HeaderWords([row[markColumn].Shown]))?.Role is Role.Units or Role.Drawing;

    private bool IsLowerTier(GridRow row)
    {
        Cell[] cells = [.. row.Cells.ToArray().Where(cell => cell.Column != markColumn && !cell.IsDash)];
        if (row.Number != tiers[^1].Number + 1 || cells.Any(IsValue) || !HasNoMark(row))
        {
            return false;
        }

        bool isBanner = cells is [var only] && grid.MergeAt(only.Row, only.Column) is { } merge
            && tiers[0].Cells.ToArray().Count(cell => merge.Left <= cell.Column && cell.Column <= merge.Right) > 1;
        return !isBanner && cells.Any(cell => !IsUnit(cell.Shown) && !IsPieces(cell) && IsKnown(cell.Shown));

        static bool IsValue(Cell cell) => cell.StartsWithDigit && (cell.IsNumber || !IsKnown(cell.Shown));

        bool IsPieces(Cell cell) => Spelling.Key(cell.Shown) is "ШT" or "PCS" && !tiers[^1][cell.Column].IsEmpty;
    }

    /// <summary>Unknown units still make such a row, lest their columns be read in the default ones.</summary>
    private bool HoldsUnits(GridRow row)
    {
        Cell[] cells = [.. row.Cells.ToArray().Where(cell => cell.Column != markColumn && !cell.IsDash)];
        if (cells.Any(cell => cell.StartsWithDigit))
        {
            return false;
        }

        int units = cells.Count(cell => Measure.ParseList(cell.Shown) is not null);
        return markColumn > 0 && HasNoMark(row) ? units > 0 || cells.Length > 1 : 2 * units > cells.Length;
    }

    private IEnumerable<GridRow> RowsOver(int index, int firstFree)
    {
        int count = Math.Max(1, MostTiers - tiers.Count);
        for (int i = index - 1; i >= Math.Max(firstFree, index - count); i--)
        {
            if (grid.Rows[i].Number != grid.Rows[i + 1].Number - 1)
            {
                yield break;
            }

            yield return grid.Rows[i];
        }
    }

    private ColumnHeading HeadingOf(int column, GridRow[] over)
    {
        List<Cell> cells = [];
        foreach ((int level, GridRow tier) in tiers.Index())
        {
            bool isLabel = level > 0 && column == markColumn;
            Cell cell = tier[column].IsEmpty && level < tiers.Count - 1 ? GroupAt(level, column) : tier[column];
            if (!cell.IsEmpty && !isLabel && (level == 0 || !cell.IsDash))
            {
                cells.Add(cell with { Column = (short)column });
            }
        }

        string unit = unitRow is { } row && column != markColumn && !row[column].IsDash ? row[column].Shown : "";
        if (cells.Count > 1 && IsUnit(cells[^1].Shown))
        {
            unit = cells[^1].Shown;
            cells.RemoveAt(cells.Count - 1);
        }

        Cell name = cells.Count > 0 ? cells[^1] : new Cell { Row = Number, Column = (short)column };
        string[] groups = [.. cells.SkipLast(1).Select(cell => cell.Shown)];
        string[] above = [.. over.Select(line => TextOver(line, column)).Where(text => text.Length > 0).Reverse()];
        if (above.Length > 0 && above.All(IsKnown))
        {
            var joined = new ColumnHeading(name, [.. above, .. groups], unit);
            if (Vocabulary.Find(joined.Words) is not null)
            {
                return joined;
            }
        }

        return new ColumnHeading(name, groups, unit) { Above = above.LastOrDefault("") };
    }

    /// <summary>The name of a group that is merged over the column or, with no merges, is typed to its left.</summary>
    private Cell GroupAt(int level, int column)
    {
        GridRow tier = tiers[level];
        if (grid.MergeAt(tier.Number, column) is { } merge)
        {
            return merge.Top == tier.Number ? tier[merge.Left] : default;
        }

        Cell left = tier.Cells.ToArray().LastOrDefault(cell => cell.Column < column);
        bool isCutOff = tiers.Take(level).Any(upper => HasCellIn(upper, left.Column + 1, column));
        bool isGroup = !left.IsEmpty && left.Column != markColumn && grid.MergeAt(left.Row, left.Column) is null
            && tiers[level + 1][left.Column] is { IsEmpty: false } below && !IsUnit(below.Shown);
        return isGroup && !isCutOff ? left : default;
    }

    private static bool HasCellIn(GridRow row, int first, int last) =>
        row.Cells.ToArray().Any(cell => first <= cell.Column && cell.Column <= last);

    /// <summary>What covers the mark's column too is the title, and no group.</summary>
    private string TextOver(GridRow row, int column)
    {
        if (grid.MergeAt(row.Number, column) is { } merge)
        {
            bool isBanner = merge.Left <= markColumn && markColumn <= merge.Right;
            return isBanner ? "" : grid[merge.Top, merge.Left].Shown;
        }

        Cell cell = row[column];
        if (cell.IsEmpty && IsLoad(tiers[0][column]) && IsLoad(tiers[0][column - 1]))
        {
            return grid.MergeAt(row.Number, column - 1) is null ? TextOver(row, column - 1) : "";
        }

        return cell.Kind == CellKind.Text && column != markColumn ? cell.Shown : "";

        static bool IsLoad(Cell name) =>
            new ColumnHeading(name, [], "").Meaning is { Role: Role.Load } or { Field.IsLoad: true };
    }
}
