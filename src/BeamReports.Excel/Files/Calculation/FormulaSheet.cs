namespace BeamReports.Excel.Files.Calculation;

/// <summary>What computing needs to know of a sheet, beside its values.</summary>
/// <param name="position">Its place among the sheets that ClosedXML holds, from 1.</param>
internal sealed class FormulaSheet(Grid grid, int position)
{
    private readonly Dictionary<(int Row, int Column), StoredFormula> byCell = [];

    public Grid Grid => grid;

    public int Position => position;

    public List<StoredFormula> Formulas { get; } = [];

    /// <summary>From A1 to the last row and column that hold anything.</summary>
    public Area Used => new(1, 1, LastRow, LastColumn);

    private int LastRow { get; set; } = 1;

    private int LastColumn { get; set; } = 1;

    public void NoteFilled(int row, int column)
    {
        LastRow = Math.Max(LastRow, row);
        LastColumn = Math.Max(LastColumn, column);
    }

    public void Add(StoredFormula formula)
    {
        Formulas.Add(formula);
        foreach ((int row, int column) in formula.Cells.Places())
        {
            byCell[(row, column)] = formula;
            NoteFilled(row, column);
        }
    }

    public StoredFormula? FormulaAt(int row, int column) => byCell.GetValueOrDefault((row, column));
}
