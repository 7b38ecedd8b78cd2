using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;

namespace BeamReports.Excel.Tables;

/// <param name="Match">Null for a name that is not known.</param>
internal sealed record Heading(Cell Cell, HeaderMatch? Match);

/// <summary>The row that names a table's columns, or two rows where groups stand over their columns.</summary>
/// <param name="Index">That of its last row in <see cref="Grid.Rows"/>.</param>
internal sealed record HeaderRow(Grid Grid, int Index, Heading[] Headings, bool HasTwoTiers = false)
{
    public int Number => Grid.Rows[Index].Number;

    public int Known => Headings.Count(heading => heading.Match is not null);

    public bool Has(Field field) => Array.Exists(Headings, heading => heading.Match?.Field == field);

    /// <summary>The first row with the mark and another known name; failing that, the row with the most known names.</summary>
    public static HeaderRow? Find(Grid grid)
    {
        HeaderRow? best = null;
        for (int i = 0; i < Math.Min(grid.Rows.Count, HeaderNames.RowsSearched); i++)
        {
            HeaderRow row = Single(grid, i);
            if (row.Has(Field.Mark) && At(grid, i) is { Known: >= 2 } header)
            {
                return header;
            }

            best = row.Known > (best?.Known ?? 1) ? row : best;
        }

        return best;
    }

    public static HeaderRow At(Grid grid, int index)
    {
        HeaderRow upper = Single(grid, index);
        if (index + 1 == grid.Rows.Count || grid.Rows[index + 1].Number != upper.Number + 1)
        {
            return upper;
        }

        // A second tier has names and no numbers, and leaves the place under the mark empty.
        GridRow next = grid.Rows[index + 1];
        Heading[] lower = Single(grid, index + 1).Headings;
        if (upper.Headings.Any(heading => heading.Match?.Field == Field.Mark && !next[heading.Cell.Column].IsEmpty)
            || lower.Any(heading => heading.Cell.StartsWithDigit) || lower.All(heading => heading.Match is null))
        {
            return upper;
        }

        // Under a known name there may be its unit, which the rows under the header are searched for.
        Heading[] kept = [.. upper.Headings.Where(heading => next[heading.Cell.Column].IsEmpty || (heading.Match is not null && HeaderNames.Match(next[heading.Cell.Column].Shown) is null))];
        HashSet<short> taken = [.. kept.Select(heading => heading.Cell.Column)];
        return new HeaderRow(grid, index + 1, [.. kept.Concat(lower.Where(heading => !taken.Contains(heading.Cell.Column))).OrderBy(heading => heading.Cell.Column)], HasTwoTiers: true);
    }

    /// <summary>The text over a column's name that may state the unit of a group, such as "Нагрузки, тс/м".</summary>
    public string GroupOver(Heading heading)
    {
        (int row, int column) = (heading.Cell.Row - 1, heading.Cell.Column);
        if (Grid.MergeAt(row, column) is { } area)
        {
            bool isBanner = Headings.Any(other => other.Match?.Field == Field.Mark && area.Left <= other.Cell.Column && other.Cell.Column <= area.Right);
            return isBanner ? "" : Grid[area.Top, area.Left].Shown;
        }

        Cell over = HasTwoTiers && heading.Cell.Row == Number ? Grid.Rows[Index - 1].Cells.ToArray().LastOrDefault(cell => cell.Column <= column) : Grid[row, column];
        return over.Kind == CellKind.Text && HeaderNames.Match(over.Shown) is null ? over.Shown : "";
    }

    private static HeaderRow Single(Grid grid, int index) =>
        new(grid, index, [.. grid.Rows[index].Cells.ToArray().Select(cell => new Heading(cell, cell.Kind == CellKind.Text ? HeaderNames.Match(cell.Shown) : null))]);
}
