using BeamReports.Core.Report;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>The values that an axis shows.</summary>
internal readonly record struct AxisRange(double Low, double High)
{
    // Beyond the extremes, in mm of paper.
    private const double LabelRoom = 4;
    private const double BareRoom = 1.5;

    // A label within this share of the range from its end needs the room.
    private const double NearEnd = 0.15;

    public double Span => High - Low;

    /// <summary>Every x of the chart.</summary>
    public static AxisRange Along(Chart chart)
    {
        double[] values = [.. chart.Panels.SelectMany(PointsOf).Select(point => point.X).DefaultIfEmpty()];
        (double low, double high) = (values.Min(), values.Max());
        RequireFinite(high - low, chart.XLabel);

        // A hair more, so that rounding cannot drop the tick at an end.
        double margin = high > low ? 1e-9 * (high - low) : Math.Max(Math.Abs(low), 1);
        return new AxisRange(low - margin, high + margin);
    }

    /// <summary>Zero and every y of the panel, with room for a label beyond the extremes.</summary>
    public static AxisRange Across(Panel panel, double height)
    {
        double[] values = [0, .. PointsOf(panel).Select(point => point.Y)];
        (double low, double high) = (values.Min(), values.Max());
        RequireFinite(high - low, panel.YLabel);
        if (high - low < 1e-100)
        {
            return new AxisRange(-1, 1);
        }

        double RoomBeyond(double extreme)
        {
            bool isLabelled = panel.Callouts.Any(callout => Math.Abs(callout.Y - extreme) < NearEnd * (high - low));
            return isLabelled ? Math.Min(LabelRoom, height / 4) : BareRoom;
        }

        (double below, double above) = (RoomBeyond(low), RoomBeyond(high));
        double perMm = (high - low) / (height - below - above);
        return new AxisRange(low - (below * perMm), high + (above * perMm));
    }

    private static IEnumerable<Point> PointsOf(Panel panel) =>
        panel.Curves.SelectMany(curve => curve.Points).Concat(panel.Callouts.Select(each => new Point(each.X, each.Y)));

    private static void RequireFinite(double span, RichText axis)
    {
        if (!double.IsFinite(span))
        {
            throw new ArithmeticException($"The axis of {axis} has a value that is not finite.");
        }
    }
}
