using BeamReports.Core.Report;

namespace BeamReports.Sheets.Diagrams.Sketching;

/// <summary>A drawing in the making, of a fixed width and any height. It remembers where its labels stand.</summary>
internal sealed class Sketch(double width)
{
    public const double TextSize = 8;

    /// <summary>From one row of labels to the next.</summary>
    public const double RowHeight = 3.4;

    /// <summary>From the middle of a row of digits down to its baseline.</summary>
    public const double HalfText = 0.95;

    private const double Margin = 0.4;

    private readonly List<Shape> shapes = [];
    private readonly List<Shape> lettering = [];
    private readonly List<Box> taken = [];

    public double Width { get; } = width;

    /// <summary>The highest edge of any label or reserved box.</summary>
    public double Top => taken.Count == 0 ? 0 : taken.Min(box => box.Top);

    /// <summary>The lowest edge of any label or reserved box.</summary>
    public double Bottom => taken.Count == 0 ? 0 : taken.Max(box => box.Bottom);

    public void Add(Shape shape) => shapes.Add(shape);

    public void Line(Pen pen, params Point[] points) => shapes.Add(new Polyline(points, pen));

    public void Line(Pen pen, double x1, double y1, double x2, double y2) =>
        Line(pen, new Point(x1, y1), new Point(x2, y2));

    public void Polygon(Pen? pen, Ink? fill, params Point[] points) =>
        shapes.Add(new Polyline(points, pen, fill, Closed: true));

    public void Arrow(Pen pen, Point tail, Point tip, double head) => Line(pen, tail, Head(tail, tip, head));

    /// <summary>Draws an arrowhead and returns the middle of its base.</summary>
    public Point Head(Point from, Point tip, double length)
    {
        double share = length / double.Hypot(tip.X - from.X, tip.Y - from.Y);
        (double dx, double dy) = ((tip.X - from.X) * share, (tip.Y - from.Y) * share);
        var root = new Point(tip.X - dx, tip.Y - dy);
        (double acrossX, double acrossY) = (-0.28 * dy, 0.28 * dx);
        Polygon(null, Ink.Black, tip, new(root.X + acrossX, root.Y + acrossY), new(root.X - acrossX, root.Y - acrossY));
        return root;
    }

    /// <summary>Keeps later labels out of the box.</summary>
    public void Reserve(Box box) => taken.Add(box);

    public bool IsFree(Box box)
    {
        Box spaced = box.Grown(0.5, 0);
        foreach (Box other in taken)
        {
            if (spaced.Overlaps(other))
            {
                return false;
            }
        }

        return box.Left >= 0 && box.Right <= Width;
    }

    /// <param name="backed">Blanks out the lines that would run through it.</param>
    public void Write(Label label, bool backed = false)
    {
        var box = Box.Of(label);
        if (backed)
        {
            lettering.Add(new Polyline(box.Grown(0.2, 0).Corners, null, Ink.White));
        }

        lettering.Add(label);
        taken.Add(box);
    }

    /// <summary>Writes the first of the labels that has room, if any has.</summary>
    public bool TryWrite(params IEnumerable<Label> choices)
    {
        Label? label = choices.FirstOrDefault(choice => IsFree(Box.Of(choice)));
        if (label is not null)
        {
            Write(label);
        }

        return label is not null;
    }

    /// <summary>The label, moved sideways if it would leave the drawing.</summary>
    public Label Inside(Label label)
    {
        var box = Box.Of(label);
        double shift = Math.Max(Margin - box.Left, 0) - Math.Max(box.Right + Margin - Width, 0);
        return label with { Anchor = new(label.Anchor.X + shift, label.Anchor.Y) };
    }

    /// <summary>The drawing as it stands, for one that was laid out from y = 0 down.</summary>
    public Drawing ToDrawing(double height) => new(Width, height, [.. shapes, .. lettering]);

    /// <summary>The drawing cut to the height of what it holds.</summary>
    public Drawing Cropped()
    {
        Shape[] all = [.. shapes, .. lettering];
        Box[] boxes = [.. all.Select(Box.Of)];
        double top = boxes.Min(box => box.Top) - Margin;
        Point Moved(Point point) => new(point.X, point.Y - top);

        return new Drawing(Width, boxes.Max(box => box.Bottom) + Margin - top, [.. all.Select(shape => shape switch
        {
            Label label => label with { Anchor = Moved(label.Anchor) },
            Circle circle => circle with { Centre = Moved(circle.Centre) },
            Polyline line => line with { Points = [.. line.Points.Select(Moved)] },
            _ => shape,
        })]);
    }
}
