using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.Rendering.RenderActions;
using ScottPlot.TickGenerators;
using SkiaSharp;

using Box = BeamReports.Sheets.Diagrams.Sketching.Box;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>Has ScottPlot draw a panel to SVG: axes, ticks, grid, shading, fills, curves and limits.</summary>
internal sealed class Plotter : IDisposable
{
    public const double TickLength = 0.8;

    private const float PixelsPerMm = 10;

    // In mm. ScottPlot adds a fifth.
    private const float BottomTickSpacing = 9;
    private const float LeftTickSpacing = 3.5f;

    // Plot.Render would draw twice whenever the limits have changed, and a vector canvas keeps both drawings.
    private static readonly IRenderAction[] Stages =
    [
        new ReplaceNullAxesWithDefaults(), new CalculateLayout(), new RegenerateTicks(),
        new RenderGridsBelowPlottables(), new RenderPlottables(), new RenderPanels(),
    ];

    // Skia would cut a dashed line into a path for each dash, so lines go solid and are known again by their width.
    private static readonly Pen[] BrokenPens = [Pens.Dashed, Pens.Dotted];

    // A plot costs more to build than to draw, and cannot be shared between threads.
    private static readonly ThreadLocal<Plotter> OfThreads = new(() => new Plotter());

    private readonly Plot plot = new();

    private Plotter()
    {
        foreach (IAxis axis in plot.Axes.GetAxes())
        {
            Apply(Pens.Thin, axis.FrameLineStyle);
            axis.MajorTickStyle.Length = Pixels(TickLength);
            axis.MajorTickStyle.Width = Pixels(Pens.Thin.Width);
        }

        plot.Axes.Bottom.TickGenerator = UnlabelledTicks(BottomTickSpacing);
        plot.Axes.Left.TickGenerator = UnlabelledTicks(LeftTickSpacing);
        plot.Grid.XAxisStyle.IsVisible = false;
        Apply(Pens.Grid, plot.Grid.YAxisStyle.MajorLineStyle);
    }

    public static Plotter OfThisThread => OfThreads.Value!;

    public static Pen PenOf(CurveStyle style) => style switch
    {
        CurveStyle.Dashed or CurveStyle.Limit => Pens.Dashed,
        CurveStyle.Dotted => Pens.Dotted,
        _ => Pens.Heavy,
    };

    /// <summary>A tint would hide the shaded stretches.</summary>
    public static bool IsTinted(Panel panel, Curve curve) =>
        curve.Style == CurveStyle.Filled && panel.Shaded.Count == 0;

    public Graph Draw(Panel panel, Box frame, AxisRange along, IReadOnlyList<double> guides)
    {
        AxisRange across = AxisRange.Across(panel, frame.Height);
        (IXAxis x, IYAxis y) = (plot.Axes.Bottom, plot.Axes.Left);
        x.Range.Set(along.Low, along.High);
        y.Range.Set(panel.PositiveDown ? across.High : across.Low, panel.PositiveDown ? across.Low : across.High);
        Fill(panel, along, guides);

        var area = new PixelRect(Pixels(frame.Left), Pixels(frame.Right), Pixels(frame.Bottom), Pixels(frame.Top));
        List<Polyline> shapes = [.. Render(area).Select(Finished)];
        double OnPaper(IAxis axis, double value) => axis.GetPixel(value, area) / PixelsPerMm;
        AxisTick[] TicksOf(IAxis axis, AxisRange range) =>
        [
            .. from tick in axis.TickGenerator.Ticks
               let value = Math.Abs(tick.Position) < 1e-6 * range.Span ? 0 : tick.Position
               select new AxisTick(value, OnPaper(axis, value)),
        ];

        Point ToPaper(Point point) => new(OnPaper(x, point.X), OnPaper(y, point.Y));
        return new Graph(frame, shapes, TicksOf(x, along), TicksOf(y, across), ToPaper);
    }

    public void Dispose() => plot.Dispose();

    private static float Pixels(double mm) => (float)(mm * PixelsPerMm);

    private static Color ColorOf(Ink ink) => new(ink.Red, ink.Green, ink.Blue);

    private static Coordinates[] CoordinatesOf(Curve curve) =>
        [.. curve.Points.Select(point => new Coordinates(point.X, point.Y))];

    private static NumericAutomatic UnlabelledTicks(float spacing) => new()
    {
        MinimumTickSpacing = Pixels(spacing),
        LabelFormatter = _ => "",
        MinorTickGenerator = new EvenlySpacedMinorTickGenerator(1),
    };

    private static void Apply(Pen pen, LineStyle line)
    {
        line.Color = ColorOf(pen.Ink);
        line.Width = Pixels(pen.Width);
    }

    private static Polyline Finished(Polyline shape)
    {
        Pen? broken = Array.Find(BrokenPens, pen => Math.Abs(pen.Width - (shape.Pen?.Width ?? 0)) < 1e-3);
        return shape with { Points = Thinning.Thin(shape.Points), Pen = broken ?? shape.Pen };
    }

    /// <summary>From the back to the front.</summary>
    private void Fill(Panel panel, AxisRange along, IReadOnlyList<double> guides)
    {
        plot.Clear();
        foreach ((double from, double to) in panel.Shaded)
        {
            (double left, double right) = (Math.Max(from, along.Low), Math.Min(to, along.High));
            plot.Add.HorizontalSpan(left, right, ColorOf(Pens.Shade)).LineWidth = 0;
        }

        Curve[] curves = [.. panel.Curves.Where(curve => curve.Points.Count > 1)];
        foreach (Curve curve in curves.Where(curve => IsTinted(panel, curve)))
        {
            (Coordinates start, Coordinates end) = (new(curve.Points[0].X, 0), new(curve.Points[^1].X, 0));
            Polygon tint = plot.Add.Polygon([start, .. CoordinatesOf(curve), end]);
            tint.FillColor = ColorOf(Pens.Tint);
            tint.LineWidth = 0;
        }

        double clearOfFrame = 1e-3 * along.Span;
        foreach (double guide in guides.Where(x => x > along.Low + clearOfFrame && x < along.High - clearOfFrame))
        {
            Apply(Pens.Faint, plot.Add.VerticalLine(guide).LineStyle);
        }

        Apply(Pens.Medium, plot.Add.HorizontalLine(0).LineStyle);
        foreach (Curve curve in curves)
        {
            Apply(PenOf(curve.Style), plot.Add.ScatterLine(CoordinatesOf(curve)).LineStyle);
        }
    }

    private List<Polyline> Render(PixelRect area)
    {
        var page = new PixelRect(0, area.Right + Pixels(1), area.Bottom + Pixels(2 * TickLength), 0);
        plot.Layout.Fixed(area);
        using var svg = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(page.ToSKRect(), svg))
        {
            using var pack = new RenderPack(plot, page, canvas);
            foreach (IRenderAction stage in Stages)
            {
                pack.CanvasState.Save();
                stage.Render(pack);
                pack.CanvasState.RestoreAll();
            }
        }

        svg.Position = 0;
        return new SvgReplay(PixelsPerMm).Read(svg);
    }
}
