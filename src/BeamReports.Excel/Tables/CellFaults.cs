using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>What keeps a cell or a row from being read, whatever it was meant to hold.</summary>
internal static class CellFaults
{
    public static Text? Of(Cell cell, Field field) => cell.Kind switch
    {
        CellKind.Date when field != Field.Note => Complaints.Date(cell.Shown),
        CellKind.Error => Text.Of($"the cell holds the error {cell.Text}. Correct its formula.", $"в ячейке ошибка {cell.Text}. Исправьте формулу."),
        CellKind.TooLong => Text.Of($"the text is longer than the limit of {Limits.CellText} characters.", $"текст длиннее допустимых {Limits.CellText} знаков."),
        CellKind.Formula when cell.Source == CellSource.OtherWorkbook => new(
            "the formula refers to another workbook and has no saved value. Open both in Excel and save this one, or type the value.",
            "формула ссылается на другую книгу и не имеет сохранённого значения. Откройте обе книги в Excel и сохраните эту либо впишите значение."),
        CellKind.Formula => Text.Of(
            $"the formula {Spelling.Quote(cell.Shown)} has no saved value. Open the workbook in Excel or LibreOffice, recalculate it and save it.",
            $"у формулы {Spelling.Quote(cell.Shown)} нет сохранённого значения. Откройте книгу в Excel или LibreOffice, пересчитайте и сохраните её."),
        _ => null,
    };

    /// <summary>A mark or a note may cover several rows, and any cell may cover columns that have no name of their own.</summary>
    public static Text? OfMerge(Cell cell, Area merge, Field field, Table table)
    {
        bool isShared = (merge.Bottom > merge.Top && !field.IsAnyOf(Field.Mark, Field.Note)) || merge.Top <= table.Header.Number
            || table.Header.Headings.Count(heading => merge.Left <= heading.Cell.Column && heading.Cell.Column <= merge.Right) > 1;
        if (cell.IsEmpty || !isShared)
        {
            return null;
        }

        string range = $"{table.Grid.Address(merge.Top, merge.Left).Address}:{table.Grid.Address(merge.Bottom, merge.Right).Address}";
        return Text.Of(
            $"the cells {range} are merged, so it is not clear which of them the value is for. Unmerge them and fill each one.",
            $"ячейки {range} объединены, и неясно, к какой из них относится значение. Отмените объединение и заполните каждую.");
    }

    /// <summary>A separator inside a value moves every later value of the row into the wrong column.</summary>
    public static Problem? OfCsvRow(Table table, GridRow row)
    {
        if (table.Grid.Csv is not { } csv)
        {
            return null;
        }

        (int width, int expected, int named) = (csv.Widths[row.Number], csv.Widths[table.Header.Number], table.Header.Headings[^1].Cell.Column);
        return width > expected && (csv.Separator == ',' || row.Cells[^1].Column > expected) ? new Problem(Severity.Error, Text.Of(
                $"The row has {width} fields and the header {expected}. A value that holds the separator, such as a decimal comma, must be in quotes.",
                $"В строке полей {width}, а в заголовке {expected}. Значение с разделителем внутри, например с десятичной запятой, нужно взять в кавычки."))
            : width < named ? new Problem(Severity.Warning, Text.Of(
                $"The row has {width} fields and the header {named}. The last columns are read as empty; check that no value is missing.",
                $"В строке полей {width}, а в заголовке {named}. Последние столбцы прочитаны как пустые; проверьте, не пропущено ли значение."))
            : null;
    }
}
