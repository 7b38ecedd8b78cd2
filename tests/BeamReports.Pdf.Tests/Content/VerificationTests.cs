using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Verification;
using BeamReports.Pdf.Tests.Typesetting;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets;
using BeamReports.Tests;

namespace BeamReports.Pdf.Tests.Content;

public class VerificationTests
{
    private static readonly IReadOnlyList<Comparison> Examples = PublishedExamples.Run();

    /// <summary>With UPDATE_DOCS=1 it rewrites the table instead.</summary>
    [Fact]
    public void The_manual_holds_the_same_table_as_the_report()
    {
        const string Start = "| Source |";
        (string[] header, string[][] rows, string[] notes) = VerificationSheet.Cells(Examples, Language.English);
        string[][] lines = [header, [.. header.Select(_ => "---")], .. rows];
        string table = string.Concat(lines.Select(cells => $"| {string.Join(" | ", cells)} |\n")) + "\n" + string.Concat(notes.Select(note => $"- {note}\n"));
        string path = Repository.PathOf("docs", "verification.md"), page = File.ReadAllText(path);
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, page = page[..page.IndexOf(Start, StringComparison.Ordinal)] + table);
        }

        Assert.Equal(table, page[page.IndexOf(Start, StringComparison.Ordinal)..]);
    }

    [Fact]
    public void The_report_fails_when_one_value_is_off()
    {
        static Outcome OutcomeOf(IReadOnlyList<Comparison> examples) => VerificationSheet.Build(examples, Language.English).Blocks.OfType<VerdictBanner>().Single().Outcome;

        Assert.Equal(Outcome.Pass, OutcomeOf(Examples));
        Assert.Equal(Outcome.Fail, OutcomeOf([.. Examples.Skip(1), Examples[0] with { Computed = 1.01 * Examples[0].Computed }]));
    }

    [Fact]
    public void The_font_has_every_character_of_the_report() =>
        Assert.Empty(PdfWriter.Write(VerificationSheet.Build(Examples, Language.Russian), Samples.Setup(Language.Russian)).MissingCharacters);
}
