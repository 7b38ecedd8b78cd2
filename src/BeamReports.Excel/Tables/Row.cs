using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>One row of a table. Reading a cell gives its value, or null and a problem.</summary>
internal sealed class Row
{
    private readonly Table table;
    private readonly GridRow cells;

    public Row(Table table, GridRow cells)
    {
        (this.table, this.cells) = (table, cells);
        var filled = new FieldSet();
        foreach ((Field field, int column) in table.Columns)
        {
            if (cells[column] is { IsEmpty: false, IsDash: false })
            {
                filled.Add(field);
            }
        }

        Origin = new Origin(table.Grid.Name, cells.Number, table.Columns, filled);
        CheckWholeRow();
    }

    public Origin Origin { get; }

    public List<Problem> Problems { get; } = [];

    /// <summary>The columns whose values are not known because of an error.</summary>
    public List<Field> Unread { get; } = [];

    public bool HasErrors => Problems.HasErrors();

    /// <summary>The cell as it stands, unchecked.</summary>
    public Cell this[Field field] => table.Columns.TryGetValue(field, out int column) ? cells[column] : default;

    /// <summary>Whether the table has the headers of a frame program, whose sign of N is not known.</summary>
    public bool HasFrameHeaders { get; init; }

    /// <summary>What the headers of loads say their values are.</summary>
    public IReadOnlyDictionary<Field, LoadBasis>? Bases { get; init; }

    public LoadBasis? BasisOf(Field field) => Bases?.TryGetValue(field, out LoadBasis basis) == true ? basis : null;

    public void Error(Field field, Text message)
    {
        Unread.Add(field);
        Problems.Add(Problem.Error(Origin, field, InputFaults.Named(field, message)));
    }

    public void Warn(Field field, Text message) => Problems.Add(Problem.Warning(Origin, field, InputFaults.Named(field, message)));

    /// <summary>An error for each of these cells that is empty. Call it after they are read.</summary>
    public void Require(params ReadOnlySpan<Field> fields)
    {
        foreach (Field field in fields)
        {
            if (!Origin.IsFilled(field) && !Unread.Contains(field))
            {
                Error(field, table.Columns.ContainsKey(field)
                    ? new("the cell is empty, and a value is required.", "ячейка пуста, а значение обязательно.")
                    : new("the sheet has no such column, and it is required.", "на листе нет такого столбца, а он обязателен."));
            }
        }
    }

    /// <summary>A mark or a note. A script that writes the text =1+1 saves it as a formula without a value; it is text again here.</summary>
    public string? Text(Field field) => Usable(field) switch
    {
        { IsEmpty: true } => null,
        { IsNumber: true, Text: ['=', ..] typed } when !typed.Any(char.IsLetter) => typed,
        var cell => cell.Shown,
    };

    public double? Number(Field field, Unit? unit = null) =>
        Usable(field) is { IsEmpty: false } cell ? AcceptNumber(field, cell, table.Quantities(field).Number(cell, unit ?? field.DefaultUnit())) : null;

    public T? Quantity<T>(Field field, Func<Quantities, Cell, Parsed<T>> parse) =>
        Usable(field) is { IsEmpty: false } cell ? AcceptNumber(field, cell, parse(table.Quantities(field), cell)) : default;

    public T? Word<T>(Field field, Func<string, Parsed<T>> parse) =>
        Usable(field) is { IsEmpty: false } cell ? Accept(field, cell, parse(cell.Shown)) : default;

    private T? AcceptNumber<T>(Field field, Cell cell, Parsed<T> parsed)
    {
        if (parsed.Error is null && cell.Kind == CellKind.Text && table.Notation.Doubt(cell.Shown) is { } doubt)
        {
            Warn(field, doubt);
        }

        return Accept(field, cell, parsed);
    }

    private T? Accept<T>(Field field, Cell cell, Parsed<T> parsed)
    {
        if (parsed.Error is not null)
        {
            Error(field, Notation.IsDate(cell.Shown) ? Complaints.Date(cell.Shown) : parsed.Error);
        }

        return parsed.Value;
    }

    /// <summary>The field's cell, or an empty one where it holds nothing that could be a value.</summary>
    private Cell Usable(Field field)
    {
        if (!table.Columns.TryGetValue(field, out int column))
        {
            return default;
        }

        Area? merge = table.Grid.MergeAt(cells.Number, column);
        Cell cell = merge is null ? cells[column] : table.Grid[merge.Top, merge.Left];
        Text? fault = CellFaults.Of(cell, field) ?? (merge is null || cell.IsDash ? null : CellFaults.OfMerge(cell, merge, field, table));
        if (fault is not null)
        {
            // A note does not bear on the verdict, but the limit on text holds for it too.
            Action<Field, Text> report = field == Field.Note && cell.Kind != CellKind.TooLong ? Warn : Error;
            report(field, fault);
            return default;
        }

        if (cell.Source == CellSource.OtherWorkbook)
        {
            Warn(field, new("the value comes from another workbook, as it was when this one was last saved.", "значение взято из другой книги по состоянию на последнее сохранение этой."));
        }

        return cell.IsDash ? default : cell;
    }

    private void CheckWholeRow()
    {
        foreach (FaultyColumn column in table.Faulty.Where(column => cells[column.Heading.Column] is { IsEmpty: false, IsDash: false } || IsUnderMergedValue(column.Heading.Column)))
        {
            Problems.Add(new Problem(Severity.Error, column.Reason, table.Grid.Address(cells.Number, column.Heading.Column)));
            Unread.AddRange(column.Meant is { } meant ? [meant] : [Field.Value]);
        }

        if (table.Grid.IsRowHidden(cells.Number))
        {
            Problems.Add(Problem.Warning(Origin, Field.Mark, new("The row is hidden or filtered out. It was read all the same.", "Строка скрыта или отфильтрована. Она всё равно прочитана.")));
        }

        if (CellFaults.OfCsvRow(table, cells) is { } slip)
        {
            Problems.Add(slip with { Cell = Origin.Cell(Field.Mark) });
        }
    }

    private bool IsUnderMergedValue(int column) => table.Grid.MergeAt(cells.Number, column) is { } merge && merge.Top > table.Header.Number && !table.Grid[merge.Top, merge.Left].IsEmpty;
}
