using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Charts;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams;

/// <summary>
/// Stacks graphs over a shared x axis. ScottPlot draws each of them. Their lettering is set like the rest of the
/// page, because it holds italics and indices, and must stay text.
/// </summary>
internal static class ChartDrawing
{
    // The same for every chart, so that those of one sheet line up. It holds a tick such as −2,5·10⁻¹².
    private const double LeftMargin = 13;
    private const double RightMargin = 3;
    private const double PanelGap = 1.8;
    private const double TitleShare = 4;
    private const double LeastFrameHeight = 10;
    private const double TickSize = 7;

    public static Drawing Draw(Chart chart, Language language)
    {
        var sketch = new Sketch(chart.Width);
        AxisRange along = AxisRange.Along(chart);
        (double left, double right) = (LeftMargin, chart.Width - RightMargin);
        double bottom = -PanelGap;
        IReadOnlyList<AxisTick> bottomTicks = [];
        foreach (Panel panel in chart.Panels)
        {
            double top = PanelHeader.Draw(sketch, panel, left, right, bottom + PanelGap);
            bottom = top + Math.Max(panel.Height - TitleShare, LeastFrameHeight);
            Graph graph = Plotter.OfThisThread.Draw(panel, new Box(left, top, right, bottom), along, chart.Guides);
            graph.Shapes.ForEach(sketch.Add);
            foreach (AxisTick tick in graph.LeftTicks)
            {
                var anchor = new Point(left - Plotter.TickLength - 0.5, tick.OnPaper + 0.8);
                sketch.TryWrite(TickLabel(tick, anchor, Align.Right, language));
            }

            GraphLabels.Write(sketch, panel, graph, language);
            bottomTicks = graph.BottomTicks;
        }

        foreach (AxisTick tick in bottomTicks)
        {
            Label label = TickLabel(tick, new Point(tick.OnPaper, bottom + 3.4), Align.Centre, language);
            sketch.TryWrite(sketch.Inside(label));
        }

        sketch.Write(sketch.Inside(new Label(new((left + right) / 2, bottom + 6.8), chart.XLabel)));
        return sketch.ToDrawing(bottom + 7.8);
    }

    private static Label TickLabel(AxisTick tick, Point anchor, Align align, Language language) =>
        new(anchor, RichText.Markup(Numbers.Format(tick.Value, language, digits: 9)), TickSize, align);
}
