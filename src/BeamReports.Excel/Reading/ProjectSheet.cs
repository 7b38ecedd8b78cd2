using System.Globalization;
using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Reads the title block's names, each with its value to the right, or a row of names with the values under them.</summary>
internal static class ProjectSheet
{
    private static readonly string[] DateFormats = ["d.M.yyyy", "yyyy-MM-dd"];

    public static ProjectInfo Read(Grid? grid, DateOnly? saved, Action<Problem> report)
    {
        var project = new ProjectInfo { Date = saved };
        int rowOfValues = 0;
        foreach (GridRow row in grid?.Rows.Take(HeaderNames.RowsSearched).Where(row => row.Number != rowOfValues) ?? [])
        {
            Cell[] cells = row.Cells.ToArray();
            int at = Array.FindIndex(cells, cell => ItemOf(cell) is not null);
            if (at < 0 && cells.Length > 1 && HeaderNames.Match(cells[1].Shown)?.Field != Field.Value)
            {
                Text name = Spelling.Quote(cells[0].Shown);
                Warn(cells[0], Text.Of($"{name} is not a name of the title block and is ignored.", $"{name} не относится к основной надписи и пропущено."));
            }
            else if (cells.Count(cell => ItemOf(cell) is not null) > 2)
            {
                rowOfValues = row.Number + 1;
                Array.ForEach(cells, name => Set(name, grid![rowOfValues, name.Column]));
            }
            else if (at >= 0 && at + 1 < cells.Length)
            {
                Set(cells[at], cells[at + 1]);
            }
        }

        return project;

        void Warn(Cell cell, Text message) => report(new Problem(Severity.Warning, message, grid!.Address(cell.Row, cell.Column)));

        void Set(Cell name, Cell value)
        {
            if (ItemOf(name) is not { } item || value.IsEmpty)
            {
                return;
            }

            if (CellFaults.Of(value, Field.Note) is { } fault)
            {
                Warn(value, Text.Join(": ", [item.Name, fault]));
            }
            else
            {
                project = item == ProjectItem.Date && DateOf(value) is { } date ? project with { Date = date } : item.Set(project, value.Shown);
            }
        }
    }

    private static ProjectItem? ItemOf(Cell cell) =>
        cell.Kind == CellKind.Text ? ProjectItem.All.FirstOrDefault(item => SheetLayout.IsNamed(cell.Shown, item.Name, item.Synonyms)) : null;

    private static DateOnly? DateOf(Cell cell) =>
        DateOnly.TryParseExact(cell.Shown, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) ? date : null;
}
