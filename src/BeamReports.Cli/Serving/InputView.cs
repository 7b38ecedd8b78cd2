using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Excel.Layout;

namespace BeamReports.Cli.Serving;

/// <summary>What the page shows of the input: a member's cells, and how the columns were read.</summary>
internal sealed class InputView(Language language)
{
    /// <summary>The columns that a member's own table could have, and lacks.</summary>
    public static IEnumerable<ColumnUse> Absent(IReadOnlyList<InputRow> rows) => rows is [var own, ..]
        ? UsesOf(own).Where(use => !own.Origin.Columns.ContainsKey(use.Field))
        : [];

    /// <summary>The headers of each kind of table. They are written into the workbook, so in its language.</summary>
    public static Dictionary<string, IEnumerable<string>> Headers(Workbook workbook) => SheetLayout.All.ToDictionary(
        layout => layout.Name.English,
        layout => layout.Columns.Select(use => use.Field.Name().In(workbook.Language)));

    public object Of(ReadColumn column) => new
    {
        Cell = column.Header.ToString(),
        column.Written,
        SheetKind = column.SheetKind.English,
        Reading = column.Reading.In(language),
        State = column.State.ToString().ToLowerInvariant(),
    };

    public object Of(InputRow row) => new
    {
        Title = Text.Of($"{row.Origin.Sheet}, row {row.Origin.Row}", $"{row.Origin.Sheet}, строка {row.Origin.Row}")
            .In(language),
        Cells = row.Cells.Select(cell => new
        {
            Cell = cell.Cell.ToString(),
            Header = cell.FormatWords is { } unit ? $"{cell.Header} ({unit.Trim()})" : cell.Header,
            cell.Value,
            Hint = UsesOf(row).FirstOrDefault(use => use.Field == cell.Field)?.Hint.In(language),
        }),
    };

    public object Of(ColumnUse use) =>
        new { Id = use.Field.Name().English, Name = use.Field.Name().In(language), Hint = use.Hint.In(language) };

    private static IEnumerable<ColumnUse> UsesOf(InputRow row) =>
        SheetLayout.All.Where(layout => layout.Name == row.SheetKind).SelectMany(layout => layout.Columns);
}
