using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Charts;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams;

/// <summary>Draws graphs one under another over a shared x axis.</summary>
internal static class ChartDrawing
{
    // The same for every chart, so that those of one sheet line up. It holds a tick such as −2,5·10⁻¹².
    private const double LeftMargin = 13;
    private const double RightMargin = 3;
    private const double PanelGap = 1.8;
    private const double TitleShare = 4;
    private const double LeastFrameHeight = 10;
    private const double TickSpacing = 11;

    public static Drawing Draw(Chart chart, Language language)
    {
        var sketch = new Sketch(chart.Width);
        Scale x = ScaleOf(chart);
        double[] ticks = x.Ticks(TickSpacing);
        double[] guides = [.. chart.Guides.Select(x.ToPaper).Where(guide => guide > x.PaperOfLow + 0.1 && guide < x.PaperOfHigh - 0.1)];
        double bottom = -PanelGap;
        foreach (Panel panel in chart.Panels)
        {
            double top = PanelHeader.Draw(sketch, panel, x.PaperOfLow, x.PaperOfHigh, bottom + PanelGap);
            bottom = top + Math.Max(panel.Height - TitleShare, LeastFrameHeight);
            PanelDrawing.Draw(sketch, panel, new Box(x.PaperOfLow, top, x.PaperOfHigh, bottom), x, guides, language);
            foreach (double tick in ticks)
            {
                sketch.Line(Pens.Thin, x.ToPaper(tick), bottom, x.ToPaper(tick), bottom + PanelDrawing.TickLength);
            }
        }

        foreach (double tick in ticks)
        {
            sketch.TryWrite(sketch.Inside(PanelDrawing.TickLabel(tick, new(x.ToPaper(tick), bottom + 3.4), Align.Centre, language)));
        }

        sketch.Write(sketch.Inside(new Label(new((x.PaperOfLow + x.PaperOfHigh) / 2, bottom + 6.8), chart.XLabel)));
        return sketch.ToDrawing(bottom + 7.8);
    }

    private static Scale ScaleOf(Chart chart)
    {
        (double low, double high) = (double.MaxValue, double.MinValue);
        foreach (Panel panel in chart.Panels)
        {
            foreach (double value in panel.Curves.SelectMany(curve => curve.Points).Select(point => point.X).Concat(panel.Callouts.Select(c => c.X)))
            {
                (low, high) = double.IsFinite(value)
                    ? (Math.Min(low, value), Math.Max(high, value))
                    : throw new ArithmeticException($"The diagram of {panel.YLabel} has an x that is not finite.");
            }
        }

        (low, high) = low > high ? (0, 1) : low < high ? (low, high) : (low - Math.Max(Math.Abs(low), 1), high + Math.Max(Math.Abs(low), 1));
        return new Scale(low, high, LeftMargin, chart.Width - RightMargin);
    }
}
