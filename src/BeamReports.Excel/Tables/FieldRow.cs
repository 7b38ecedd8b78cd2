using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>One row in the documented columns. Reading a cell gives its value, or null and a problem.</summary>
internal sealed class FieldRow(SourceRow source, RowNotes notes)
{
    /// <summary>The column that each field comes from, and its value where that took more than the one cell.</summary>
    private readonly Dictionary<Field, (TableColumn Column, object? Settled)> values = [];
    private Origin? origin;

    public SourceRow Source => source;

    public SheetTable Table => source.Table;

    public RowNotes Notes => notes;

    /// <summary>It is fixed when it is first asked for, so every field must be in place by then.</summary>
    public Origin Origin => origin ??= new Origin(Table.View.Source.Name, source.Number, Columns(), Filled())
    {
        IsTurned = Table.View.IsTurned,
        HeaderRow = Table.View.Grid.Rows[Table.Area.Header.FirstIndex].Number,
    };

    /// <summary>The rows of Loads that its columns of loads stand for.</summary>
    public List<FieldRow> Lines { get; } = [];

    /// <summary>The fields whose values are not known because of an error.</summary>
    public List<Field> Lost { get; } = [];

    public bool HasErrors => notes.Problems.HasErrors();

    /// <summary>The cell as it stands, unchecked.</summary>
    public Cell this[Field field] => source[ColumnOf(field)];

    /// <summary>Whether the field has a cell that is not empty. It may be a dash.</summary>
    public bool Has(Field field) => values.ContainsKey(field);

    public bool IsFilled(Field field) => Settled(field) is not null || source.IsFilled(ColumnOf(field));

    public TableColumn? ColumnOf(Field field) => values.GetValueOrDefault(field).Column;

    public object? Settled(Field field) => values.GetValueOrDefault(field).Settled;

    /// <summary>What the header of a load says its values are.</summary>
    public LoadBasis? BasisOf(Field field) => ColumnOf(field)?.Meaning?.Load?.Basis;

    /// <param name="settled">The value in the model's form; null to have it read from the column's cell.</param>
    public void Put(Field field, TableColumn column, object? settled = null) => values[field] = (column, settled);

    public void Remove(Field field) => values.Remove(field);

    /// <summary>Another row of the same cells, with these of its fields.</summary>
    public FieldRow Copy(Func<Field, bool> keeps)
    {
        var copy = new FieldRow(source, notes);
        foreach (Field field in values.Keys.Where(keeps))
        {
            copy.values[field] = values[field];
        }

        return copy;
    }

    public void Error(Field field, Text message) => Error(field, ColumnOf(field), message);

    public void Error(Field field, TableColumn? column, Text message)
    {
        Text named = InputFaults.Named(field, message);
        CellRef cell = Address(field, column);
        if (field.IsLenient)
        {
            notes.Unread.Add(new UnreadInput(cell, named));
            return;
        }

        Lost.Add(field);
        notes.Problems.Add(new Problem(Severity.Error, named, cell));
    }

    public void Warn(Field field, Text message) => Warn(field, ColumnOf(field), message);

    /// <summary>The beam is still checked, and its verdict is incomplete.</summary>
    public void Open(TableColumn column, Text message) =>
        notes.Unread.Add(new UnreadInput(source.Address(column), message));

    /// <summary>Tells how a cell was read, where that is not what it plainly says.</summary>
    public void Say(TableColumn column, Text reading)
    {
        Text subject = Spelling.Quote(source[column].IsNumber ? column.Heading.Title : source[column].Shown);
        notes.ValueGuesses.Add(new Guess(source.Address(column), Core.Text.Join(" → ", [subject, reading])));
    }

    /// <summary>An error for each of these cells that is empty. Call it after they are read.</summary>
    public void Require(params ReadOnlySpan<Field> fields)
    {
        foreach (Field field in fields)
        {
            if (!IsFilled(field) && !Lost.Contains(field))
            {
                Error(field, Table.Direct.ContainsKey(field)
                    ? new("the cell is empty, and a value is required.", "ячейка пуста, а значение обязательно.")
                    : new("the sheet has no such column, and it is required.", "на листе нет обязательного столбца."));
            }
        }
    }

    /// <summary>A mark or a note. A script saves the text =1+1 as a formula with no value; it is text again.</summary>
    public string? Text(Field field) => Usable(field, ColumnOf(field)) switch
    {
        { IsEmpty: true } => null,
        { IsNumber: true, Text: ['=', ..] typed } when !typed.Any(char.IsLetter) => typed,
        var cell => cell.Shown,
    };

    public double? Number(Field field, Unit unit) => Number(field, ColumnOf(field), unit);

    /// <summary>The number in a column that gives the field, or a part of it.</summary>
    public double? Number(Field field, TableColumn? column, Unit unit) =>
        Quantity(field, column, (numbers, cell) => numbers.Number(cell, unit));

    public T? Quantity<T>(Field field, Func<Quantities, Cell, Parsed<T>> parse) =>
        Quantity(field, ColumnOf(field), parse);

    public T? Quantity<T>(Field field, TableColumn? column, Func<Quantities, Cell, Parsed<T>> parse)
    {
        if (column is null || Usable(field, column) is not { IsEmpty: false } cell)
        {
            return default;
        }

        Parsed<Measure[]> units = source.UnitsOf(column);
        Parsed<T> parsed = units.Error ?? parse(new Quantities(Table.Notation, units.Value), cell);
        if (parsed.Error is null && cell.Kind == CellKind.Text && Table.Notation.Doubt(cell.Shown) is { } doubt)
        {
            Warn(field, column, doubt);
        }

        if (parsed.Error is null && CellFaults.OfFormat(cell) is { } unknownUnit)
        {
            Open(column, InputFaults.Named(field, unknownUnit));
        }

        return Accept(field, column, parsed);
    }

    public T? Word<T>(Field field, Func<string, Parsed<T>> parse) => Word(field, ColumnOf(field), parse);

    public T? Word<T>(Field field, TableColumn? column, Func<string, Parsed<T>> parse) =>
        Usable(field, column) is { IsEmpty: false } cell ? Accept(field, column, parse(cell.Shown)) : default;

    private void Warn(Field field, TableColumn? column, Text message) =>
        notes.Problems.Add(new Problem(Severity.Warning, InputFaults.Named(field, message), Address(field, column)));

    /// <summary>That of the row's mark where the table has no such column.</summary>
    private CellRef Address(Field field, TableColumn? column) =>
        source.Address(column ?? Table.Direct.GetValueOrDefault(field) ?? Table.MarkColumn);

    /// <summary>Rows share their table's map unless a value came from another column.</summary>
    private IReadOnlyDictionary<Field, int> Columns()
    {
        if (values.All(pair => Table.Numbers.GetValueOrDefault(pair.Key) == pair.Value.Column.Number))
        {
            return Table.Numbers;
        }

        Dictionary<Field, int> columns = new(Table.Numbers);
        foreach (Field field in values.Keys)
        {
            columns[field] = values[field].Column.Number;
        }

        return columns;
    }

    private FieldSet Filled() => new(values.Keys.Where(IsFilled));

    private T? Accept<T>(Field field, TableColumn? column, Parsed<T> parsed)
    {
        if (parsed.Error is not null)
        {
            string shown = source[column].Shown;
            Error(field, column, Notation.IsDate(shown) ? Complaints.Date(shown) : parsed.Error);
        }

        return parsed.Value;
    }

    /// <summary>The column's cell, or an empty one where it holds nothing that could be a value.</summary>
    private Cell Usable(Field field, TableColumn? column)
    {
        if (column is null || !source.IsFilled(column))
        {
            return default;
        }

        Cell cell = source[column];
        if ((CellFaults.Of(cell, field) ?? CellFaults.OfMerge(source, column)) is { } fault)
        {
            // A note does not bear on the verdict, but the limit on text holds for it too.
            bool isHarmless = field == Field.Note && cell.Kind != CellKind.TooLong;
            Action<Field, TableColumn?, Text> report = isHarmless ? Warn : Error;
            report(field, column, fault);
            return default;
        }

        if (cell.Caution is { } caution)
        {
            Warn(field, column, caution);
        }

        return cell;
    }
}
