namespace BeamReports.Core.Model;

/// <summary>A cell of the input, such as Балки!F7.</summary>
public sealed record CellRef(string Sheet, string Address)
{
    public override string ToString() => $"{Sheet}!{Address}";

    /// <summary>Row and column count from 1.</summary>
    internal static CellRef At(string sheet, int row, int column)
    {
        string letters = "";
        for (int rest = column; rest > 0; rest = (rest - 1) / 26)
        {
            letters = (char)('A' + ((rest - 1) % 26)) + letters;
        }

        return new CellRef(sheet, FormattableString.Invariant($"{letters}{row}"));
    }
}

/// <summary>The row that a member, load, joint or segment was read from.</summary>
/// <param name="Filled">The columns whose cells are not empty.</param>
internal sealed record Origin(string Sheet, int Row, IReadOnlyDictionary<Field, int> Columns, FieldSet Filled)
{
    /// <summary>Its table has a member in each column, so that its rows and columns are the sheet's swapped.</summary>
    public bool IsTurned { get; init; }

    /// <summary>The first row of its table's header.</summary>
    public int HeaderRow { get; init; }

    public bool IsFilled(Field field) => Filled.Contains(field);

    /// <summary>The field's cell, or the row's mark where the sheet has no such column.</summary>
    public CellRef Cell(Field field)
    {
        int column = Columns.TryGetValue(field, out int own) ? own : Columns.GetValueOrDefault(Field.Mark, 1);
        return IsTurned ? CellRef.At(Sheet, column, Row) : CellRef.At(Sheet, Row, column);
    }
}
