using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>The row over a panel: its title at the left, and its legend at the right or on further rows.</summary>
internal static class PanelHeader
{
    private const double TitleSize = 9;
    private const double KeyWidth = 6;
    private const double Gap = 3.5;

    /// <summary>Returns the y at which the panel's frame may start.</summary>
    public static double Draw(Sketch sketch, Panel panel, double left, double right, double top)
    {
        double baseline = top + 3;
        Label title = sketch.Inside(new Label(new(left, baseline), panel.YLabel, TitleSize, Align.Left));
        sketch.Write(title);

        List<(RichText Text, Curve? Curve)> entries =
            [.. from curve in panel.Curves where curve.Legend is not null select (curve.Legend!, curve)];
        if (panel.ShadedLegend is { } shaded && panel.Shaded.Count > 0)
        {
            entries.Add((shaded, null));
        }

        double x = right + Gap - entries.Sum(entry => WidthOf(entry.Text) + Gap);
        x = x < Box.Of(title).Right + Gap ? double.PositiveInfinity : x;
        foreach ((RichText text, Curve? curve) in entries)
        {
            if (x + WidthOf(text) > right + 1e-6)
            {
                (x, baseline) = (left, baseline + Sketch.RowHeight);
            }

            DrawKey(sketch, new Box(x, baseline - 2, x + KeyWidth, baseline + 0.2), panel, curve);
            sketch.Write(new Label(new(x + KeyWidth + 1, baseline), text, Align: Align.Left));
            x += WidthOf(text) + Gap;
        }

        return baseline + 1.3;
    }

    private static double WidthOf(RichText text) => KeyWidth + 1 + TextMetrics.Width(text, Sketch.TextSize);

    private static void DrawKey(Sketch sketch, Box key, Panel panel, Curve? curve)
    {
        if (curve is null)
        {
            sketch.Polygon(null, Pens.Shade, key.Corners);
        }
        else if (Plotter.IsTinted(panel, curve))
        {
            sketch.Polygon(Pens.Heavy, Pens.Tint, key.Corners);
        }
        else
        {
            double middle = (key.Top + key.Bottom) / 2;
            sketch.Line(Plotter.PenOf(curve.Style), key.Left, middle, key.Right, middle);
        }
    }
}
