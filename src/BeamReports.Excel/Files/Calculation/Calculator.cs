using System.Globalization;
using ClosedXML.Excel;
using ClosedXML.Parser;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>
/// Has ClosedXML compute formulas one at a time, each after those that it reads, and puts the values into the
/// workbook. ClosedXML's own recalculation gives up on the whole workbook at its first circle or unknown function.
/// </summary>
internal sealed class Calculator(XLWorkbook book, WorkbookFormulas formulas)
{
    // The cells that all formulas together may read. What is left when they are spent is not computed.
    private const long MostLookups = 50_000_000;

    private readonly Dictionary<StoredFormula, bool?> hasValue = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(FormulaSheet Sheet, Area Area), RangeFacts> ranges = [];
    private long lookups;

    /// <summary>A chain of any length is walked with a list, not by recursion.</summary>
    public void Compute(FormulaSheet sheet, StoredFormula formula)
    {
        Stack<Pending> path = [];
        Enter(sheet, formula, path);
        while (path.TryPeek(out Pending? top))
        {
            if (top.Unvisited.TryDequeue(out (FormulaSheet Sheet, StoredFormula Formula) next))
            {
                Enter(next.Sheet, next.Formula, path);
            }
            else
            {
                Finish(path.Pop());
            }
        }
    }

    private void Enter(FormulaSheet sheet, StoredFormula formula, Stack<Pending> path)
    {
        // Null stands for "under way", so a circle meets a formula without a value and stops.
        if (!hasValue.TryAdd(formula, null))
        {
            return;
        }

        FormulaSurvey? survey = FormulaSurvey.Of(formula, sheet.Grid.Name, formulas.Names);
        List<RangeFacts>? read = survey is { IsTrusted: true } ? RangesOf(survey) : null;
        IEnumerable<(FormulaSheet, StoredFormula)> needed =
            read?.SelectMany(range => range.Doubtful.Select(other => (range.Sheet, other))) ?? [];
        path.Push(new Pending(sheet, formula, survey, read, new Queue<(FormulaSheet, StoredFormula)>(needed)));
    }

    private void Finish(Pending pending)
    {
        bool isComputed = pending.Read is { } read
            && read.TrueForAll(range => IsFit(range, pending.Survey!))
            && Evaluate(book.Worksheet(pending.Sheet.Position), pending.Formula, pending.Survey!.Digits.ToString());
        bool isKnown = isComputed || formulas.MayKeepSaved(pending.Formula);
        hasValue[pending.Formula] = isKnown;
        if (!isKnown)
        {
            formulas.NoteUnknown(pending.Formula);
        }
    }

    private List<RangeFacts>? RangesOf(FormulaSurvey survey)
    {
        if (survey.WorksOnArrays && survey.References.Count > 0)
        {
            // Empty cells are computed with too, and a row times a column is their whole rectangle.
            long height = survey.References.Max(reference => reference.Area.Height);
            long cost = height * survey.References.Max(reference => reference.Area.Width);
            if (!Spend(cost * survey.References.Count))
            {
                return null;
            }
        }

        List<RangeFacts> read = [];
        foreach ((string name, Area whole) in survey.References)
        {
            if (formulas.Named(name) is not { } sheet)
            {
                return null;
            }

            int bottom = Math.Clamp(sheet.Used.Bottom, whole.Top, whole.Bottom);
            Area area = whole with { Bottom = bottom, Right = Math.Clamp(sheet.Used.Right, whole.Left, whole.Right) };
            if (!Spend(area.Size))
            {
                return null;
            }

            read.Add(FactsOf(sheet, area));
        }

        return read;
    }

    private bool Spend(long cells)
    {
        bool isAfforded = lookups + cells <= MostLookups;
        lookups += isAfforded ? cells : 0;
        return isAfforded;
    }

    private RangeFacts FactsOf(FormulaSheet sheet, Area area)
    {
        if (!ranges.TryGetValue((sheet, area), out RangeFacts? facts))
        {
            facts = new RangeFacts(sheet, area, formulas);

            // A table that many formulas look into is gone through once.
            if (!area.IsOneCell && facts.Doubtful.Count < RangeFacts.MostKept)
            {
                ranges[(sheet, area)] = facts;
            }
        }

        return facts;
    }

    private bool IsFit(RangeFacts range, FormulaSurvey survey)
    {
        if (!range.Doubtful.TrueForAll(other => hasValue[other] == true))
        {
            return false;
        }

        if (survey.Functions.Contains("SUBTOTAL") && range.HasWhatSubtotalSkips())
        {
            return false;
        }

        bool onlyCopies = ReferenceParser.TryParseA1(survey.Text, out _, out _);
        return onlyCopies || !range.HasLocalText(book.Worksheet(range.Sheet.Position));
    }

    private bool Evaluate(IXLWorksheet sheet, StoredFormula formula, string text)
    {
        try
        {
            XLCellValue[] values = formula.Array is { } array
                ? EvaluateArray(sheet, array, text)
                : [sheet.Evaluate(text, Area.AddressOf(formula.Row, formula.Column))];
            if (values.Any(IsUnusable))
            {
                return false;
            }

            foreach (((int row, int column), XLCellValue value) in formula.Cells.Places().Zip(values))
            {
                IXLCell cell = sheet.Cell(row, column);
                XLCellValue computed = AsStored(value);
                if (Differ(cell.Value, computed))
                {
                    formulas.NoteChanged(formula);
                }

                cell.Value = computed;
            }

            return true;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // ClosedXML tells what it cannot compute through exceptions of many types.
            return false;
        }
    }

    /// <summary>ClosedXML gives #NAME? for a function that it lacks.</summary>
    private static bool IsUnusable(XLCellValue value) => value.IsText
        ? value.GetText().Length > Limits.CellText
        : value.IsError && value.GetError() == XLError.NameNotRecognized;

    /// <summary>A number keeps fifteen digits, and a reference to an empty cell is zero.</summary>
    private static XLCellValue AsStored(XLCellValue value)
    {
        if (!value.IsUnifiedNumber)
        {
            return value.IsBlank ? 0 : value;
        }

        string digits = value.GetUnifiedNumber().ToString("G15", CultureInfo.InvariantCulture);
        return double.Parse(digits, CultureInfo.InvariantCulture);
    }

    private static bool Differ(XLCellValue saved, XLCellValue computed) => saved.IsUnifiedNumber && computed.IsNumber
        ? Math.Abs(saved.GetUnifiedNumber() - computed.GetNumber()) > 1e-9 * Math.Abs(computed.GetNumber())
        : !saved.Equals(computed);

    private static XLCellValue[] EvaluateArray(IXLWorksheet sheet, Area array, string text)
    {
        IXLRange range = sheet.Range(array.Top, array.Left, array.Bottom, array.Right);
        XLCellValue[] saved = [.. array.Places().Select(place => sheet.Cell(place.Row, place.Column).Value)];
        try
        {
            range.FormulaArrayA1 = text;
            return [.. array.Places().Select(place => sheet.Cell(place.Row, place.Column).Value)];
        }
        finally
        {
            range.Clear(XLClearOptions.Contents);
            foreach (((int row, int column), XLCellValue value) in array.Places().Zip(saved))
            {
                sheet.Cell(row, column).Value = value;
            }
        }
    }

    /// <param name="Read">Null if the formula is not to be computed.</param>
    private sealed record Pending(
        FormulaSheet Sheet,
        StoredFormula Formula,
        FormulaSurvey? Survey,
        List<RangeFacts>? Read,
        Queue<(FormulaSheet Sheet, StoredFormula Formula)> Unvisited);
}
