using System.Xml;
using BeamReports.Excel.Files.Calculation;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>
/// Copies the filled cells of one sheet and counts them. Formulas are set aside, to be given to ClosedXML one by one.
/// Merged and hidden ranges go straight to the grid, as ClosedXML would make an object of each row and column in them.
/// </summary>
internal sealed class SheetCopier(FormulaSheet sheet, CellCopier target, Budget budget)
{
    // Authors hide all columns to the right of a table; no table is wider than this.
    private const int LastHiddenColumn = 1024;

    private readonly Dictionary<int, StoredFormula> shared = [];
    private readonly List<StoredFormula> formulas = [];
    private int row, column, filledRows;

    public FormulaSheet Sheet => sheet;

    /// <summary>The cells that hold a value or belong to a formula, in order.</summary>
    public List<(int Row, int Column)> Filled { get; } = [];

    public bool IsCutShort { get; private set; }

    /// <summary>The range that the sheet claims to use is not consulted, as some writers misstate it.</summary>
    public void Copy(IEnumerable<XmlReader> elements, int mostRows)
    {
        target.Start();
        foreach (XmlReader xml in elements)
        {
            switch (xml.LocalName)
            {
                case "c" when xml.Depth == 3:
                    CopyCell(xml);
                    break;
                case "row" when xml.Depth == 2:
                    IsCutShort = filledRows >= mostRows;
                    StartRow(xml);
                    break;
                case "col" when IsHidden(xml, "width"):
                    HideColumns(Package.Index(xml, "min") ?? 1, Package.Index(xml, "max") ?? 0);
                    break;
                case "mergeCell":
                    budget.SpendCell();
                    sheet.Grid.Merge(Area.Parse(xml.GetAttribute("ref")!));
                    break;
            }
        }

        Filled.Sort();
        if (Filled.Zip(Filled.Skip(1)).Any(pair => pair.First == pair.Second))
        {
            throw Refusals.Damaged();
        }

        AddFormulas();
    }

    private static bool IsHidden(XmlReader xml, string size) =>
        Package.IsTrue(xml.GetAttribute("hidden")) || xml.GetAttribute(size) == "0";

    private void StartRow(XmlReader xml)
    {
        row = Package.Index(xml, "r") ?? row + 1;
        column = 0;
        if (IsHidden(xml, "ht"))
        {
            budget.SpendCell();
            sheet.Grid.Hide(row);
        }
    }

    private void HideColumns(int first, int last)
    {
        for (int hidden = first; hidden <= Math.Min(last, LastHiddenColumn); hidden++)
        {
            sheet.Grid.HideColumn(hidden);
        }
    }

    private void CopyCell(XmlReader xml)
    {
        (row, column) = xml.GetAttribute("r") is { Length: > 0 } address ? Area.Place(address) : (row, column + 1);
        if (xml.IsEmptyElement)
        {
            return;
        }

        if (IsCutShort)
        {
            budget.SpendCell();
            return;
        }

        var cell = new StoredCell(xml.GetAttribute("t"), Package.Index(xml, "s"));
        StoredFormula? formula = null;
        while (Package.Advance(xml) && xml.Depth > 3)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "v" when cell.Type == "str":
                    string text = TextCopier.Unescape(target.Text.Plain(xml));
                    cell.Runs = text.Length == 0 ? [] : [new CopiedRun(new FontRun(text))];
                    break;
                case "v":
                    cell.Value = target.Text.Plain(xml);
                    break;
                case "is":
                    cell.Runs = target.Text.Runs(xml);
                    break;
                case "f":
                    formula = ReadFormula(xml);
                    break;
            }
        }

        SavedResult saved = CellCopier.ResultOf(cell);
        if (formula is not null)
        {
            formulas.Add(formula with { Saved = saved });
        }

        if (formula is not null || saved != SavedResult.Absent)
        {
            Keep(cell);
        }
    }

    private void Keep(StoredCell cell)
    {
        if (row is < 1 or > Area.LastRow || column is < 1 or > Area.LastColumn)
        {
            throw Refusals.Damaged();
        }

        budget.SpendCell();
        filledRows += Filled.Count == 0 || Filled[^1].Row != row ? 1 : 0;
        Filled.Add((row, column));
        sheet.NoteFilled(row, column);
        target.Write(row, column, cell);
    }

    private StoredFormula ReadFormula(XmlReader xml)
    {
        string? kind = xml.GetAttribute("t"), range = xml.GetAttribute("ref");
        int? group = kind == "shared" ? Package.Index(xml, "si") : null;
        var formula = new StoredFormula(row, column, target.Text.Plain(xml).Trim().TrimStart('='), SavedResult.Absent)
        {
            Array = kind is "array" or "dataTable" ? Area.Parse(range ?? Area.AddressOf(row, column)) : null,
        };
        if (group is not { } index)
        {
            return formula;
        }

        if (formula.Text.Length > 0)
        {
            shared[index] = formula;
            return formula;
        }

        return shared.TryGetValue(index, out StoredFormula? first)
            ? formula with { Text = first.Text, CopiedFrom = (first.Row, first.Column) }
            : formula;
    }

    /// <summary>An array formula with a cell that the file leaves out has no saved value.</summary>
    private void AddFormulas()
    {
        HashSet<(int Row, int Column)> unsaved = [];
        foreach (StoredFormula formula in formulas)
        {
            bool isWhole = true;
            budget.SpendCells(formula.Cells.Size - 1);
            foreach ((int Row, int Column) place in formula.Array?.Places() ?? [])
            {
                if (Filled.BinarySearch(place) < 0)
                {
                    unsaved.Add(place);
                    isWhole = false;
                }
            }

            sheet.Add(isWhole ? formula : formula with { Saved = SavedResult.Absent });
        }

        if (unsaved.Count > 0)
        {
            Filled.AddRange(unsaved);
            Filled.Sort();
        }
    }
}
