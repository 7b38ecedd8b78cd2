using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Sheets.Diagrams.Sketching;

/// <summary>Dimension lines with oblique ticks and sizes in mm, as on a building drawing.</summary>
internal static class Dimensions
{
    private const double Tick = 0.6;
    private const double Overrun = 1;
    private const double Lift = 0.8;
    private const double Clearance = 0.6;

    public static RichText Size(double millimetres, Language language) =>
        RichText.Markup(Numbers.Format(millimetres, language));

    /// <summary>A horizontal dimension at y of an edge that lies at <paramref name="edgeY"/>.</summary>
    public static void Across(this Sketch sketch, double left, double right, double y, double edgeY, RichText text)
    {
        double side = Math.Sign(y - edgeY);
        foreach (double x in (double[])[left, right])
        {
            sketch.Line(Pens.Thin, x, edgeY + (side * Clearance), x, y + (side * Overrun));
        }

        sketch.Ticked(new(left, y), new(right, y));
        var label = new Label(new((left + right) / 2, y - Lift), text);
        Label beside = label with { Anchor = new(right + Overrun, y - Lift), Align = Align.Left };
        sketch.Write(Fits(text, right - left) ? label : sketch.Inside(beside));
    }

    /// <summary>
    /// A vertical dimension at x of an edge that lies at <paramref name="edgeX"/>. A size too long for it stands past
    /// its end, <paramref name="to"/> first.
    /// </summary>
    public static void Upward(this Sketch sketch, double from, double to, double x, double edgeX, RichText text)
    {
        double side = Math.Sign(x - edgeX);
        foreach (double y in (double[])[from, to])
        {
            sketch.Line(Pens.Thin, edgeX + (side * Clearance), y, x + (side * Overrun), y);
        }

        sketch.Ticked(new(x, from), new(x, to));
        var middle = new Label(new(x - Lift, (from + to) / 2), text, Upright: false);
        Label Past(double end, double other) => middle with
        {
            Anchor = new(x - Lift, end + (Math.Sign(end - other) * Overrun)),
            Align = end < other ? Align.Left : Align.Right,
        };

        // At the right there is room to write level, and a turned 6 reads as 9.
        Label level = new(new(x + Overrun + 0.4, middle.Anchor.Y + Sketch.HalfText), text, Align: Align.Left);
        Label lower = level with { Anchor = new(level.Anchor.X, level.Anchor.Y + Sketch.RowHeight) };
        sketch.TryWrite(
            side > 0 ? [sketch.Inside(level), sketch.Inside(lower)]
            : Fits(text, Math.Abs(to - from)) ? [middle]
            : [Past(to, from), Past(from, to)]);
    }

    /// <summary>A dimension line through the points, with a tick at each.</summary>
    public static void Ticked(this Sketch sketch, params Point[] points)
    {
        (Point first, Point last) = (points[0], points[^1]);
        (double dx, double dy) = (Math.Sign(last.X - first.X) * Overrun, Math.Sign(last.Y - first.Y) * Overrun);
        sketch.Line(Pens.Thin, first.X - dx, first.Y - dy, last.X + dx, last.Y + dy);
        foreach ((double x, double y) in points)
        {
            sketch.Line(Pens.Medium, x - Tick, y + Tick, x + Tick, y - Tick);
        }
    }

    public static bool Fits(RichText text, double room) => TextMetrics.Width(text, Sketch.TextSize) + 0.8 <= room;
}
