using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Pdf.Tests.Typesetting;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Briefs;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Pdf.Tests.Content;

public class BriefTests
{
    public static TheoryData<int> Seeds => RandomBeams.Seeds(12);

    [Fact]
    public void A_brief_says_that_it_is_one_and_works_the_governing_check_down_to_its_inequality()
    {
        // The only checks are of steel, and the stress governs a short span.
        Calculation calculation = Checker.Calculate(Rolled with { Spans = [3000], Permanent = 50 });
        Sheet brief = Brief(calculation, Language.English);
        string text = TextOf(brief);

        Assert.All(
            ["Brief sheet", "Input", "30Б1", "Not checked", "Governing check", "secondary sources"],
            words => Assert.Contains(words, text, StringComparison.Ordinal));
        Assert.Equal(2, brief.Blocks.OfType<Figure>().Count());
        Assert.DoesNotContain("cannot hold", text, StringComparison.Ordinal);
        string utilization = Numbers.Utilization(calculation.Result.Utilization!.Value, Language.English);
        Assert.EndsWith(utilization, brief.Blocks.OfType<Step>().Last().Verdict?.Words, StringComparison.Ordinal);
    }

    [Fact]
    public void Open_items_and_conditions_are_never_cut()
    {
        Calculation calculation = Checker.Calculate(Concrete with { Spans = [1400] });
        Sheet shortest = BriefSheet.Build(calculation, Language.English, countPages: _ => 3);
        string said = string.Concat(shortest.Blocks.SelectMany(block => block switch
        {
            Paragraph paragraph => [paragraph.Text],
            BulletList list => list.Items,
            _ => [],
        }));

        Assert.NotEmpty(calculation.Result.Incomplete);
        Assert.All(calculation.Result.Incomplete, item => Assert.Contains(item.Message.English, said));
        Assert.All(calculation.Result.Conditions, item => Assert.Contains(item.Message.English, said));
    }

    [Fact]
    public void A_beam_with_many_loads_keeps_to_two_pages_and_says_what_is_left_out()
    {
        Beam beam = Continuous with { Loads = [.. Enumerable.Range(1, 120).Select(i => Force(150 * i, 100))] };
        Sheet brief = Brief(Checker.Calculate(beam), Language.English);

        Assert.Equal(2, PdfWriter.Write(brief, Samples.Setup()).Pages);
        Assert.Contains("The full sheet has the rest of this table", TextOf(brief), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_beam_keeps_to_two_pages(int seed)
    {
        Sheet brief = Brief(Checker.Calculate(new RandomBeams(seed).Any()), Language.Russian);

        Assert.InRange(PdfWriter.Write(brief, Samples.Setup(Language.Russian)).Pages, 1, 2);
    }

    [Fact]
    public void The_essential_steps_are_those_whose_symbols_the_inequality_needs()
    {
        static Step Defining(params string[] symbols) =>
            new(symbols[0], "", new MathRow([.. symbols.Select(symbol => new MathSymbol(symbol))]));

        Block[] blocks =
        [
            new Heading(1, "First"), Defining("a"), Defining("unused", "a"), Defining("b", "a"),
            new Heading(1, "Aside"), Defining("other", "b"),
            new Heading(1, "Last"), Defining("c", "b"), Defining("c", "limit") with { Verdict = (Outcome.Pass, "") },
        ];

        Assert.Equal([blocks[0], blocks[1], blocks[3], .. blocks[6..]], Derivation.Essential(blocks, 8));
        Assert.Equal(blocks[6..], Derivation.Nearest(blocks, 8));
    }

    internal static Sheet Brief(Calculation calculation, Language language) =>
        BriefSheet.Build(calculation, language, sheet => PdfWriter.CountPages(sheet, Samples.Setup(language)));

    private static string TextOf(Sheet sheet) =>
        string.Concat(Printed.Pages(PdfWriter.Write(sheet, Samples.Setup())).Select(page => page.Body.Text));
}
