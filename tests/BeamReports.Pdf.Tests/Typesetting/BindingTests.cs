using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Binding;
using BeamReports.Tests;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Outline;

namespace BeamReports.Pdf.Tests.Typesetting;

public class BindingTests
{
    private static readonly Problem BadSpan = new(Severity.Error, Text.Same("Not a length"), new CellRef("Beams", "C7"));

    [Fact]
    public void The_summary_gives_each_verdict_with_its_reason_and_every_checksum()
    {
        string sheetChecksum = new('e', 64);
        RegisterRow[] rows =
        [
            new(Checked("B1", 0.5), "B1.pdf", sheetChecksum),
            new(Checked("B2", 1.001), null, null),
            new(Checked("B3", 0.5) with { Problems = [BadSpan] }, null, null),
            new(Checked("B4", 0.5) with { Failures = [Text.Same("No top bars")] }, null, null),
            new(new MemberResult("$T_1$"), null, null),
        ];
        Problem stray = new(Severity.Error, Text.Same("No such beam"), new CellRef("Loads", "A9"));
        Printed[] pages = Printed.Pages(PdfWriter.Write(SummarySheet.Build(rows, [stray], "floor.xlsx", Samples.Setup()), Samples.Setup()));

        Assert.All(
            ["floor.xlsx", Samples.Checksum, "SP 63.13330.2018", "passes: 1; no limit checked: 1; fails: 2; input error: 1"],
            text => Assert.Contains(text, pages[0].Text, StringComparison.Ordinal));
        Assert.All(
            [
                "B1passes0.50Bending strength", "B2fails1.001Bending strength", "B3input error—Not a length", "B4fails—No top bars", "$T_1$no limit checked—",
                "The input has errors", "Loads!A9errorNo such beam", "B3Beams!C7errorNot a length", "B1.pdf" + sheetChecksum,
            ],
            text => Assert.Contains(text, pages[1].Text, StringComparison.Ordinal));
    }

    [Fact]
    public void An_incomplete_member_is_amber_and_bold_and_its_open_items_are_listed()
    {
        MemberResult open = Checked("B1", 0.5) with { Incomplete = [new OpenItem("shear", Text.Same("No stirrups"))] };
        Table[] tables = [.. new Register([open], []).Blocks(Language.English).OfType<Table>()];

        Assert.All(tables, table => Assert.Equal(Outcome.Open, Assert.Single(table.Rows).Outcome));
        Assert.True(tables[0].Rows[0].Cells[2].Runs[0].Bold);
        Assert.Equal("No stirrups", tables[1].Rows[0].Cells[^1].ToString());
    }

    [Fact]
    public void The_summary_gives_the_quantities_and_what_they_leave_out()
    {
        RegisterRow[] rows = [new(Checker.Check(SampleBeams.Concrete), null, null)];
        PdfFile summary = PdfWriter.Write(SummarySheet.Build(rows, [], "floor.xlsx", Samples.Setup()), Samples.Setup());
        string text = string.Concat(Printed.Pages(summary).Select(page => page.Body.Text));

        // 0.3 × 0.5 × 6 m of concrete, and four bars of 6 m.
        Assert.All(
            ["Quantities", "B250.90", "A50024.0", "not a bar schedule"],
            words => Assert.Contains(words, text, StringComparison.Ordinal));
    }

    [Fact]
    public void A_volumes_contents_links_and_bookmarks_lead_to_its_sheets()
    {
        const int Members = 60;
        static Sheet SheetAt(int i) => new($"Beam {i}.", [new Heading(0, $"Beam {i}."), .. i % 2 == 0 ? [] : new Block[] { new PageBreak(), new Heading(1, "More") }])
        {
            Basis = [new Paragraph("Own basis")],
        };
        var register = new Register([.. Enumerable.Range(0, Members).Select(i => Checked($"B{i}", 0.5))], []);
        IEnumerable<Sheet> sheets = Enumerable.Range(0, Members).Select(SheetAt);
        Volume volume = VolumeContent.Build(2, 3, register, sheets, "floor.xlsx", Samples.Setup());
        PdfFile file = PdfWriter.Write(volume, Samples.Setup());
        Printed[] pages = Printed.Pages(file);
        using PdfDocument document = Printed.Open(file);

        int[] starts = [.. Enumerable.Range(0, Members).Select(i => 1 + Array.FindLastIndex(pages, page => page.Text.StartsWith($"Beam {i}.{Product.Name}", StringComparison.Ordinal)))];
        string contents = pages[1].Body.Text + pages[2].Body.Text;
        Assert.Contains(string.Concat(starts.Select((page, i) => $"Beam {i}.{page}")), contents, StringComparison.Ordinal);

        IEnumerable<int> links = document.GetPages().SelectMany(page => page.GetAnnotations()).Select(link => ((GoToAction)link.Action!).Destination.PageNumber);
        Assert.Equal(starts, links.TakeLast(Members));

        Assert.True(document.TryGetBookmarks(out Bookmarks? bookmarks));
        Assert.Equal(starts, bookmarks.Roots.TakeLast(Members).Select(node => ((DocumentBookmarkNode)node).PageNumber));
        Assert.Equal("More", Assert.Single(bookmarks.Roots[^1].Children).Title);

        Assert.True(pages[0].Has("Volume 2 of 3"));
        Assert.EndsWith($"Beam 59.{pages.Length}", pages[^1].Text, StringComparison.Ordinal);
        Assert.DoesNotContain(pages, page => page.Has("Own basis"));
    }

    private static MemberResult Checked(string mark, double utilization) =>
        new(mark) { Checks = [new Check(CheckIds.StrengthBending, utilization, 1, Unit.KNm, Text.Same(""))] };
}
