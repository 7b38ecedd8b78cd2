using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;

namespace BeamReports.Excel.Tables;

/// <summary>Finds the rows of data of a table, and tells once what is wrong with each of its columns.</summary>
internal static class TableRows
{
    public static List<SourceRow> Of(SheetTable table, Action<Problem> report)
    {
        List<SourceRow> found = [];
        List<GridRow> rows = table.View.Grid.Rows;
        for (int i = table.Area.Header.DataIndex; i < table.Area.EndIndex; i++)
        {
            RowKind kind = RowKinds.Of(table, i);
            if (kind == RowKind.Data)
            {
                found.Add(new SourceRow(table, rows[i], found.LastOrDefault()));
            }
            else if (kind == RowKind.Remark)
            {
                report(Skipped(table, rows[i].Cells[0]));
            }
        }

        foreach (TableColumn column in table.All)
        {
            column.FilledRows = found.Count(row => row.IsFilled(column));
            column.Told = ProblemOf(table, column);
            if (column.Told is { } problem)
            {
                report(problem);
            }
        }

        return found;
    }

    /// <summary>A fault of a column, with the count of the rows that it touches.</summary>
    public static Text WithCount(Text fault, int rows) =>
        Text.Of($"{fault} Rows affected: {rows}.", $"{fault} Затронуто строк: {rows}.");

    /// <summary>The template folds its rare columns away, as one group under a button that is in plain view.</summary>
    private static bool IsFolded(SheetTable table, TableColumn column)
    {
        TableColumn[] rare = [.. table.Layout.Rare.SelectMany(use => table.Holding(use.Field))];
        return 2 * rare.Length > table.Layout.Rare.Length && rare.Contains(column)
            && rare.All(other => table.View.IsColumnHidden(other.Number));
    }

    private static Problem Skipped(SheetTable table, Cell first)
    {
        Text text = Spelling.Quote(first.Shown);
        Text message = Text.Of(
            $"The row {text} is skipped as a remark or a total.", $"Строка {text} пропущена как примечание или итог.");
        return new Problem(Severity.Warning, message, table.View.Address(first));
    }

    private static Problem? ProblemOf(SheetTable table, TableColumn column)
    {
        CellRef header = table.View.Address(column.Heading.Cell);
        if (column.FilledRows == 0)
        {
            return column.Fault is null ? null : new Problem(Severity.Warning, column.Fault, header);
        }

        if (column.Meaning is null)
        {
            Severity severity = column.Fault is null ? Severity.Warning : Severity.Error;
            return new Problem(severity, WithCount(ColumnReadings.Of(column), column.FilledRows), header);
        }

        if (column.Role == Role.Harmless || !table.View.IsColumnHidden(column.Number) || IsFolded(table, column))
        {
            return null;
        }

        Text name = Spelling.Quote(column.Heading.Title);
        Text hidden = Text.Of(
            $"The column {name} is hidden. It was read all the same.", $"Столбец {name} скрыт. Он всё равно прочитан.");
        return new Problem(Severity.Warning, hidden, header);
    }
}
