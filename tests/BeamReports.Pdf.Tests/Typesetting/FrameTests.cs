using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting;

namespace BeamReports.Pdf.Tests.Typesetting;

public class FrameTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_page_has_its_number_the_version_and_the_start_of_the_checksum(bool plain)
    {
        Printed[] pages = Print(Samples.Setup(plain: plain));

        Assert.Equal(3, pages.Length);
        for (int i = 0; i < pages.Length; i++)
        {
            Assert.True(pages[i].Has($"BeamReports {Product.Version}") && pages[i].Has("0123456789ab"));
            Assert.EndsWith(plain ? $"Page {i + 1} of 3" : $"{i + 1}", pages[i].Text, StringComparison.Ordinal);
            Assert.Equal(!plain, pages[i].Has("Signature"));
        }
    }

    [Fact]
    public void The_frame_names_the_chief_engineer_and_the_format()
    {
        Printed[] pages = Print(Samples.Setup(Language.Russian));

        Assert.Equal("ГИП", Within(pages[0], 20, 287, 20, 5));
        Assert.All(pages, page => Assert.True(page.Has("Формат А4")));
    }

    [Theory]
    [InlineData(Language.English, "Sheets")]
    [InlineData(Language.Russian, "Листов")]
    public void The_first_page_has_form_5_and_the_others_form_6(Language language, string sheets)
    {
        Printed[] pages = Print(Samples.Setup(language));

        Assert.Equal([true, false, false], pages.Select(page => page.Has(sheets)));
        Assert.Equal("3", Within(pages[0], 185, 272, 20, 5));
        Assert.Equal("2026-014-КЖ.РР", Within(pages[0], 85, 252, 120, 15));
        Assert.Equal("Разработчик", Within(pages[0], 40, 267, 20, 5));
        Assert.Equal("", Within(pages[0], 60, 267, 15, 25));
        Assert.Equal("14.03.26", Within(pages[0], 75, 267, 10, 5));
        Assert.Equal("2", Within(pages[1], 195, 284, 10, 8));
    }

    [Fact]
    public void A_long_name_shrinks_and_wraps_within_its_cell()
    {
        string name = Samples.Project.Name + Samples.Project.Name;
        Printed page = Print(Samples.Setup() with { Project = Samples.Project with { Name = name } })[0];

        Assert.Equal(name.Replace(" ", "", StringComparison.Ordinal) + "Title", Within(page, 85, 267, 70, 25));
    }

    [Fact]
    public void A_name_that_no_size_could_fit_ends_in_an_ellipsis()
    {
        Printed page = Print(Samples.Setup() with { Project = Samples.Project with { Organization = new string('Щ', 5000) } })[0];

        Assert.Equal(new string('Щ', page.Text.Count(letter => letter == 'Щ')) + "…", Within(page, 155, 277, 50, 15));
    }

    private static Printed[] Print(PageSetup setup) =>
        Printed.Pages(PdfWriter.Write(new Sheet("Title", [new Paragraph("a"), new PageBreak(), new Paragraph("b"), new PageBreak()]) { Basis = [new Paragraph("c")] }, setup));

    private static string Within(Printed page, double left, double top, double width, double height) => string.Concat(page.Glyphs
        .Where(glyph => glyph.Value != " " && glyph.Left >= left && glyph.Right <= left + width && glyph.Baseline > top && glyph.Baseline < top + height)
        .Select(glyph => glyph.Value));
}
