using System.Text;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;
using ScottPlot;
using SkiaSharp;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>
/// Has ScottPlot draw a panel's curves to SVG, one pixel to the mm. It is given no text, so it needs no font.
/// Plot.GetSvgXml is passed over because it first renders the whole plot to a bitmap.
/// </summary>
internal static class PlotCanvas
{
    // A plot costs more to build than to draw, and cannot be shared between threads.
    [ThreadStatic]
    private static Plot? plotOfThread;

    /// <summary>The tinted areas, then the lines. Points are in the units of the scales.</summary>
    public static List<Polyline> Draw(IReadOnlyList<Curve> curves, Scale x, Scale y, bool tinted)
    {
        Plot plot = plotOfThread ??= new Plot();
        plot.Clear();
        foreach (Curve curve in curves.Where(curve => tinted && curve.Style == CurveStyle.Filled))
        {
            ScottPlot.Plottables.Polygon area = plot.Add.Polygon([new(curve.Points[0].X, 0), .. CoordinatesOf(curve), new Coordinates(curve.Points[^1].X, 0)]);
            area.FillColor = ColorOf(Pens.Tint);
            area.LineWidth = 0;
        }

        foreach (Curve curve in curves)
        {
            Pen pen = PenOf(curve.Style);
            plot.Add.ScatterLine(CoordinatesOf(curve), ColorOf(pen.Ink)).LineWidth = (float)pen.Width;
        }

        bool down = y.PaperOfHigh > y.PaperOfLow;
        plot.Axes.Bottom.Range.Set(x.Low, x.High);
        plot.Axes.Left.Range.Set(down ? y.High : y.Low, down ? y.Low : y.High);
        var frame = new PixelRect(
            (float)x.PaperOfLow, (float)x.PaperOfHigh, (float)Math.Max(y.PaperOfLow, y.PaperOfHigh), (float)Math.Min(y.PaperOfLow, y.PaperOfHigh));

        // Skia would cut a dashed line into a path for each dash, so lines go solid and get their pens back here.
        List<Polyline> shapes = SvgReplay.Read(Render(plot, frame));
        return [.. shapes.Select(shape => shape.Pen is { } drawn
            ? shape with { Pen = curves.Select(curve => PenOf(curve.Style)).MinBy(pen => Math.Abs(pen.Width - drawn.Width)) }
            : shape)];
    }

    public static Pen PenOf(CurveStyle style) => style switch
    {
        CurveStyle.Dashed => Pens.Dashed,
        CurveStyle.Dotted => Pens.Dotted,
        _ => Pens.Heavy,
    };

    private static string Render(Plot plot, PixelRect frame)
    {
        using var svg = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, frame.Right + 1, frame.Bottom + 1), svg))
        {
            using var pack = new RenderPack(plot, frame, canvas);
            foreach (IPlottable plottable in plot.PlottableList)
            {
                plottable.Axes = new Axes { XAxis = plot.Axes.Bottom, YAxis = plot.Axes.Left, DataRect = frame };
                plottable.Render(pack);
            }
        }

        return Encoding.UTF8.GetString(svg.GetBuffer(), 0, (int)svg.Length);
    }

    private static Coordinates[] CoordinatesOf(Curve curve) => [.. curve.Points.Select(point => new Coordinates(point.X, point.Y))];

    private static Color ColorOf(Ink ink) => new(ink.Red, ink.Green, ink.Blue);
}
