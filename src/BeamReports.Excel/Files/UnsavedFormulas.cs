namespace BeamReports.Excel.Files;

/// <summary>The formulas that were saved without a value, as scripts write them. Those that cannot be computed stay formulas.</summary>
internal sealed class UnsavedFormulas
{
    private const int DeepestNesting = 100;
    private const int MostLookups = 20_000_000;

    private readonly Dictionary<(Grid Grid, int Row, int Column), NumberFormat> pending = [];
    private readonly Dictionary<string, Grid> grids = new(StringComparer.OrdinalIgnoreCase);
    private int lookups;

    public void Add(Grid grid, int row, int column, NumberFormat format) => pending[(grid, row, column)] = format;

    public void Compute(Grid[] all)
    {
        foreach (Grid grid in all)
        {
            grids[grid.Name] = grid;
        }

        foreach ((Grid grid, int row, int column) in pending.Keys.ToArray())
        {
            ValueAt(grid, row, column, 0);
        }
    }

    public Grid? Named(string name) => grids.GetValueOrDefault(name);

    public bool MayGoOn(int depth) => depth < DeepestNesting && ++lookups < MostLookups;

    public Cell ValueAt(Grid grid, int row, int column, int depth)
    {
        // A formula leaves the list before it is computed, so a circular reference meets one without a value and stops.
        Cell cell = grid[row, column];
        if (cell.Kind == CellKind.Formula && pending.Remove((grid, row, column), out NumberFormat? format)
            && new Formula(cell.Text!, grid, this, depth + 1).Evaluate() is { } value)
        {
            value = value.IsNumber ? format.Apply(value.Number) : value;
            grid[row, column] = cell = value with { Source = cell.Source, Text = value.Text ?? cell.Text };
        }

        return cell;
    }
}
