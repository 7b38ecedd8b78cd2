using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>
/// Sets a step in three straight columns: description, formula, clause. A description that would be much taller than
/// its formula runs across the page instead, and the formula keeps its column under it.
/// </summary>
internal sealed class StepLayout
{
    private const double Width = Block.PageWidth;
    private const double Gap = 2;
    private const double WidestClause = 62;
    private const double NarrowClause = 17;
    private const double BetweenLines = 0.9;

    private readonly Step step;
    private readonly string clauseText;
    private readonly Typography type;
    private readonly MathBreaker breaker;
    private readonly double formulaWidth;
    private readonly double column;
    private readonly double space;

    public StepLayout(Step step, Typography type, bool repeatSign)
    {
        (this.step, this.type) = (step, type);

        // "п." and "табл." stay with their numbers.
        clauseText = step.Clause.Replace(". ", ".\u00A0", StringComparison.Ordinal);
        (column, space) = (type.FormulaColumn, 1.25 * type.Air);
        List<Atom> atoms = MathLayout.Atoms(step.Line, type.Working);
        if (step.Verdict is var (outcome, words))
        {
            atoms.Add(new Atom(VerdictBox.Of(outcome, words, type.Small), Gap + 1, MathBreaker.Gap));
        }

        formulaWidth = atoms.Sum(atom => atom.Before + atom.Box.Width);
        breaker = new MathBreaker(atoms, type.Working, repeatSign);
    }

    private double Room => Width - column;

    public IEnumerable<PageStrip> Strips()
    {
        var description = new TextBlock(step.Description, type.Working, column - Gap);
        TextBlock clause = Clause(WidestClause);
        if (formulaWidth > RoomBeside(clause))
        {
            clause = NarrowestClause();
        }

        List<TypeBox> lines = breaker.Lines(RoomBeside(clause), Room);
        double height = Math.Max(Math.Max(description.Height, clause.Height), HeightOf(lines));
        bool fits = lines[0].Width <= RoomBeside(clause) && height < Paper.TallestItem;
        if (fits && lines.Count == 1 && description.Lines.Count <= 2)
        {
            return [Beside(description, lines, clause)];
        }

        // Side by side reads better, so it may cost a little more paper.
        const double Preference = 2;
        PageStrip[] stacked = [.. Stacked()];
        PageStrip? beside = fits ? Beside(description, lines, clause) : null;
        double stackedHeight = stacked.Sum(strip => strip.SpaceBefore + strip.Height) - space;
        return beside is not null && beside.Height <= stackedHeight + Preference ? [beside] : stacked;
    }

    private static double HeightOf(List<TypeBox> lines) => lines.Sum(line => line.Height + BetweenLines) - BetweenLines;

    private TextBlock Clause(double width) => new(clauseText, type.Clause, width, Align.Right);

    private double RoomBeside(TextBlock clause) => Room - (step.Clause.Length == 0 ? 0 : clause.WidestLine + Gap);

    /// <summary>On two lines, to leave the formula more room.</summary>
    private TextBlock NarrowestClause()
    {
        double longestWord = WordWrap.Measure(StyledText.Of(clauseText, type.Clause)).Word;
        double width = Math.Clamp(longestWord, NarrowClause, WidestClause);
        TextBlock clause = Clause(width);
        while (clause.Lines.Count > 2 && width < WidestClause)
        {
            width += 3;
            clause = Clause(width);
        }

        return clause;
    }

    /// <summary>A line too wide for the column reaches back under the description, rather than shrink.</summary>
    private double StartOf(TypeBox line, bool isFirst) =>
        Math.Min(column + (isFirst ? 0 : MathBreaker.Indent), Width - line.Width);

    private PageStrip Beside(TextBlock description, List<TypeBox> lines, TextBlock clause)
    {
        // The words are centred on the formula's first line while it is the taller, and hang from the top otherwise.
        TypeBox first = lines[0];
        double Rise(TextBlock text) => text.Baseline + (Math.Min(text.Lines.Count - 1, 1) * text.Leading / 2);
        double baseline = Math.Max(first.Ascent, Math.Max(Rise(description), Rise(clause)));
        double descriptionTop = baseline - Rise(description);
        double clauseTop = baseline - Rise(clause);
        double descriptionBottom = descriptionTop + description.Height;
        double clauseBottom = clauseTop + clause.Height;

        List<(TypeBox Line, double X, double Baseline)> placed = [(first, column, baseline)];
        double bottom = baseline + first.Descent;
        foreach (TypeBox line in lines.Skip(1))
        {
            double x = StartOf(line, isFirst: false);
            double clearOfDescription = x < column ? descriptionBottom : 0;
            double clearOfClause = x + line.Width > column + RoomBeside(clause) ? clauseBottom : 0;
            double top = Math.Max(bottom + BetweenLines, Math.Max(clearOfDescription, clearOfClause));
            placed.Add((line, x, top + line.Ascent));
            bottom = top + line.Height;
        }

        void Paint(Canvas canvas, double left, double top)
        {
            description.Draw(canvas, left, top + descriptionTop);
            placed.ForEach(each => each.Line.Draw(canvas, left + each.X, top + each.Baseline));
            clause.Draw(canvas, left + Width - clause.Width, top + clauseTop);
        }

        double height = Math.Max(bottom, Math.Max(descriptionBottom, clauseBottom));
        return new PageStrip(height, Paint) { SpaceBefore = space, SpaceAfter = space };
    }

    private IEnumerable<PageStrip> Stacked()
    {
        TextBlock clause = Clause(WidestClause);
        var description = new TextBlock(step.Description, type.Working, column + RoomBeside(clause));
        foreach (int line in Enumerable.Range(0, Math.Max(description.Lines.Count, clause.Lines.Count)))
        {
            void Paint(Canvas canvas, double left, double top)
            {
                description.Draw(canvas, left, top, line, 1);
                clause.Draw(canvas, left + Width - clause.Width, top + description.Baseline - clause.Baseline, line, 1);
            }

            double before = line == 0 ? space : 0;
            yield return new PageStrip(description.Leading, Paint) { SpaceBefore = before, KeepWithNext = true };
        }

        List<TypeBox> lines = breaker.Lines(Room, Room);
        foreach ((int i, TypeBox line) in lines.Index())
        {
            double x = StartOf(line, isFirst: i == 0);
            bool isLast = i == lines.Count - 1;
            void Paint(Canvas canvas, double left, double top) => line.Draw(canvas, left + x, top + line.Ascent);
            yield return new PageStrip(line.Height, Paint)
            {
                SpaceBefore = i == 0 ? 0.5 : BetweenLines,
                SpaceAfter = isLast ? space : 0,
                KeepWithNext = !isLast,
            };
        }
    }
}
