using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Pages;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>Sets a step: on one line where the description, the formula and the clause fit there, else the formula goes under them.</summary>
internal static class StepLayout
{
    private const double Width = Block.PageWidth;
    private const double Space = 1.25;
    private const double Gap = 3;
    private const double FormulaIndent = 7;
    private const double WidestClause = 62;

    // Formulas beside their descriptions start here when they can, and so make a column.
    private const double FormulaColumn = 66;

    public static IEnumerable<Strip> Strips(Step step, bool repeatSign)
    {
        List<Atom> atoms = MathLayout.Atoms(step.Line, Style.MathSize);
        if (step.Verdict is var (outcome, words))
        {
            atoms.Add(new Atom(VerdictBox.Of(outcome, words, Style.MathSize), Gap + 1, MathBreaker.Gap));
        }

        Box formula = MathLayout.Join(atoms, 0, atoms.Count);
        var clause = new TextBlock(step.Clause, Style.ClauseSize, WidestClause, Align.Right);
        double room = Width - (step.Clause.Length == 0 ? 0 : clause.WidestLine + Gap);
        var description = new TextBlock(step.Description, Style.BodySize, room);
        if (description.Lines.Count == 1 && clause.Lines.Count == 1 && formula.Height < Paper.TallestItem && description.WidestLine + Gap + formula.Width <= room)
        {
            return [Beside(description, formula, Math.Max(description.WidestLine + Gap, Math.Min(FormulaColumn, room - formula.Width)), clause)];
        }

        List<Box> lines = formula.Width <= Width - FormulaIndent
            ? [formula.Within(Width, Paper.TallestItem)]
            : new MathBreaker(atoms, Style.MathSize, repeatSign).Lines(Width - FormulaIndent);
        return [.. Head(description, clause), .. lines.Select((line, i) => Under(line, first: i == 0, last: i == lines.Count - 1))];
    }

    private static Strip Beside(TextBlock description, Box formula, double formulaAt, TextBlock clause)
    {
        double ascent = Math.Max(description.Baseline, formula.Ascent), descent = Math.Max(description.Leading - description.Baseline, formula.Descent);
        void Paint(Canvas canvas, double left, double top)
        {
            description.Draw(canvas, left, top + ascent - description.Baseline);
            formula.Draw(canvas, left + formulaAt, top + ascent);
            clause.Draw(canvas, left + Width - WidestClause, top + ascent - clause.Baseline);
        }

        return new Strip(ascent + descent, Paint) { SpaceBefore = Space, SpaceAfter = Space };
    }

    private static IEnumerable<Strip> Head(TextBlock description, TextBlock clause) =>
        Enumerable.Range(0, Math.Max(description.Lines.Count, clause.Lines.Count)).Select(line => new Strip(description.Leading, (canvas, left, top) =>
        {
            description.Draw(canvas, left, top, line, 1);
            clause.Draw(canvas, left + Width - WidestClause, top + description.Baseline - clause.Baseline, line, 1);
        })
        {
            SpaceBefore = line == 0 ? Space : 0,
            KeepWithNext = true,
        });

    private static Strip Under(Box line, bool first, bool last) =>
        new(line.Height, (canvas, left, top) => line.Draw(canvas, left + FormulaIndent + (first ? 0 : MathBreaker.Indent), top + line.Ascent))
        {
            SpaceBefore = first ? 0.7 : 1.1,
            SpaceAfter = last ? Space + 0.2 : 0,
            KeepWithNext = !last,
        };
}
