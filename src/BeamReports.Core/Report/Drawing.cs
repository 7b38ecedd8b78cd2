namespace BeamReports.Core.Report;

/// <summary>A vector picture in mm of paper, with y running down from its top left corner.</summary>
internal sealed record Drawing(double Width, double Height, IReadOnlyList<Shape> Shapes);

internal readonly record struct Point(double X, double Y);

/// <summary>An opaque colour: PDF/A-1 allows no transparency.</summary>
internal readonly record struct Ink(byte Red, byte Green, byte Blue)
{
    public static Ink Black => Grey(0);

    public static Ink White => Grey(255);

    public static Ink Grey(byte level) => new(level, level, level);
}

/// <param name="Dashes">Lengths of dash and gap in mm; null for a solid line.</param>
internal sealed record Pen(Ink Ink, double Width, IReadOnlyList<double>? Dashes = null);

internal abstract record Shape;

/// <summary>A line through the points. It is closed if it is filled or says so.</summary>
internal sealed record Polyline(IReadOnlyList<Point> Points, Pen? Pen, Ink? Fill = null, bool Closed = false) : Shape;

internal sealed record Circle(Point Centre, double Radius, Pen? Pen, Ink? Fill = null) : Shape;

/// <summary>One line of real text, anchored on its baseline.</summary>
/// <param name="Size">In points.</param>
/// <param name="Upright">False turns it to read from the bottom up.</param>
internal sealed record Label(
    Point Anchor, RichText Text, double Size = 8, Align Align = Align.Centre, bool Upright = true) : Shape;
