using ClosedXML.Parser;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>The cell that a formula stands in.</summary>
internal readonly record struct FormulaPlace(string Sheet, int Row, int Column);

/// <summary>What a formula reads, and whether ClosedXML can be trusted with it.</summary>
internal sealed class FormulaSurvey(FormulaPlace place, WorkbookNames names, string text)
{
    // Excel's own limits. ClosedXML parses and computes by recursion, which these keep within the stack.
    private const int LongestText = 8192;
    private const int DeepestNesting = 64;
    private const int LongestChainOfNames = 8;
    private const int StackBytes = 64 << 20;

    private readonly List<(SymbolRange Range, string Text)> replacements = [];

    public FormulaPlace Place => place;

    public WorkbookNames Names => names;

    /// <summary>With addresses in place of names.</summary>
    public string Text { get; } = text;

    public FifteenDigits Digits { get; } = new(text);

    public List<(string Sheet, Area Area)> References { get; } = [];

    public HashSet<string> Functions { get; } = [];

    public bool IsTrusted { get; private set; } = true;

    /// <summary>It computes with whole ranges, cell by cell.</summary>
    public bool WorksOnArrays { get; set; }

    private bool HasRelativeAddress { get; set; }

    /// <summary>Null if it cannot be parsed, or is too deep. Call it within <see cref="OnDeepStack"/>.</summary>
    public static FormulaSurvey? Of(StoredFormula formula, string sheet, WorkbookNames names)
    {
        try
        {
            var place = new FormulaPlace(sheet, formula.Row, formula.Column);
            string? own = IsWithinBounds(formula.Text) ? formula.OwnText() : null;
            for (int round = 0; own is not null && IsWithinBounds(own) && round < LongestChainOfNames; round++)
            {
                var survey = new FormulaSurvey(place, names, own);
                Operand result = survey.Parse();
                if (survey.replacements.Count == 0)
                {
                    // Outside an array formula Excel takes one cell of a range, where ClosedXML takes them all.
                    survey.Require(formula.Array is not null || result is { Size: 1, IsSpread: false });
                    return survey;
                }

                own = survey.IsTrusted ? survey.Replaced() : null;
            }

            return null;
        }
        catch (Exception failure) when (failure is ParsingException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>Runs work on formulas with a stack that holds the longest one, and under no locale.</summary>
    public static void OnDeepStack(Action work)
    {
        var task = new Task(work);
        var thread = new Thread(() => task.RunSynchronously(TaskScheduler.Default), StackBytes)
        {
            CurrentCulture = System.Globalization.CultureInfo.InvariantCulture,
        };
        thread.Start();
        thread.Join();
        task.GetAwaiter().GetResult();
    }

    public void Require(bool condition) => IsTrusted &= condition;

    public Operand Refer(string sheet, ReferenceArea reference)
    {
        (RowCol first, RowCol last) = (reference.First, reference.Second);
        HasRelativeAddress |= new[] { first.RowType, first.ColumnType, last.RowType, last.ColumnType }
            .Contains(ReferenceAxisType.Relative);
        var area = Area.Between(
            (first.IsColumn ? 1 : first.RowValue, first.IsRow ? 1 : first.ColumnValue),
            (last.IsColumn ? Area.LastRow : last.RowValue, last.IsRow ? Area.LastColumn : last.ColumnValue));
        References.Add((sheet, area));
        return new Operand(area.Size);
    }

    /// <summary>A name with a relative address means another cell wherever it is used, and is not followed.</summary>
    public Operand ReplaceName(SymbolRange range, string sheet, string name)
    {
        if (names.Definition(sheet, name) is not { } definition || !IsWithinBounds(definition))
        {
            return Replace(range, null);
        }

        var inner = new FormulaSurvey(place, new WorkbookNames(), definition);
        inner.Parse();
        bool isAddress = ReferenceParser.TryParseSheetA1(definition, out _, out _);
        return Replace(range, inner.HasRelativeAddress ? null : isAddress ? definition : $"({definition})");
    }

    public Operand Replace(SymbolRange range, string? replacement)
    {
        Require(replacement is not null);
        replacements.Add((range, replacement ?? ""));
        return Operand.One(range);
    }

    private static bool IsWithinBounds(string formula)
    {
        int depth = 0, deepest = 0;
        foreach (char sign in formula)
        {
            depth = Math.Max(0, depth + (sign == '(' ? 1 : sign == ')' ? -1 : 0));
            deepest = Math.Max(deepest, depth);
        }

        return formula.Length is > 0 and <= LongestText && deepest <= DeepestNesting;
    }

    private Operand Parse() => FormulaParser<int, Operand, FormulaSurvey>.CellFormulaA1(Text, this, new Surveyor());

    private string Replaced() => replacements
        .OrderByDescending(replacement => replacement.Range.Start)
        .Aggregate(Text, (whole, part) => whole[..part.Range.Start] + part.Text + whole[part.Range.End..]);
}
