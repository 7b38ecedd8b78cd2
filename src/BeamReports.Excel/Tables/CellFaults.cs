using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>What keeps a cell or a row from being read, whatever it was meant to hold.</summary>
internal static class CellFaults
{
    public static Text? Of(Cell cell, Field field) => cell.Kind switch
    {
        CellKind.Date when field != Field.Note => Complaints.Date(cell.Shown),
        CellKind.Error => Text.Of(
            $"the cell holds the error {cell.Text}. Correct its formula.",
            $"в ячейке ошибка {cell.Text}. Исправьте формулу."),
        CellKind.TooLong => Text.Of(
            $"the text is longer than the limit of {Limits.CellText} characters.",
            $"текст длиннее допустимых {Limits.CellText} знаков."),
        CellKind.Formula when cell.Source == CellSource.OtherWorkbook => new(
            "the formula refers to another workbook and has no saved value. "
            + "Open both in Excel and save this one, or type the value.",
            "формула ссылается на другую книгу и не имеет сохранённого значения. "
            + "Откройте обе книги в Excel и сохраните эту либо впишите значение."),
        CellKind.Formula => Text.Join(" ", [Uncomputed(Spelling.Quote(cell.Shown)), new(
            "Open the workbook in Excel or LibreOffice, recalculate it and save it.",
            "Откройте книгу в Excel или LibreOffice, пересчитайте и сохраните её.")]),
        _ => null,
    };

    /// <summary>Words after the number that are no known unit may still be one.</summary>
    public static Text? OfFormat(Cell cell)
    {
        if (cell.FormatWords is not { } words || !words.Any(char.IsLetter) || Measure.Parse(words) is not null)
        {
            return null;
        }

        Text quoted = Spelling.Quote(words);
        return Text.Of(
            $"the number format shows {quoted}, which is not a known unit. Type the unit in the cell or the header.",
            $"формат числа показывает {quoted}, а такая единица неизвестна. Напишите единицу в ячейке или заголовке.");
    }

    /// <summary>A cell may cover several rows, and columns that have no name of their own.</summary>
    public static Text? OfMerge(SourceRow row, TableColumn column)
    {
        SheetTable table = row.Table;
        if (table.View.Grid.MergeAt(row.Number, column.Number) is not { } merge || merge.Left == merge.Right)
        {
            return null;
        }

        if (table.Area.Headings.Count(heading => merge.Left <= heading.Column && heading.Column <= merge.Right) < 2)
        {
            return null;
        }

        string from = table.View.Address(merge.Top, merge.Left).Address;
        string range = $"{from}:{table.View.Address(merge.Bottom, merge.Right).Address}";
        return Text.Of(
            $"the cells {range} are merged, so it is not clear which column the value is for. Fill each one.",
            $"ячейки {range} объединены, и неясно, к какому столбцу относится значение. Заполните каждую.");
    }

    /// <summary>A separator inside a value moves every later value of the row into the wrong column.</summary>
    public static Problem? OfCsvRow(SheetTable table, int number)
    {
        if (table.View.Grid.Csv is not { } csv)
        {
            return null;
        }

        int width = csv.Widths[number];
        int expected = Math.Max(csv.Widths[table.Area.Header.Number], table.Area.Header.Headings[^1].Column);
        int named = table.Area.Headings[^1].Column;
        bool overflows =
            table.All.Exists(column => column.Number > expected && !table.View.Grid[number, column.Number].IsEmpty);
        if (width > expected && (csv.Separator == ',' || overflows))
        {
            return new Problem(Severity.Error, Text.Join(" ", [Widths(width, expected), new(
                "A value that holds the separator, such as a decimal comma, must be in quotes.",
                "Значение с разделителем внутри, например с десятичной запятой, нужно взять в кавычки.")]));
        }

        return width >= named ? null : new Problem(Severity.Warning, Text.Join(" ", [Widths(width, named), new(
            "The last columns are read as empty; check that no value is missing.",
            "Последние столбцы прочитаны как пустые; проверьте, не пропущено ли значение.")]));
    }

    private static Text Widths(int ofRow, int ofHeader) => Text.Of(
        $"The row has {ofRow} fields and the header {ofHeader}.", $"В строке полей {ofRow}, а в заголовке {ofHeader}.");

    private static Text Uncomputed(Text formula) => Text.Of(
        $"the formula {formula} has no saved value that can be trusted, and cannot be computed here.",
        $"у формулы {formula} нет надёжного сохранённого значения, и вычислить её не удалось.");
}
