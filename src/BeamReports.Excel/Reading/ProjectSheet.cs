using System.Globalization;
using BeamReports.Excel.Files;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>
/// Reads the Project sheet: names with their values to the right, or a row of names with values under it.
/// </summary>
internal sealed class ProjectSheet(Grid grid, ProjectReading project, Action<Problem> report)
{
    private static readonly string[] DateFormats = ["d.M.yyyy", "yyyy-MM-dd"];

    public static ProjectReading Read(Grid? grid, DateOnly? saved, Action<Problem> report)
    {
        var project = new ProjectReading { Info = new ProjectInfo { Date = saved } };
        if (grid is not null)
        {
            new ProjectSheet(grid, project, report).ReadRows();
        }

        return project;
    }

    private static ProjectItem? ItemOf(Cell cell) => cell.Kind == CellKind.Text
        ? ProjectItem.All.FirstOrDefault(item => SheetLayout.IsNamed(cell.Shown, item.Name, item.Synonyms))
        : null;

    private static ColumnUse? UseOf(Cell cell) => cell.Kind == CellKind.Text ? ProjectValues.Named(cell.Shown) : null;

    private static bool IsName(Cell cell) => ItemOf(cell) is not null || UseOf(cell) is not null;

    /// <summary>Two names of the title block may be a name and its value, such as "Stage" and "Project".</summary>
    private static bool IsRowOfNames(Cell[] cells) =>
        cells.Count(IsName) >= (cells.Any(cell => UseOf(cell) is not null) ? 2 : 3);

    private static DateOnly? DateOf(Cell cell) =>
        DateOnly.TryParseExact(cell.Shown, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private static Parsed<object> ValueOf(ColumnUse use, Cell cell)
    {
        if (use.Form.Range is not { } range)
        {
            return CellValues.Word(cell.Shown, use.Form);
        }

        // These are factors near 1, so either sign can only be the decimal one.
        var numbers = new Quantities(new Notation(CommaIsDecimal: true, PointIsDecimal: true));
        Parsed<double?> number = numbers.Number(cell, range.Unit);
        Text? fault = number.Error ?? Plausibility.FaultOf(use.Field, use.Form, number.Value!);
        return new Parsed<object>(fault is null ? number.Value : null, fault);
    }

    private void ReadRows()
    {
        int rowOfValues = 0;
        foreach (GridRow row in grid.Rows.Take(HeaderNames.RowsSearched).Where(row => row.Number != rowOfValues))
        {
            Cell[] cells = row.Cells.ToArray();
            int at = Array.FindIndex(cells, IsName);
            if (at < 0 && cells.Length > 1 && HeaderNames.Match(cells[1].Shown)?.Field != Field.Value)
            {
                Text name = Spelling.Quote(cells[0].Shown);
                Warn(cells[0], Text.Of(
                    $"{name} is not a name of the title block and is ignored.",
                    $"{name} не относится к основной надписи и пропущено."));
            }
            else if (IsRowOfNames(cells))
            {
                rowOfValues = row.Number + 1;
                Array.ForEach(cells, name => Set(name, grid[rowOfValues, name.Column]));
            }
            else if (at >= 0 && at + 1 < cells.Length)
            {
                Set(cells[at], cells[at + 1]);
            }
        }
    }

    private void Set(Cell name, Cell value)
    {
        if (value.IsEmpty)
        {
            return;
        }

        if (ItemOf(name) is { } item)
        {
            SetTitle(item, value);
        }
        else if (UseOf(name) is { } use && !value.IsDash)
        {
            SetForBeams(use, value);
        }
    }

    private void SetTitle(ProjectItem item, Cell value)
    {
        if (CellFaults.Of(value, Field.Note) is { } fault)
        {
            Warn(value, Text.Join(": ", [item.Name, fault]));
        }
        else if (item == ProjectItem.Date && DateOf(value) is { } date)
        {
            project.Info = project.Info with { Date = date };
        }
        else
        {
            project.Info = item.Set(project.Info, value.Shown);
        }
    }

    private void SetForBeams(ColumnUse use, Cell cell)
    {
        CellRef address = grid.Address(cell.Row, cell.Column);
        Parsed<object> value = CellFaults.Of(cell, use.Field) is { } fault ? new(null, fault) : ValueOf(use, cell);
        if (value.Error is null)
        {
            project.Add(use, value.Value!, address);
        }
        else
        {
            project.Unread.Add(new UnreadInput(address, InputFaults.Named(use.Field, value.Error)));
        }
    }

    private void Warn(Cell cell, Text message) =>
        report(new Problem(Severity.Warning, message, grid.Address(cell.Row, cell.Column)));
}
