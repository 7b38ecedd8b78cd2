using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>One row of a table in the table's own columns, and what is noted while it is read.</summary>
internal sealed partial class SourceRow
{
    private readonly GridRow cells;
    private readonly Dictionary<int, Cell>? repeated;
    private readonly IReadOnlyCollection<TableColumn> dropped = [];

    /// <param name="above">The row of data before it, whose values a ditto mark repeats.</param>
    public SourceRow(SheetTable table, GridRow cells, SourceRow? above)
    {
        Table = table;
        this.cells = cells;
        foreach (TableColumn column in table.All)
        {
            if (Repeated(column, above) is { } cell)
            {
                (repeated ??= [])[column.Number] = cell;
            }
        }
    }

    private SourceRow(SourceRow row, IReadOnlyCollection<TableColumn> dropped)
    {
        Table = row.Table;
        cells = row.cells;
        repeated = row.repeated;
        this.dropped = dropped;
    }

    public SheetTable Table { get; }

    public int Number => cells.Number;

    [GeneratedRegex(@"^(то ?же\.?|ditto|do\.?|idem|same|as above"
        + """|[-–—]* ?(["«»“”„〃″]{1,2}|''|//|\\\\|\|\||,,) ?[-–—]*)$""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ditto { get; }

    /// <summary>The value in a column, which may be a dash.</summary>
    public Cell this[TableColumn? column]
    {
        get
        {
            if (column is null || dropped.Contains(column))
            {
                return default;
            }

            return repeated?.TryGetValue(column.Number, out Cell cell) == true ? cell : cells[column.Number];
        }
    }

    public bool IsFilled(TableColumn? column) => this[column] is { IsEmpty: false, IsDash: false };

    public IEnumerable<TableColumn> Filled(Role role) => Table[role].Where(IsFilled);

    public CellRef Address(TableColumn column) => Table.View.Address(Number, column.Number);

    /// <summary>The same row as if these columns were empty.</summary>
    public SourceRow Without(IReadOnlyCollection<TableColumn> columns) => new(this, columns);

    /// <summary>Whether the formula in one column names the other, directly or through a third.</summary>
    public bool Feeds(TableColumn feeder, TableColumn fed) => FeedersOf(fed).Contains(feeder.Number);

    /// <summary>Those of the header, or of the column of units beside it.</summary>
    public Parsed<Measure[]> UnitsOf(TableColumn column)
    {
        if (!IsFilled(column.UnitColumn))
        {
            return new Parsed<Measure[]>(column.Units, null);
        }

        string written = this[column.UnitColumn].Shown;
        return Measure.ParseList(written) is { } units
            ? units
            : Text.Of(
                $"{Spelling.Quote(written)} in the column of units is not a known unit.",
                $"{Spelling.Quote(written)} в столбце единиц — неизвестная единица.");
    }

    /// <summary>The column's number in the model's units, with no report of what is wrong with it.</summary>
    public Parsed<double?> NumberIn(TableColumn column, Unit unit)
    {
        Parsed<Measure[]> units = UnitsOf(column);
        Text? fault = CellFaults.Of(this[column], Field.Value) ?? units.Error;
        return fault ?? new Quantities(Table.Notation, units.Value).Number(this[column], unit);
    }

    /// <summary>The column's number as it is typed; null if it holds none.</summary>
    public double? NumberIn(TableColumn column)
    {
        Cell cell = this[column];
        return cell.IsNumber ? cell.Number : new Quantities(Table.Notation).Number(cell, Unit.None).Value;
    }

    public double[]? SpansIn(TableColumn? column) =>
        IsFilled(column) ? new Quantities(Table.Notation, column!.Units).Spans(this[column]).Value : null;

    private HashSet<int> FeedersOf(TableColumn fed)
    {
        HashSet<int> found = [];
        Queue<int> next = new([fed.Number]);
        while (next.TryDequeue(out int column))
        {
            foreach (int feeder in Table.View.Grid.ColumnsFeeding(Number, column).Where(found.Add))
            {
                next.Enqueue(feeder);
            }
        }

        return found;
    }

    private Cell? Repeated(TableColumn column, SourceRow? above)
    {
        Cell own = cells[column.Number];
        if (own.IsEmpty)
        {
            // A cell merged across columns with no name of their own is a value of the first alone.
            Area? merge = Table.View.Grid.MergeAt(Number, column.Number);
            bool isOfData = merge is not null && merge.Top > Table.Area.Header.Number;
            bool isOwn = isOfData && (merge!.Left == column.Number || column.Heading.Name.Length > 0);
            return isOwn ? Table.View.Grid[merge!.Top, merge.Left] : null;
        }

        bool mayRepeat = own is { Kind: CellKind.Text, Text.Length: <= 8, StartsWithDigit: false }
            && column.Field != Field.Note && !(column.Field == Field.Mark && Table.Layout.HoldsMembers);
        return mayRepeat && above?[column] is { IsEmpty: false } value && Ditto.IsMatch(own.Text!) ? value : null;
    }
}
