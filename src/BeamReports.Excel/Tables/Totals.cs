using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>Tells a row of totals from a member that is merely named "Total".</summary>
internal static class Totals
{
    private static readonly HashSet<string> Words = [.. "Total|Totals|Subtotal|Sum|Grand total|Итого|Итог|Всего|Сумма".Split('|').Select(Spelling.Key)];

    public static bool AreIn(Table table, int index)
    {
        GridRow row = table.Grid.Rows[index];
        if (!IsLabelled(row))
        {
            return false;
        }

        int[] filled = [.. table.Columns.Where(column => !column.Key.IsAnyOf(Field.Mark, Field.Note) && row[column.Value] is { IsEmpty: false, IsDash: false }).Select(column => column.Value)];
        if (!new[] { Field.Spans, Field.Type, Field.EndX, Field.Shape }.Any(field => filled.Contains(table.Columns.GetValueOrDefault(field))))
        {
            return true;
        }

        int first = index;
        while (first > table.FirstDataIndex && !IsLabelled(table.Grid.Rows[first - 1]))
        {
            first--;
        }

        List<GridRow> above = table.Grid.Rows[first..index];
        return above.Count > 1 && filled.All(column =>
            NumberIn(table, row[column]) is { } total && Math.Abs(total - above.Sum(other => NumberIn(table, other[column]) ?? 0)) <= 1e-3 * Math.Abs(total));
    }

    private static bool IsLabelled(GridRow row) => row.Cells[0] is { Kind: CellKind.Text, Text: { Length: <= 12 } word } && Words.Contains(Spelling.Key(word));

    private static double? NumberIn(Table table, Cell cell) =>
        cell.IsNumber ? cell.Number : table.Notation.Read(cell.Shown) is { Error: null, Value: (var number, "") } ? number : null;
}
