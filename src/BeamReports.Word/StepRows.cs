using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Word;

/// <summary>Sets steps as the rows of a table without rules: description, equation, clause.</summary>
internal sealed class StepRows(Typography type, Language language)
{
    private const double Padding = 0.6;
    private const double DescriptionWidth = 47;
    private const double ClauseWidth = 24;
    private const double FormulaWidth = Block.PageWidth - DescriptionWidth - ClauseWidth;
    private const int MostLinesBeside = 3;

    private readonly Equation equation = new(type.Working);
    private readonly EquationLines lines = new(type.Working, repeatsSign: language == Language.Russian);

    public W.Table Table(IEnumerable<Step> steps)
    {
        W.Table table = Grids.Table([DescriptionWidth, FormulaWidth, ClauseWidth], null, Padding, 0.5 * type.Air);
        table.Append(steps.SelectMany(Rows));
        return table;
    }

    private static W.TableCell Description(Step step, double width, int span) =>
        Grids.Cell([Runs.Paragraph(StyleSheet.Working, step.Description).KeptWithNext(span > 1)], width, span);

    private static W.TableCell Clause(Step step) =>
        Grids.Cell([Runs.Paragraph(StyleSheet.Clause, step.Clause)], ClauseWidth);

    /// <summary>A long description or formula gets its own row; the formula keeps its column if it can.</summary>
    private W.TableRow[] Rows(Step step)
    {
        List<List<MathNode>> beside = lines.Of(step.Line, FormulaWidth - (2 * Padding));
        int height = WordWrap.Lines(StyledText.Of(step.Description, type.Working), DescriptionWidth).Count;
        if (Fits(beside, FormulaWidth) && Math.Max(beside.Count, height) <= MostLinesBeside)
        {
            W.TableCell formula = Grids.Cell(Formula(step, beside), FormulaWidth);
            return [Grids.Row([Description(step, DescriptionWidth, 1), formula, Clause(step)])];
        }

        W.TableRow words = Grids.Row([Description(step, DescriptionWidth + FormulaWidth, 2), Clause(step)]);
        const double Wide = FormulaWidth + ClauseWidth;
        List<List<MathNode>> under = lines.Of(step.Line, Wide - (2 * Padding));
        if (Fits(under, Wide))
        {
            W.TableCell blank = Grids.Cell([new W.Paragraph()], DescriptionWidth);
            return [words, Grids.Row([blank, Grids.Cell(Formula(step, under), Wide, 2)])];
        }

        List<List<MathNode>> across = lines.Of(step.Line, Block.PageWidth - (2 * Padding));
        return [words, Grids.Row([Grids.Cell(Formula(step, across), Block.PageWidth, 3)])];
    }

    private bool Fits(List<List<MathNode>> formula, double width) => formula.All(line => lines.Width(line) <= width);

    private IEnumerable<W.Paragraph> Formula(Step step, List<List<MathNode>> formula)
    {
        foreach (List<MathNode> line in formula)
        {
            W.Paragraph paragraph = Runs.Paragraph(StyleSheet.Formula, "");
            paragraph.AppendChild(equation.Of(line));
            yield return paragraph;
        }

        if (step.Verdict is var (outcome, words))
        {
            W.Paragraph verdict = Runs.Paragraph(StyleSheet.Working, ((RichText)words).Bold());
            if (outcome == Outcome.Fail)
            {
                // Framed, so that it shows in black and white too.
                verdict.GetFirstChild<W.Run>()!.RunProperties!.Border = Grids.Border<W.Border>(HouseStyle.Medium);
            }

            yield return verdict;
        }
    }
}
