using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Common;

/// <summary>Every value that was read, with its unit and its cell. Loads and forces have tables of their own.</summary>
internal static class InputSection
{
    private const int MostCellsNamed = 4;

    private static readonly Text Default = new("default", "по умолчанию");

    public static void Write(SheetWriter sheet, Member member)
    {
        sheet.Section("Input", "Исходные данные");
        WriteValues(sheet, member);
        WriteParticulars(sheet, member);
    }

    /// <summary>The values run on in one paragraph, without their cells.</summary>
    public static void WriteBriefly(SheetWriter sheet, Member member)
    {
        RichText Item(InputValue value) =>
            sheet.Say(value.Field.Name()) + ":\u00A0" + sheet.Say(value.Value).Bold() + (value.IsDefault ? "*" : "");

        sheet.Section("Input", "Исходные данные");
        RichText values = Listed(member).Select(Item).Aggregate((list, item) => list + "; " + item);
        sheet.Add(new Paragraph(values + sheet.Say(". * marks a default.", ". Знак * — принято по умолчанию.")));
        WriteParticulars(sheet, member);
    }

    private static IEnumerable<InputValue> Listed(Member member) =>
        InputListing.Of(member).Where(value => value.Field != Field.Note);

    private static void WriteParticulars(SheetWriter sheet, Member member)
    {
        WriteGuesses(sheet, member);
        if (member is Beam beam)
        {
            WriteLines(sheet, beam);
            WriteConversions(sheet, beam);
        }
    }

    /// <summary>In two halves, side by side.</summary>
    private static void WriteValues(SheetWriter sheet, Member member)
    {
        RichText[][] values = [.. Listed(member).Select(value => Cells(sheet, value))];
        Column[] half =
        [
            sheet.Column("Column", "Столбец", 36, Align.Left),
            sheet.Column("Value", "Значение", 27),
            sheet.Column("Cell", "Ячейка", 24),
        ];
        int rows = (values.Length + 1) / 2;
        RichText[] RowAt(int i) => [.. values[i], .. values.ElementAtOrDefault(rows + i) ?? ["", "", ""]];
        sheet.Table(null, [.. half, .. half], Enumerable.Range(0, rows).Select(RowAt));
    }

    private static RichText[] Cells(SheetWriter sheet, InputValue value)
    {
        string source = value.Cell?.ToString() ?? (value.IsDefault ? Default.In(sheet.Language) : "");
        return [sheet.Say(value.Field.Name()), sheet.Say(value.Value), source];
    }

    /// <summary>A reading quotes the user's own words, so it is plain text and not markup.</summary>
    private static void WriteGuesses(SheetWriter sheet, Member member)
    {
        if (member.Guesses.Count == 0)
        {
            return;
        }

        RichText[] Line(IGrouping<Text, Guess> alike)
        {
            CellRef[] cells = [.. alike.Select(guess => guess.Cell).Distinct()];
            string named = string.Join(", ", cells.Take(MostCellsNamed)) + (cells.Length > MostCellsNamed ? ", …" : "");
            return [alike.Key.In(sheet.Language), named];
        }

        Column[] columns =
        [
            sheet.Column("Read as follows; check it", "Прочитано так; проверьте", 135, Align.Left),
            sheet.Column("Cell", "Ячейка", 40),
        ];
        sheet.Table(null, columns, member.Guesses.GroupBy(guess => guess.Reading).Select(Line));
    }

    private static void WriteLines(SheetWriter sheet, Beam beam)
    {
        IReadOnlyList<InputLine> lines = InputListing.Lines(beam with { Loads = [], Forces = [] });
        if (lines.Count == 0)
        {
            return;
        }

        Column[] columns =
        [
            sheet.Column("Kind", "Вид", 20, Align.Left),
            sheet.Column("Values", "Значения", 125, Align.Left),
            sheet.Column("Cell of its x", "Ячейка x", 30),
        ];
        sheet.Table(null, columns, lines.Select(RichText[] (line) =>
            [sheet.Say(line.Kind), sheet.Say(line.Description), line.Origin?.Cell(Field.X).ToString() ?? ""]));
    }

    private static void WriteConversions(SheetWriter sheet, Beam beam)
    {
        if (beam.Conversions.Count == 0)
        {
            return;
        }

        Column[] columns =
        [
            sheet.Column("Column", "Столбец", 36, Align.Left),
            sheet.Column(
                "As typed × tributary width / γf of a design value = characteristic",
                "Задано × грузовая ширина / γf расчётного значения = нормативная",
                109,
                Align.Left),
            sheet.Column("Cell", "Ячейка", 30),
        ];
        sheet.Table(null, columns, beam.Conversions.Select(RichText[] (conversion) =>
        [
            sheet.Say(conversion.Field.Name()),
            sheet.Say(InputListing.Working(conversion)),
            conversion.Origin.Cell(conversion.Field).ToString(),
        ]));
    }
}
