using System.Globalization;
using System.Text;
using System.Xml.Linq;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting;
using BeamReports.Pdf.Typesetting.Glyphs;
using BeamReports.Sheets.Fonts;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Tokens;

namespace BeamReports.Pdf.Tests.Typesetting;

public class ArchiveTests
{
    [Fact]
    public void The_same_sheet_gives_the_same_bytes_on_any_thread_and_under_any_locale()
    {
        static byte[] Write(int i) => PdfWriter.Write(Samples.Sheet($"Б-{i % 3}", Language.Russian), Samples.Setup(Language.Russian)).Bytes;
        byte[][] alone = [Write(0), Write(1), Write(2)];
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = odd;

        Parallel.For(0, 24, i => Assert.Equal(alone[i % 3], Write(i)));
        Assert.NotEqual(alone[0], alone[1]);
    }

    [Fact]
    public void The_only_date_is_the_projects()
    {
        PdfFile undated = PdfWriter.Write(Samples.Sheet("B"), Samples.Setup() with { Project = new ProjectInfo() });
        Assert.DoesNotMatch("CreationDate|CreateDate|ModDate|ModifyDate|uuid", Encoding.Latin1.GetString(undated.Bytes));

        using PdfDocument dated = Printed.Open(PdfWriter.Write(Samples.Sheet("B"), Samples.Setup()));
        Assert.StartsWith("D:20260314", dated.Information.CreationDate, StringComparison.Ordinal);
        Assert.StartsWith("2026-03-14", Property(dated, "CreateDate"), StringComparison.Ordinal);
    }

    [Fact]
    public void Any_title_gives_sound_metadata_that_claims_level_1B()
    {
        using PdfDocument document = Printed.Open(PdfWriter.Write(Samples.Sheet("Б-1 & <x>\u0001(\\\"\ud800😀"), Samples.Setup()));

        Assert.Equal("Б-1 & <x> (\\\"\ufffd😀", document.Information.Title);
        Assert.Equal(document.Information.Title, Property(document, "title"));
        Assert.Equal(document.Information.Producer, Property(document, "Producer"));
        Assert.Equal("1B", Property(document, "part") + Property(document, "conformance"));
        Assert.Equal(1.4, document.Version);
    }

    [Fact]
    public void What_the_font_lacks_is_replaced_and_reported()
    {
        PdfFile file = PdfWriter.Write(new Sheet("", [new Paragraph("3⌀20\t漢\u200b😀\u0007\udc00 $2·10⁻⁴$ 5\u00a0mm")]), Samples.Setup());

        Assert.Equal("3Ø20 □□□□ $2·10−4$ 5 mm", Printed.Pages(file)[0].Body.Text);
        Assert.Equal(["U+0007", "U+DC00", "⌀", "漢", "😀"], file.MissingCharacters);
    }

    [Fact]
    public void Every_character_prints_as_a_glyph_that_the_file_holds()
    {
        string all = string.Concat(Enumerable.Range(0, 0x2700).Select(code => (char)code));
        using PdfDocument document = Printed.Open(PdfWriter.Write(new Sheet("", [new Paragraph(new RichText([new TextRun(all, Italic: true, Bold: true)]))]), Samples.Setup()));

        Letter[] letters = [.. document.GetPages().SelectMany(page => page.Letters).Where(letter => char.IsLetterOrDigit(letter.Value[0]))];
        Assert.Superset("09AZazЁёЙйЖжΩψØé".Select(letter => letter.ToString()).ToHashSet(), letters.Select(letter => letter.Value).ToHashSet());
        Assert.All(letters, letter => Assert.True(letter.BoundingBox.Height > 0, letter.Value));
    }

    [Fact]
    public void A_subset_keeps_the_hinting_tables_and_each_glyphs_instructions()
    {
        Face face = Face.All[0];
        var subset = new TrueTypeFile(FontSubset.Build(face, ['B']));

        Assert.All(["cvt ", "fpgm", "prep"], tag => Assert.Equal(face.File.Table(tag), subset.Table(tag)));
        Assert.True(subset.Outline(1).StartsWith(face.File.Outline(face.Glyph('B'))));
    }

    [Fact]
    public void Text_is_as_wide_as_the_published_widths_of_Times_and_prints_as_measured()
    {
        // B, e, a and m are 667, 444, 444 and 778 thousandths of an em.
        const double Expected = 2.333 * 9.5 * 25.4 / 72;
        Assert.Equal(Expected, TextMetrics.Width("Beam", 9.5), 0.01);

        IReadOnlyList<Glyph> glyphs = Printed.Bodies([new Paragraph("Beam")])[0].Glyphs;
        Assert.Equal(Expected, glyphs[^1].Right - glyphs[0].Left, 0.02);
    }

    [Fact]
    public void A_sheet_of_seventy_two_steps_is_small_and_has_no_raster_image()
    {
        PdfFile file = PdfWriter.Write(Samples.Sheet("B", sections: 9), Samples.Setup());
        using PdfDocument document = Printed.Open(file);

        Assert.Equal(document.NumberOfPages, file.Pages);
        Assert.InRange(file.Pages, 3, 9);
        Assert.InRange(file.Bytes.Length, 1, 120_000);
        Assert.Empty(document.GetPages().SelectMany(page => page.GetImages()));
    }

    [Fact]
    public void No_list_of_pages_is_longer_than_the_standard_allows()
    {
        Block[] blocks = [.. Enumerable.Range(1, 8193).SelectMany(i => new Block[] { new Paragraph($"page{i}"), new PageBreak() })];
        using PdfDocument document = Printed.Open(PdfWriter.Write(new Sheet("", blocks), Samples.Setup()));

        var root = (IndirectReferenceToken)document.Structure.Catalog.CatalogDictionary.Data["Pages"];
        Assert.Equal(2, ((ArrayToken)((DictionaryToken)document.Structure.GetObject(root.Data).Data).Data["Kids"]).Length);
        Assert.Equal(8193, document.NumberOfPages);
        Assert.StartsWith("page8193", document.GetPage(8193).Text, StringComparison.Ordinal);
    }

    private static string Property(PdfDocument document, string name)
    {
        Assert.True(document.TryGetXmpMetadata(out XmpMetadata? metadata));
        var xmp = XDocument.Parse(Encoding.UTF8.GetString(metadata.GetXmlBytes()));
        return xmp.Descendants().Single(element => element.Name.LocalName == name).Value;
    }
}
