using BeamReports.Excel.Files;

namespace BeamReports.Excel.Tables;

/// <summary>A sheet as it stands, or turned so that a table with a beam in each column has one in each row.</summary>
internal sealed class SheetView
{
    private const int MostTurnedRows = 1000;

    public SheetView(Grid grid) => Source = Grid = grid;

    private SheetView(Grid source, Grid turned)
    {
        Source = source;
        Grid = turned;
    }

    /// <summary>The sheet as the file holds it.</summary>
    public Grid Source { get; }

    public Grid Grid { get; }

    public bool IsTurned => Source != Grid;

    /// <summary>Null for a sheet too long to be a list of a beam's properties.</summary>
    public SheetView? Turned()
    {
        if (Source.Rows[^1].Number > MostTurnedRows)
        {
            return null;
        }

        var turned = new Grid(Source.Name, new Budget());
        foreach (Cell cell in Source.Rows.SelectMany(row => row.Cells.ToArray()))
        {
            turned.Add(cell.Column, cell.Row, cell);
            Area? merge = Source.MergeAt(cell.Row, cell.Column);
            if (merge is not null && (merge.Top, merge.Left) == (cell.Row, cell.Column))
            {
                turned.Merge(new Area(merge.Left, merge.Top, merge.Right, merge.Bottom));
            }
        }

        return new SheetView(Source, turned);
    }

    public CellRef Address(int row, int column) => IsTurned ? Source.Address(column, row) : Source.Address(row, column);

    public CellRef Address(Cell cell) => Address(cell.Row, cell.Column);

    public bool IsRowHidden(int row) => IsTurned ? Source.IsColumnHidden(row) : Source.IsRowHidden(row);

    public bool IsColumnHidden(int column) => IsTurned ? Source.IsRowHidden(column) : Source.IsColumnHidden(column);
}
