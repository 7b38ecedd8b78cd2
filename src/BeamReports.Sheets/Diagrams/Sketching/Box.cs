using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Sheets.Diagrams.Sketching;

/// <summary>A rectangle of paper, in mm.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    // Shares of the type size that capitals and descenders take, with room for indices.
    private const double Ascent = 0.78;
    private const double Descent = 0.24;

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public static Box Of(Label label) => OfWidth(label, TextMetrics.Width(label.Text, label.Size));

    /// <summary>For a label whose width is already known.</summary>
    public static Box OfWidth(Label label, double width)
    {
        double before = label.Align switch { Align.Left => 0, Align.Centre => width / 2, _ => width };
        (double x, double y) = label.Anchor;
        double size = label.Size * TextMetrics.MmPerPoint;
        return label.Upright
            ? new(x - before, y - (Ascent * size), x - before + width, y + (Descent * size))
            : new(x - (Ascent * size), y + before - width, x + (Descent * size), y + before);
    }

    public static Box Of(Shape shape) => shape switch
    {
        Label label => Of(label),
        Circle circle => Around(circle.Centre, circle.Radius),
        Polyline { Points: var points } =>
            new(points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y)),
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    public static Box Around(Point centre, double radius) =>
        new(centre.X - radius, centre.Y - radius, centre.X + radius, centre.Y + radius);

    public Box Grown(double sideways, double upAndDown) =>
        new(Left - sideways, Top - upAndDown, Right + sideways, Bottom + upAndDown);

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Contains(Box other) =>
        Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;

    public bool IsCrossedBy(Point from, Point to)
    {
        bool isBeside = Math.Max(from.X, to.X) < Left || Math.Min(from.X, to.X) > Right;
        bool isOverOrUnder = Math.Max(from.Y, to.Y) < Top || Math.Min(from.Y, to.Y) > Bottom;
        if (isBeside || isOverOrUnder)
        {
            return false;
        }

        // The line misses only if the centre is further from it than the box reaches across it.
        (double dx, double dy) = (to.X - from.X, to.Y - from.Y);
        double offset = (dx * (((Top + Bottom) / 2) - from.Y)) - (dy * (((Left + Right) / 2) - from.X));
        return 2 * Math.Abs(offset) <= (Math.Abs(dx) * Height) + (Math.Abs(dy) * Width);
    }

    public bool IsCrossedBy(IReadOnlyList<Point> line)
    {
        for (int i = 1; i < line.Count; i++)
        {
            if (IsCrossedBy(line[i - 1], line[i]))
            {
                return true;
            }
        }

        return false;
    }
}
