using BeamReports.Core.Report;

namespace BeamReports.Cli.Serving;

/// <summary>A sheet's figures as data, which the page draws.</summary>
internal static class FigureView
{
    private const int Decimals = 2;

    public static IEnumerable<object> Of(Sheet sheet) => sheet.Blocks.OfType<Figure>().Select(figure => new
    {
        Caption = figure.Caption.ToString(),
        Drawings = figure.Drawings.Select(Of),
    });

    private static object Of(Drawing drawing) => new
    {
        drawing.Width,
        drawing.Height,
        Share = drawing.Width / Block.PageWidth,
        Shapes = drawing.Shapes.Select(Of),
    };

    private static object Of(Shape shape) => shape switch
    {
        Polyline line => new
        {
            Kind = "line",
            Points = line.Points.SelectMany(point => new[] { Round(point.X), Round(point.Y) }),
            Closed = line.Closed || line.Fill is not null,
            Pen = Of(line.Pen),
            Fill = Of(line.Fill),
        },
        Circle circle => new
        {
            Kind = "circle",
            circle.Centre.X,
            circle.Centre.Y,
            circle.Radius,
            Pen = Of(circle.Pen),
            Fill = Of(circle.Fill),
        },
        Label label => new
        {
            Kind = "label",
            label.Anchor.X,
            label.Anchor.Y,
            label.Size,
            label.Upright,
            Align = label.Align.ToString(),
            Runs = label.Text.Runs.Select(run => new { run.Text, run.Italic, run.Bold, Script = $"{run.Script}" }),
        },
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    private static object? Of(Pen? pen) => pen is null ? null : new { Ink = Of(pen.Ink), pen.Width, pen.Dashes };

    private static string? Of(Ink? ink) => ink is { } rgb ? $"#{rgb.Red:x2}{rgb.Green:x2}{rgb.Blue:x2}" : null;

    private static double Round(double millimetres) => Math.Round(millimetres, Decimals);
}
