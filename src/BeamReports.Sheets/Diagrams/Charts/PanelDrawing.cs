using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>One graph of a chart: its frame, y axis, curves and callouts.</summary>
internal static class PanelDrawing
{
    public const double TickLength = 0.8;

    private const double TickSize = 7;
    private const double TickSpacing = 4.2;
    private const double CalloutRoom = 4;
    private const double BareRoom = 1.5;
    private const int FewCallouts = 8;

    public static Label TickLabel(double value, Point anchor, Align align, Language language) =>
        new(anchor, RichText.Markup(Numbers.Format(value, language, digits: 9)), TickSize, align);

    public static void Draw(Sketch sketch, Panel panel, Box frame, Scale x, IReadOnlyList<double> guides, Language language)
    {
        (Scale y, bool isZero) = ScaleOf(panel, frame);
        double axis = y.ToPaper(0);
        foreach ((double from, double to) in panel.Shaded)
        {
            double Edge(double value) => Math.Clamp(x.ToPaper(value), frame.Left, frame.Right);
            sketch.Polygon(null, Pens.Shade, (frame with { Left = Edge(from), Right = Edge(to) }).Corners);
        }

        foreach (double tick in isZero ? [0] : y.Ticks(TickSpacing))
        {
            double level = y.ToPaper(tick);
            sketch.Line(Pens.Grid, frame.Left, level, frame.Right, level);
            sketch.Line(Pens.Thin, frame.Left - TickLength, level, frame.Left, level);
            sketch.TryWrite(TickLabel(tick, new(frame.Left - TickLength - 0.5, level + 0.8), Align.Right, language));
        }

        // A tint would hide the shaded stretches.
        Curve[] curves = [.. panel.Curves.Where(curve => curve.Points.Count > 1).Select(curve => curve with { Points = Thinning.Thin(curve.Points, x, y) })];
        List<Polyline> plotted = PlotCanvas.Draw(curves, x, y, tinted: panel.Shaded.Count == 0);
        List<Polyline> lines = plotted.FindAll(shape => shape.Pen is not null);
        plotted.FindAll(shape => shape.Pen is null).ForEach(sketch.Add);
        foreach (double guide in guides)
        {
            sketch.Line(Pens.Faint, guide, frame.Top, guide, frame.Bottom);
        }

        sketch.Polygon(Pens.Thin, null, frame.Corners);
        sketch.Line(Pens.Medium, frame.Left, axis, frame.Right, axis);
        lines.ForEach(sketch.Add);

        var placer = new CalloutPlacer(sketch, frame, axis, lines, guides);
        foreach ((int rank, Callout callout) in panel.Callouts.Index())
        {
            placer.Place(new(x.ToPaper(callout.X), y.ToPaper(callout.Y)), callout.Text, isEssential: rank < 2 || panel.Callouts.Count <= FewCallouts);
        }
    }

    /// <summary>A scale that holds zero and every value, with room for a label beyond the extremes.</summary>
    private static (Scale Scale, bool IsZero) ScaleOf(Panel panel, Box frame)
    {
        (double low, double high) = (0, 0);
        foreach (double value in panel.Curves.SelectMany(curve => curve.Points).Select(point => point.Y).Concat(panel.Callouts.Select(c => c.Y)))
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        if (!double.IsFinite(high - low))
        {
            throw new ArithmeticException($"The diagram of {panel.YLabel} has a value that is not finite.");
        }

        bool isZero = high - low < 1e-100;
        (low, high) = isZero ? (-1, 1) : (low, high);
        double Room(double extreme) =>
            panel.Callouts.Any(callout => Math.Abs(callout.Y - extreme) < 0.15 * (high - low)) ? Math.Min(CalloutRoom, frame.Height / 4) : BareRoom;

        (double below, double above) = (Room(low), Room(high));
        double perMm = (high - low) / (frame.Height - below - above);
        (double start, double end) = panel.PositiveDown ? (frame.Top, frame.Bottom) : (frame.Bottom, frame.Top);
        return (new Scale(low - (below * perMm), high + (above * perMm), start, end), isZero);
    }
}
