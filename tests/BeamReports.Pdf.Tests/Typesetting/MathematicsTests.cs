using BeamReports.Core;
using BeamReports.Core.Report;

namespace BeamReports.Pdf.Tests.Typesetting;

public class MathematicsTests
{
    private const double RightMargin = 200.05;

    private static readonly MathOperator Is = new("=");

    [Fact]
    public void A_fraction_is_stacked_and_centred_about_the_line()
    {
        Printed page = Print([Symbol("y"), Is, new MathFraction(Symbol("a"), Number("1234"))]);

        Assert.Equal("Wordsy=a1234Clause", page.Text);
        Assert.InRange(page.First("y").Baseline - page.First("a").Baseline, 1.5, 3);
        Assert.InRange(page.First("1").Baseline - page.First("y").Baseline, 1.5, 3);
        Assert.Equal(page.First("2").Right, (page.First("a").Left + page.First("a").Right) / 2, 0.1);
    }

    [Fact]
    public void An_exponent_stands_over_a_subscript_and_both_are_smaller()
    {
        Printed page = Print([new MathPower(Symbol("h_0"), 2)]);
        Glyph letter = page.First("h"), below = page.First("0"), above = page.First("2");

        Assert.True(above.Baseline < letter.Baseline && letter.Baseline < below.Baseline);
        Assert.Equal(below.Left, above.Left, 0.3);
        Assert.True(above.Size < letter.Size && below.Size < letter.Size);
    }

    [Fact]
    public void Signs_that_are_drawn_can_still_be_searched_for()
    {
        var half = new MathFraction(Number("1"), Number("2"));
        Assert.Equal("Wordsln(√12)|12|Clause", Print([new MathFence(new MathRadical(half), "ln"), new MathFence(half, Bars: true)]).Text);
    }

    [Fact]
    public void A_short_step_takes_one_line_with_its_clause_at_the_margin()
    {
        Printed page = Print([Symbol("y"), Is, Number("1")]);

        Assert.Single(Lines(page));
        Assert.Equal(200, page.Glyphs[^1].Right, 0.05);
    }

    [Fact]
    public void A_long_line_breaks_at_an_equals_sign_before_any_operator()
    {
        string[] lines = Lines(Print([Symbol("y"), Is, .. Chain(8, "+"), Is, .. Chain(8, "+"), Is, Number("5")]));

        Assert.Equal(2, lines.Length);
        Assert.StartsWith("=", lines[1], StringComparison.Ordinal);
        Assert.EndsWith("=5", lines[1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Language.English, "+", "0", "+")]
    [InlineData(Language.Russian, "+", "+", "+")]
    [InlineData(Language.Russian, "·", "×", "×")]
    public void A_long_parenthesis_breaks_at_an_operator_which_Russian_repeats(Language language, string sign, string ending, string opening)
    {
        Printed page = Print([Symbol("y"), Is, new MathFence(new MathRow(Chain(22, sign)))], language);
        string[] lines = Lines(page);

        Assert.InRange(lines.Length, 2, 3);
        Assert.EndsWith(ending, lines[^2].Replace("Clause", "", StringComparison.Ordinal), StringComparison.Ordinal);
        Assert.StartsWith(opening, lines[^1], StringComparison.Ordinal);
        Assert.Equal(Typography.Usual.Working, page.First("(").Size, 0.01);
        Assert.All(page.Glyphs, glyph => Assert.InRange(glyph.Right, 25, RightMargin));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(400)]
    public void What_cannot_be_broken_is_reduced_and_not_clipped(int terms)
    {
        Printed page = Print([Symbol("y"), Is, new MathFraction(new MathRow(Chain(terms, "+")), Number("2")), Is, Number("5")]);

        Assert.Equal(terms, page.Text.Count(letter => letter == '1'));
        Assert.All(page.Glyphs, glyph => Assert.InRange(glyph.Right, 25, RightMargin));
        Assert.InRange(page.Glyphs.Last(glyph => glyph.Value == "1").Right, 180, RightMargin);
    }

    private static MathSymbol Symbol(string name) => new(RichText.Symbol(name));

    private static MathNumber Number(string text) => new(text);

    private static MathNode[] Chain(int terms, string sign) =>
        [.. Enumerable.Repeat(new MathNode[] { new MathOperator(sign), Number("10000") }, terms).SelectMany(pair => pair).Skip(1)];

    private static Printed Print(MathNode[] line, Language language = Language.English) =>
        Assert.Single(Printed.Bodies([new Step("Words", "Clause", new MathRow(line))], language));

    private static string[] Lines(Printed page) =>
        [.. page.Glyphs.GroupBy(glyph => Math.Round(glyph.Baseline, 1)).Select(line => string.Concat(line.Select(glyph => glyph.Value)))];
}
