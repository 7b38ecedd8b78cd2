using BeamReports.Core.Report;

namespace BeamReports.Pdf.Tests.Typesetting;

public class PaginationTests
{
    [Fact]
    public void A_heading_stays_with_its_first_item() =>
        AssertNeverParted("Opening", "Closing", new Heading(1, "Opening"), new Heading(2, "Middle"), new Paragraph("Closing"));

    [Fact]
    public void A_figure_stays_with_its_caption() => AssertNeverParted("peak", "Closing", new Figure([Samples.Drawing()], "Closing"));

    [Fact]
    public void A_tables_caption_stays_with_its_first_rows() => AssertNeverParted("Stations", "row2", Samples.Table(6));

    [Fact]
    public void A_small_table_is_never_split()
    {
        for (int lines = 30; lines < 60; lines += 3)
        {
            Printed[] pages = Printed.Bodies([Lines(lines), Samples.Table(14), Lines(20)]);

            Assert.Single(pages, page => page.Has("cracked"));
        }
    }

    [Fact]
    public void The_last_page_is_never_a_few_lines()
    {
        for (int count = 35; count < 65; count++)
        {
            Printed[] pages = Printed.Bodies([.. Enumerable.Repeat(new Paragraph("x"), count)]);

            Assert.Equal(count, pages.Sum(page => page.Text.Length));
            Assert.InRange(pages[^1].Text.Length, 9, count);
            AssertInsideTheMargins(pages);
        }
    }

    [Fact]
    public void Formulas_start_in_one_column_whatever_their_descriptions()
    {
        static Step Described(int words) =>
            new(string.Join(' ', Enumerable.Repeat("word", words)), "SP", new MathRow([new MathNumber("7")]));

        Printed page = Printed.Bodies([Described(1), Described(9), Described(40)])[0];
        double[] starts = [.. page.Glyphs.Where(glyph => glyph.Value == "7").Select(glyph => glyph.Left)];

        Assert.Equal([starts[0], starts[0], starts[0]], starts);
    }

    [Fact]
    public void A_step_is_never_split()
    {
        MathNode[] line = [.. Enumerable.Range(0, 40).SelectMany(_ => new MathNode[] { new MathNumber("123456"), new MathOperator("+") }), new MathNumber("Closing")];
        AssertNeverParted("Opening", "Closing", new Step("Opening", "", new MathRow(line)));
    }

    [Fact]
    public void A_table_repeats_its_header_and_loses_no_row()
    {
        Printed[] pages = Printed.Bodies([Samples.Table(150)]);

        Assert.True(pages.Length > 2);
        Assert.All(pages, page => Assert.True(page.Has("Remark")));
        Assert.Equal(150, pages.Sum(page => page.Text.Split("cracked").Length - 1));
        AssertInsideTheMargins(pages);
    }

    [Fact]
    public void A_narrow_column_is_widened_rather_than_cut_a_number()
    {
        var table = new Table([new("a", 1), new("b", 100)], [new TableRow(["1234567,89", "text"])]);
        Printed page = Printed.Bodies([table])[0];

        Assert.Equal(page.First("1").Baseline, page.First("9").Baseline);
    }

    [Theory]
    [InlineData("ЖЖЖЖЖЖЖЖ")]
    [InlineData("ЖЖЖЖ ЖЖЖЖ ")]
    [InlineData("ЖЖЖЖЖЖЖЖ\r\n")]
    public void Text_longer_than_a_page_wraps_and_splits_in_every_kind_of_block(string piece)
    {
        const int Pieces = 480;
        string text = string.Concat(Enumerable.Repeat(piece, piece.Contains('\n', StringComparison.Ordinal) ? Pieces / 6 : Pieces));
        Block[] blocks =
        [
            new Heading(1, text), new Paragraph(text, Emphasis.Warning), new BulletList([text]), new VerdictBanner(Outcome.Fail, "FAILS", text),
            new Table([new("a", 1), new("b", 4)], [new TableRow(["x", text])], text), new Figure([Samples.Drawing()], text),
            new Step(text, "", new MathRow([new MathNumber("1")])),
        ];
        Printed[] pages = Printed.Bodies(blocks);

        Assert.Equal(8 * text.Count(letter => letter == 'Ж'), pages.Sum(page => page.Text.Count(letter => letter == 'Ж')));
        AssertInsideTheMargins(pages);
    }

    [Fact]
    public void A_drawing_larger_than_the_page_is_reduced()
    {
        var drawing = new Drawing(400, 900, [new Label(new Point(0, 5), "near", Align: Align.Left), new Label(new Point(400, 899), "far", Align: Align.Right)]);
        Printed[] pages = Printed.Bodies([new Figure([drawing], "Caption")]);

        Assert.Equal("nearfarCaption", Assert.Single(pages).Text);
        AssertInsideTheMargins(pages);
    }

    [Fact]
    public void Page_breaks_make_no_empty_page()
    {
        Printed[] pages = Printed.Bodies([new PageBreak(), new Paragraph("a"), new PageBreak(), new PageBreak(), new Paragraph("b"), new PageBreak()]);

        Assert.Equal(["a", "b"], pages.Select(page => page.Text));
        Assert.Single(Printed.Bodies([]));
    }

    private static Paragraph Lines(int count) => new(string.Join('\n', Enumerable.Repeat("-", count)));

    /// <summary>Pushes the blocks down a line at a time until they go over to the second page.</summary>
    private static void AssertNeverParted(string opening, string closing, params Block[] blocks)
    {
        HashSet<int> found = [];
        for (int lines = 48; lines < 60; lines++)
        {
            Printed[] pages = Printed.Bodies([Lines(lines), .. blocks]);
            int index = Array.FindIndex(pages, page => page.Has(opening));
            Assert.True(pages[index].Has(closing));
            found.Add(index);
        }

        Assert.Equal([0, 1], found);
    }

    private static void AssertInsideTheMargins(Printed[] pages)
    {
        for (int i = 0; i < pages.Length; i++)
        {
            double titleBlock = i == 0 ? 252 : 277;
            Assert.DoesNotContain(pages[i].Glyphs, glyph => glyph.Left < 24.9 || glyph.Right > 200.1 || glyph.Baseline < 8 || glyph.Baseline > titleBlock - 4);
        }
    }
}
