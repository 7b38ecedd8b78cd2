using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets;
using BeamReports.Sheets.Diagrams;
using BeamReports.Sheets.Diagrams.Charts;
using BeamReports.Sheets.Diagrams.Sketching;
using BeamReports.Tests;

namespace BeamReports.Pdf.Tests.Diagrams;

public class DrawingTests
{
    public static TheoryData<Language> Languages => [.. Enum.GetValues<Language>()];

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_labels_of_schemes_are_apart_and_on_the_paper(Language language) =>
        Assert.All(Samples.Beams, beam => Assert.All([120, Block.PageWidth], width => IsLegible(SchemeDrawing.Draw(beam, language, width))));

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_labels_of_sections_are_apart_and_on_the_paper(Language language) =>
        Assert.All(Samples.Sections, beam => IsLegible(SectionDrawing.Draw(SectionLayout.Of(beam)[0].At(0), language, 52, 48)));

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_labels_of_charts_are_apart_and_on_the_paper(Language language) => Assert.All(Samples.Charts, chart => IsLegible(ChartDrawing.Draw(chart, language)));

    [Fact]
    public void So_are_those_of_whole_sheets() => Assert.All(Enumerable.Range(100, 25), seed =>
        Assert.All(CalculationSheet.Build(Checker.Calculate(new RandomBeams(seed).Any()), Language.Russian).Blocks.OfType<Figure>().SelectMany(figure => figure.Drawings), IsLegible));

    [Fact]
    public void Both_values_of_a_jump_are_labelled()
    {
        string[] labels = [.. ChartDrawing.Draw(new Chart("x", [Samples.Shears]), Language.English).Shapes.OfType<Label>().Select(label => label.Text.ToString())];

        Assert.All(["80", "−60", "20", "5", "−45"], value => Assert.Contains(value, labels));
    }

    [Fact]
    public void A_sagging_moment_is_drawn_below_a_hogging_one()
    {
        Label[] labels = [.. ChartDrawing.Draw(new Chart("x", [Samples.Moments]), Language.English).Shapes.OfType<Label>()];
        double Level(string text) => labels.Single(label => label.Text.ToString() == text).Anchor.Y;

        Assert.True(Level("151.3") > Level("−90") + 10);
    }

    [Fact]
    public void A_section_shows_each_bar()
    {
        Beam beam = Samples.Simple.With(s => s with { BottomBars = new([new(2, 25), new(1, 20)]), TopBars = Bars.Of(2, 12), TopBarOffset = 40 });

        Assert.Equal(5, SectionDrawing.Draw(SectionLayout.Of(beam)[0].At(0), Language.English, 52, 48).Shapes.OfType<Circle>().Count());
    }

    [Fact]
    public void Svg_that_cannot_be_replayed_is_refused()
    {
        using var svg = new MemoryStream("<svg><image/></svg>"u8.ToArray());

        Assert.Throws<NotSupportedException>(() => new SvgReplay(1).Read(svg));
    }

    [Fact]
    public void A_limit_is_one_dashed_line_at_its_value_with_its_name_beside_it()
    {
        var limit = new Curve([new(0, 30), new(6, 30)], CurveStyle.Limit, "limit");
        var panel = new Panel("f", [new Curve([new(0, 0), new(3, 12), new(6, 0)]), limit]) { PositiveDown = true };
        Drawing drawing = ChartDrawing.Draw(new Chart("x", [panel]), Language.English);
        Point Anchor(string text) => drawing.Shapes.OfType<Label>().Single(each => $"{each.Text}" == text).Anchor;

        Polyline line = Assert.Single(drawing.Shapes.OfType<Polyline>(), IsLongAndDashed);
        Assert.Equal(Anchor("30").Y, line.Points[0].Y, tolerance: 1);
        Assert.Equal(Anchor("6").X, line.Points[^1].X, tolerance: 0.01);
        Assert.Equal(Anchor("limit = 30").Y, line.Points[0].Y, tolerance: 3.5);

        static bool IsLongAndDashed(Polyline line) => line.Pen?.Dashes is not null && Box.Of(line).Width > 100;
    }

    [Fact]
    public void A_chart_does_not_depend_on_the_one_drawn_before_it()
    {
        static Point[] Points(Chart chart) =>
            [.. ChartDrawing.Draw(chart, Language.English).Shapes.OfType<Polyline>().SelectMany(line => line.Points)];

        var shear = new Chart("x", [Samples.Shears]);
        Point[] first = Points(shear);
        Assert.All(Samples.Charts, other => Assert.NotEmpty(Points(other)));
        Assert.Equal(first, Points(shear));
    }

    private static void IsLegible(Drawing drawing)
    {
        (string Text, Box Box)[] labels = [.. drawing.Shapes.OfType<Label>().Select(label => (label.Text.ToString(), Box.Of(label).Grown(-0.05, -0.05)))];
        var paper = new Box(0, 0, drawing.Width, drawing.Height).Grown(0.5, 0.5);

        Assert.NotEmpty(labels);
        Assert.All(labels, (label, i) =>
        {
            Assert.True(paper.Contains(label.Box), $"'{label.Text}' is off the paper");
            Assert.DoesNotContain(labels[..i], other => other.Box.Overlaps(label.Box));
        });
    }
}
