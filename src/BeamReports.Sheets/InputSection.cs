using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets;

/// <summary>Every value that was read, with its unit and its cell. The loads have a table of their own.</summary>
internal static class InputSection
{
    private static readonly Text Default = new("default", "по умолчанию");

    public static void Write(SheetWriter sheet, Member member)
    {
        sheet.Section("Input", "Исходные данные");
        RichText[][] values = [.. InputListing.Of(member).Where(value => value.Field != Field.Note).Select(value => Cells(sheet, value))];
        Column[] half = [sheet.Column("Column", "Столбец", 36, Align.Left), sheet.Column("Value", "Значение", 27), sheet.Column("Cell", "Ячейка", 24)];
        int rows = (values.Length + 1) / 2;
        sheet.Table(null, [.. half, .. half], Enumerable.Range(0, rows).Select(RichText[] (i) => [.. values[i], .. values.ElementAtOrDefault(rows + i) ?? ["", "", ""]]));

        if (member is Beam beam && beam.Joints.Count + beam.Segments.Count > 0)
        {
            sheet.Table(
                null,
                [sheet.Column("Kind", "Вид", 20, Align.Left), sheet.Column("Values", "Значения", 125, Align.Left), sheet.Column("Cell of its x", "Ячейка x", 30)],
                InputListing.Lines(beam with { Loads = [] }).Select(RichText[] (line) =>
                    [sheet.Say(line.Kind), sheet.Say(line.Description), line.Origin?.Cell(Field.X).ToString() ?? ""]));
        }
    }

    private static RichText[] Cells(SheetWriter sheet, InputValue value) =>
        [sheet.Say(value.Field.Name()), sheet.Say(value.Value), value.Cell?.ToString() ?? (value.IsDefault ? Default.In(sheet.Language) : "")];
}
