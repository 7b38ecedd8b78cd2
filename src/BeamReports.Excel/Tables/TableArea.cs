using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;

namespace BeamReports.Excel.Tables;

/// <summary>A header with the rows under it, before it is known what kind of table they make.</summary>
/// <param name="Headings">All of the header's, or those of one of the tables that stand side by side.</param>
/// <param name="EndIndex">The first row of <see cref="Grid.Rows"/> that is not its own.</param>
internal sealed record TableArea(HeaderBlock Header, ColumnHeading[] Headings, int EndIndex)
{
    private const int RowsSampled = 20;

    public int Left { get; init; } = 1;

    public int Right { get; init; } = int.MaxValue;

    /// <summary>The texts over it and between its rows, which may state units.</summary>
    public IReadOnlyList<Cell> Remarks { get; init; } = [];

    public SheetView View => Header.View;

    public bool HasMark => Array.Exists(Headings, heading => heading.NamesRow);

    /// <summary>Its key headers are the documented ones, so version 0.1.0 read it and passed over the rest.</summary>
    public bool IsDocumented => Names(Field.Mark) && Names(Field.Spans, Field.Value, Field.X, Field.CrackSpacing);

    public IEnumerable<GridRow> Rows => View.Grid.Rows.Take(EndIndex).Skip(Header.DataIndex);

    public CellRef Corner => View.Address(Headings[0].Cell);

    public bool Has(params Field[] fields) =>
        Array.Exists(Headings, heading => fields.Contains(heading.Meaning?.Field));

    public bool Has(params Role[] roles) =>
        Array.Exists(Headings, heading => heading.Meaning is { } meaning && roles.Contains(meaning.Role));

    /// <summary>Whether any of these is headed by its documented name.</summary>
    public bool Names(params Field[] fields) =>
        Array.Exists(Headings, heading => fields.Contains(heading.Match?.Field));

    /// <summary>The first values of a column.</summary>
    public Cell[] Sample(int column) =>
    [
        .. Rows.Where(row => row.Cells.Length > 1).Select(row => row[column])
            .Where(cell => cell is { IsEmpty: false, IsDash: false }).Take(RowsSampled),
    ];

    /// <summary>Whether a column has values, and its first ones all meet a condition.</summary>
    public bool AllValues(int column, Func<Cell, bool> holds) => Sample(column) is [_, ..] values && values.All(holds);
}
