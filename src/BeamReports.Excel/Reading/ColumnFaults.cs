using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Finds the errors that one column causes in row after row, and makes each a single problem.</summary>
internal sealed class ColumnFaults
{
    private const int FewestAlike = 3;

    private readonly Dictionary<(SheetTable Table, TableColumn Column, Text Message), List<Problem>> alike = [];

    public void Note(Draft draft, IEnumerable<Problem> errors)
    {
        Dictionary<CellRef, (SheetTable, TableColumn)>? places = null;
        foreach (Problem error in errors.Where(error => error.Cell is not null))
        {
            places ??= PlacesOf(draft);
            if (places.TryGetValue(error.Cell!, out (SheetTable Table, TableColumn Column) place))
            {
                var key = (place.Table, place.Column, error.Message);
                alike.TryAdd(key, []);
                alike[key].Add(error);
            }
        }
    }

    /// <summary>For each such error, the problem at the header that stands for it.</summary>
    public Dictionary<Problem, Problem> Folded()
    {
        Dictionary<Problem, Problem> folded = [];
        foreach (((SheetTable table, TableColumn column, Text message), List<Problem> errors) in alike)
        {
            // The error of a column that the table lacks stands at the row's mark.
            bool isOfMark = message.English.StartsWith($"{Field.Mark.Name().English}:", StringComparison.Ordinal);
            bool isOfColumn = column == table.MarkColumn
                ? !isOfMark && Field.All.Any(field => IsOfMissing(table, field, message))
                : errors.Count == column.FilledRows || column.FilledRows == 0;
            if (errors.Count >= FewestAlike && isOfColumn)
            {
                Text told = TableRows.WithCount(message, errors.Count);
                var problem = new Problem(Severity.Error, told, table.View.Address(column.Heading.Cell));
                errors.ForEach(error => folded[error] = problem);
            }
        }

        return folded;
    }

    private static bool IsOfMissing(SheetTable table, Field field, Text message) =>
        !table.Direct.ContainsKey(field)
        && message.English.StartsWith($"{field.Name().English}:", StringComparison.Ordinal);

    private static Dictionary<CellRef, (SheetTable, TableColumn)> PlacesOf(Draft draft)
    {
        Dictionary<CellRef, (SheetTable, TableColumn)> places = [];
        foreach (SourceRow row in draft.Rows)
        {
            row.Table.All.ForEach(column => places[row.Address(column)] = (row.Table, column));
        }

        return places;
    }
}
