using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>Walks the rows under a header, past subheadings, totals and repeated headers, and reports the columns that it did not read.</summary>
internal sealed class TableScanner(HeaderRow header, SheetLayout layout, Language language, Action<Problem> report)
{
    private const int WordsOfARemark = 5;

    private readonly Grid grid = header.Grid;
    private readonly HashSet<int> filledColumns = [];

    public IEnumerable<Row> Rows()
    {
        var table = new Table(header, layout, Notation.Of(grid, language), null);
        for (int i = table.FirstDataIndex; i < grid.Rows.Count; i++)
        {
            GridRow cells = grid.Rows[i];
            if (RepeatedHeader(table, i) is { } repeated)
            {
                ReportColumns(table);
                table = new Table(repeated, layout, table.Notation, table);
                i = table.FirstDataIndex - 1;
            }
            else if (HoldsData(table, i))
            {
                NoteFilled(cells);
                yield return new Row(table, cells);
            }
        }

        ReportColumns(table);
    }

    /// <summary>A beam may be named "Beam", so the mark alone does not make a header.</summary>
    private HeaderRow? RepeatedHeader(Table table, int index) =>
        grid.Rows[index][table.Columns.GetValueOrDefault(Field.Mark)] is { Kind: CellKind.Text, Text: { Length: >= 4 } mark } && HeaderNames.Match(mark)?.Field == Field.Mark
        && HeaderRow.At(grid, index) is var row && row.Headings.Count(heading => heading.Match is { } match && match.Field != Field.Note && layout.Has(match.Field)) >= 2 ? row : null;

    private void NoteFilled(GridRow cells)
    {
        foreach (Cell cell in cells.Cells)
        {
            if (!cell.IsDash)
            {
                filledColumns.Add(cell.Column);
            }
        }
    }

    private bool HoldsData(Table table, int index)
    {
        GridRow cells = grid.Rows[index];
        bool IsFilled(int column) => cells[column] is { IsEmpty: false, IsDash: false };
        if (!table.Columns.Any(column => column.Key != Field.Note && IsFilled(column.Value)) && !table.Faulty.Exists(column => IsFilled(column.Heading.Column)))
        {
            return false;
        }

        Cell first = cells.Cells[0];
        bool isAlone = cells.Cells.Length == 1 && first.Kind is CellKind.Text or CellKind.TooLong;
        if (isAlone && grid.MergeAt(first.Row, first.Column) is { } banner && table.Columns.Values.Count(column => banner.Left <= column && column <= banner.Right) > 1)
        {
            return false;
        }

        bool isTotal = Totals.AreIn(table, index);
        bool isRemark = isAlone && (first.Shown.Count(c => c == ' ') + 1 >= WordsOfARemark || first.Shown.Contains(':', StringComparison.Ordinal));
        if (isTotal || isRemark)
        {
            Warn(first, Text.Of($"The row {Spelling.Quote(first.Shown)} is skipped as a remark or a total.", $"Строка {Spelling.Quote(first.Shown)} пропущена как примечание или итог."));
        }

        return !isTotal && !isRemark;
    }

    private void ReportColumns(Table table)
    {
        foreach ((Cell heading, _, Text reason) in table.Faulty)
        {
            report(new Problem(filledColumns.Contains(heading.Column) ? Severity.Error : Severity.Warning, reason, grid.Address(heading.Row, heading.Column)));
        }

        foreach (Cell heading in table.Ignored)
        {
            Warn(heading, Text.Of($"The column {Spelling.Quote(heading.Shown)} is not known and is ignored.", $"Столбец {Spelling.Quote(heading.Shown)} неизвестен и пропущен."));
        }

        foreach (int column in filledColumns.Except(table.Header.Headings.Select(heading => (int)heading.Cell.Column)).Order())
        {
            report(new Problem(Severity.Warning, new("A column without a header is ignored.", "Столбец без заголовка пропущен."), grid.Address(table.Header.Number, column)));
        }

        filledColumns.Clear();
    }

    private void Warn(Cell cell, Text message) => report(new Problem(Severity.Warning, message, grid.Address(cell.Row, cell.Column)));
}
