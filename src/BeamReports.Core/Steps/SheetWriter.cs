using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Results;

namespace BeamReports.Core.Steps;

/// <summary>Collects the blocks of a sheet in one language, in order, and numbers its sections and figures.</summary>
internal sealed class SheetWriter(Language language)
{
    private readonly List<Block> blocks = [];
    private int section;
    private int subsection;
    private int figure;

    public Language Language { get; } = language;

    /// <summary>The checks whose inequalities have been printed.</summary>
    public List<(Check Check, Step Step)> Inequalities { get; } = [];

    public Sheet ToSheet(string title) => new(title, blocks);

    public void Add(Block block) => blocks.Add(block);

    /// <summary>The program's own phrase, with markup. Users' text must not pass through here.</summary>
    public RichText Say(string english, string russian) =>
        RichText.Markup(Language == Language.Russian ? russian : english);

    /// <inheritdoc cref="Say(string, string)"/>
    public RichText Say(Text text) => RichText.Markup(text.In(Language));

    /// <summary>A model value in the unit, without the unit's symbol.</summary>
    public RichText Number(double value, Unit? unit = null, int digits = Numbers.DefaultDigits) =>
        RichText.Markup(Numbers.Format((unit ?? Unit.None).FromModel(value), Language, digits));

    /// <summary>A column header or an axis label: "M, kN·m".</summary>
    public RichText Header(string symbol, Unit unit) =>
        unit == Unit.None ? RichText.Symbol(symbol) : RichText.Symbol(symbol) + ", " + Say(unit.Symbol);

    /// <summary>A column of numbers headed by a symbol and its unit.</summary>
    public Column Column(string symbol, Unit unit, double weight = 1) => new(Header(symbol, unit), weight);

    public Column Column(string english, string russian, double weight = 1, Align align = Align.Centre) =>
        new(Say(english, russian), weight, align);

    public void Table(Text? caption, IReadOnlyList<Column> columns, IEnumerable<RichText[]> rows) =>
        Add(new Table(columns, [.. rows.Select(cells => new TableRow(cells))], caption is null ? null : Say(caption)));

    public void Section(string english, string russian)
    {
        subsection = 0;
        Add(new Heading(1, FormattableString.Invariant($"{++section}. ") + Say(english, russian)));
    }

    public void Subsection(string english, string russian) => Subsection(new Text(english, russian));

    public void Subsection(Text title) =>
        Add(new Heading(2, FormattableString.Invariant($"{section}.{++subsection}. ") + Say(title)));

    public void Paragraph(string english, string russian, Emphasis emphasis = Emphasis.Normal) =>
        Add(new Paragraph(Say(english, russian), emphasis));

    public void Paragraph(Text text, Emphasis emphasis = Emphasis.Normal) => Add(new Paragraph(Say(text), emphasis));

    public void Figure(Text caption, params Drawing[] drawings) => Add(new Figure(drawings, NextCaption(caption)));

    public void Figure(Text caption, Chart chart) => Add(new ChartFigure(chart, NextCaption(caption)));

    /// <summary>Prints symbol = formula = numbers = result, and returns the result as a symbol.</summary>
    public Term Step(Text description, Text clause, string symbol, Term formula, Unit unit)
    {
        Add(new Step(Say(description), clause.In(Language), StepPrinter.Equation(symbol, formula, unit, Language)));
        return Term.Of(symbol, formula.Value, unit);
    }

    /// <summary>
    /// Prints demand ≤ capacity with the verdict in words. Worked steps that did not lead to the check's own numbers
    /// are refused.
    /// </summary>
    public void Condition(Text description, Check check, Term demand, Term capacity)
    {
        string SymbolOf(Term worked, double checkedValue) =>
            Math.Abs(check.Unit.FromModel(worked.Value) - checkedValue) <= 1e-4 * Math.Max(check.Demand, check.Capacity)
                ? ((Variable)worked.Expression).Symbol
                : throw new ArithmeticException($"The printed steps of {check.Id} do not lead to its result.");

        string demandSymbol = SymbolOf(demand, check.Demand);
        string capacitySymbol = SymbolOf(capacity, check.Capacity);
        string utilization = Numbers.Utilization(check.Utilization, Language);
        Text words = check.Passes
            ? Text.Of($"satisfied, utilization {utilization}", $"выполнено, использование {utilization}")
            : Text.Of($"NOT satisfied, utilization {utilization}", $"НЕ выполнено, использование {utilization}");
        MathRow inequality = StepPrinter.Inequality(demandSymbol, capacitySymbol, check, Language);
        Add(new Step(Say(description), check.Clause.In(Language), inequality)
        {
            Verdict = (check.Passes ? Outcome.Pass : Outcome.Fail, words.In(Language)),
        });
        Inequalities.Add((check, (Step)blocks[^1]));
    }

    private RichText NextCaption(Text caption)
    {
        figure++;
        return Say(Text.Of($"Figure {figure}. {caption}", $"Рисунок {figure}. {caption}"));
    }
}
