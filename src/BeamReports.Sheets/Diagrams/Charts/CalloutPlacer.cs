using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>Finds a label a place beside its point, clear of the other labels and, if it can, of the lines.</summary>
internal sealed class CalloutPlacer(Sketch sketch, Graph graph)
{
    private const double DotRadius = 0.45;
    private const int CurveCost = 100;
    private const int AxisCost = 20;
    private const int GuideCost = 3;

    // Sideways, and away from the axis, in the order of preference.
    private static readonly (int Side, int Out)[] Directions =
        [(0, 1), (1, 1), (-1, 1), (1, 0), (-1, 0), (0, -1), (1, -1), (-1, -1)];

    private static readonly double[] Gaps = [0.7, 1.8, 3.2];

    private readonly List<(Point Point, string Text)> placed = [];
    private readonly double axis = graph.ToPaper(default).Y;
    private readonly List<Polyline> curves = graph.Shapes.FindAll(shape => shape.Pen?.Width > Pens.Medium.Width);
    private readonly List<Polyline> guides = graph.Shapes.FindAll(shape => shape.Pen == Pens.Faint);

    /// <summary>Marks the point with a dot, and labels it.</summary>
    /// <param name="isEssential">Whether it is worth covering a piece of a curve for.</param>
    public void Place(Point point, RichText text, bool isEssential)
    {
        string plain = text.ToString();
        Box dot = Box.Around(point, DotRadius);
        if (placed.Exists(other => other.Text == plain && Box.Around(other.Point, 1).Overlaps(dot)))
        {
            return;
        }

        if (Best(point, text) is ({ } label, int cost) && (cost < CurveCost || isEssential) && !CoversLabel(dot))
        {
            sketch.Add(new Circle(point, DotRadius, null, Ink.Black));
            Write(label, cost);
            placed.Add((point, plain));
        }
    }

    /// <summary>Labels a line at the best of some of its points, unless that would cover a curve.</summary>
    public bool TryPlaceAlong(IEnumerable<Point> points, RichText text)
    {
        (Label? label, int cost) = points.Select(point => Best(point, text)).MinBy(choice => choice.Cost);
        if (label is null || cost >= CurveCost)
        {
            return false;
        }

        Write(label, cost);
        return true;
    }

    private void Write(Label label, int cost) =>
        sketch.Write(label, backed: cost >= AxisCost || CrossesGuide(Box.Of(label)));

    private bool CoversLabel(Box dot) => graph.Frame.Grown(-1, -1).Contains(dot) && !sketch.IsFree(dot.Grown(-0.5, 0));

    private (Label? Label, int Cost) Best(Point point, RichText text)
    {
        double width = TextMetrics.Width(text, Sketch.TextSize);
        int outward = point.Y > axis + 1e-6 ? 1 : -1;
        (Label? Label, int Cost) best = (null, int.MaxValue);
        for (int rank = 0; rank < Gaps.Length * Directions.Length && rank < best.Cost; rank++)
        {
            (int side, int away) = Directions[rank % Directions.Length];
            double gap = Gaps[rank / Directions.Length];
            double x = point.X + (side * (gap + (away == 0 ? 0.5 : 0.2) + (width / 2)));
            var label = new Label(new(x, point.Y + Sketch.HalfText + (away * outward * (gap + 1.4))), text);
            var box = Box.OfWidth(label, width);
            if (IsFree(box))
            {
                int cost = rank + Crossings(box.Grown(0.2, 0));
                best = cost < best.Cost ? (label, cost) : best;
            }
        }

        return best;
    }

    private bool IsFree(Box box) =>
        graph.Frame.Contains(box)
        && sketch.IsFree(box)
        && !placed.Exists(other => box.Overlaps(Box.Around(other.Point, DotRadius)));

    private int Crossings(Box box) =>
        (CurveCost * curves.Count(curve => box.IsCrossedBy(curve.Points)))
        + (box.Top < axis && axis < box.Bottom ? AxisCost : 0)
        + (CrossesGuide(box) ? GuideCost : 0);

    private bool CrossesGuide(Box box) => guides.Exists(guide => box.IsCrossedBy(guide.Points));
}
