using System.Buffers;
using ClosedXML.Excel;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>The formulas of a workbook: whose saved values are in doubt, and what became of them.</summary>
internal sealed class WorkbookFormulas
{
    private static readonly SearchValues<char> Forbidden = SearchValues.Create(@":\/?*[]");

    private readonly List<FormulaSheet> sheets = [];
    private readonly Dictionary<string, FormulaSheet> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<StoredFormula> unknown = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<StoredFormula> outOfDate = new(ReferenceEqualityComparer.Instance);

    public WorkbookNames Names { get; } = new();

    public IReadOnlyList<FormulaSheet> Sheets => sheets;

    /// <summary>The workbook is marked for recalculation, or was left in manual calculation.</summary>
    public bool IsStale { get; set; }

    /// <summary>A spreadsheet program calculated the file.</summary>
    public bool WasCalculated { get; set; }

    public bool HasDoubtful => sheets.Exists(sheet => sheet.Formulas.Exists(IsDoubtful));

    public FormulaSheet AddSheet(Grid grid)
    {
        var sheet = new FormulaSheet(grid, sheets.Count + 1);
        sheets.Add(sheet);
        byName.TryAdd(grid.Name, sheet);
        return sheet;
    }

    public FormulaSheet? Named(string name) => byName.GetValueOrDefault(name);

    /// <summary>The sheet's name for ClosedXML, which takes no name that is repeated or that Excel forbids.</summary>
    public string SafeName(FormulaSheet sheet)
    {
        string name = sheet.Grid.Name;
        bool isAllowed = name.Length is > 0 and <= 31 && !name.AsSpan().ContainsAny(Forbidden)
            && name[0] != '\'' && name[^1] != '\'' && Named(name) == sheet;

        // No cleaned name holds two spaces running.
        return isAllowed ? name : $"sheet  {sheet.Position}";
    }

    public bool IsDoubtful(StoredFormula formula) => IsStale || formula.Saved != SavedResult.Value;

    /// <summary>Whether the saved value stands if the formula cannot be computed.</summary>
    public bool MayKeepSaved(StoredFormula formula) => formula.Saved switch
    {
        SavedResult.ZeroOrEmpty => WasCalculated && !IsStale,
        SavedResult.Value => formula.Text is "TODAY()" or "NOW()",
        _ => false,
    };

    public void NoteUnknown(StoredFormula formula) => unknown.Add(formula);

    /// <summary>A placeholder in a file that asks to be calculated was never shown to anybody.</summary>
    public void NoteChanged(StoredFormula formula)
    {
        if (formula.Saved == SavedResult.Value || (formula.Saved == SavedResult.ZeroOrEmpty && !IsStale))
        {
            outOfDate.Add(formula);
        }
    }

    /// <param name="book">Holds the values of the sheets, in their order, and takes the computed ones.</param>
    public void Compute(XLWorkbook book)
    {
        WasCalculated |= sheets.Exists(sheet => sheet.Formulas.Exists(formula => formula.Saved == SavedResult.Value));
        var calculator = new Calculator(book, this);
        FormulaSurvey.OnDeepStack(() =>
        {
            foreach (FormulaSheet sheet in sheets)
            {
                foreach (StoredFormula formula in sheet.Formulas.Where(IsDoubtful))
                {
                    calculator.Compute(sheet, formula);
                }
            }
        });
    }

    /// <summary>Adds a cell to its grid, with what is known of the formula behind it.</summary>
    public void Put(FormulaSheet sheet, int row, int column, Cell cell)
    {
        if (sheet.FormulaAt(row, column) is { } formula)
        {
            if (unknown.Contains(formula))
            {
                cell = new Cell(CellKind.Formula, 0, "=" + formula.Text) { IsStruck = cell.IsStruck };
            }
            else if (cell is { IsNumber: true, Text: null } && formula.Saved != SavedResult.Value)
            {
                cell = cell with { Text = "=" + formula.Text };
            }

            bool isRecomputed = formula.Source == CellSource.Plain && outOfDate.Contains(formula);
            cell = cell with { Source = isRecomputed ? CellSource.Recomputed : formula.Source };
            bool standsAlone = formula is { Array: null, CopiedFrom: null, Text.Length: > 0 }
                && formula.Source != CellSource.OtherWorkbook;
            sheet.Grid.SetFormula(row, column, standsAlone ? formula.Text : null, () => ColumnsFeeding(sheet, formula));
        }

        sheet.Grid.Add(row, column, cell);
    }

    private int[] ColumnsFeeding(FormulaSheet sheet, StoredFormula formula)
    {
        FormulaSurvey? survey = null;
        FormulaSurvey.OnDeepStack(() => survey = FormulaSurvey.Of(formula, sheet.Grid.Name, Names));
        IEnumerable<int> columns = (survey?.References ?? [])
            .Where(reference => Named(reference.Sheet) == sheet)
            .SelectMany(reference => Enumerable.Range(reference.Area.Left, reference.Area.Width));
        return [.. columns.Where(column => column <= sheet.Used.Right).Distinct().Order()];
    }
}
