using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>
/// The beam's side view on paper, with its highest point at y = 0. Heights keep their proportions but not the scale of
/// lengths.
/// </summary>
internal sealed class Elevation
{
    private const double Margin = 8;
    private const double LeastDepth = 0.8;

    private readonly double scale;
    private readonly double tallest;
    private readonly bool hasFlatSoffit;

    public Elevation(Beam beam, double width)
    {
        Length = beam.Length;
        Stretches = SectionLayout.Of(beam);
        scale = (width - (2 * Margin)) / Length;
        double[] heights = [.. Stretches.SelectMany(Ends, (stretch, x) => stretch.OutlineAt(x).Height)];
        tallest = heights.Max();
        Varies = heights.Min() > 0 && heights.Min() < tallest * (1 - 1e-6);
        Depth = Varies ? Math.Clamp(tallest * scale, 5, 9) : Math.Clamp(tallest * scale, 1.8, 3);

        // The input does not say which face slopes: a tapered simple span is a roof beam, and any other is haunched.
        bool isSimple = beam is { Spans.Count: 1, LeftEnd: EndCondition.Pinned, RightEnd: EndCondition.Pinned };
        hasFlatSoffit = isSimple && Stretches.Any(stretch => stretch.IsTapered);
    }

    public double Length { get; }

    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>Whether the height changes along the beam.</summary>
    public bool Varies { get; }

    /// <summary>The y of the lowest point.</summary>
    public double Depth { get; }

    public double X(double x) => Margin + (x * scale);

    public double Top(double x) => Stretches.Where(s => Holds(s, x)).Min(s => Faces(s, x).Top);

    public double Bottom(double x) => Stretches.Where(s => Holds(s, x)).Max(s => Faces(s, x).Bottom);

    public Point Centre(double x) => new(X(x), (Top(x) + Bottom(x)) / 2);

    public (double Top, double Bottom) Faces(Stretch stretch, double x)
    {
        double depth = Varies ? Math.Max(Depth * stretch.OutlineAt(x).Height / tallest, LeastDepth) : Depth;
        return hasFlatSoffit ? (Depth - depth, Depth) : (0, depth);
    }

    public void Draw(Sketch sketch)
    {
        IEnumerable<Point> top = Stretches.SelectMany(Ends, (stretch, x) => new Point(X(x), Faces(stretch, x).Top));
        IEnumerable<Point> soffit =
            Stretches.SelectMany(Ends, (stretch, x) => new Point(X(x), Faces(stretch, x).Bottom));
        sketch.Polygon(Pens.Heavy, Pens.Tint, [.. top, .. soffit.Reverse()]);
        foreach (double x in Stretches.Skip(1).Select(stretch => stretch.Start))
        {
            sketch.Line(Pens.Thin, X(x), Top(x), X(x), Bottom(x));
        }

        sketch.Reserve(new Box(X(0), 0, X(Length), Depth));
    }

    private static IEnumerable<double> Ends(Stretch stretch) => [stretch.Start, stretch.End];

    private bool Holds(Stretch stretch, double x)
    {
        double inside = Math.Clamp(x, 0, Length);
        return inside >= stretch.Start - Beam.SamePoint && inside <= stretch.End + Beam.SamePoint;
    }
}
