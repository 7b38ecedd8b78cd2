using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <param name="OnPaper">Its place along its axis, in mm.</param>
internal readonly record struct AxisTick(double Value, double OnPaper);

/// <summary>A panel as ScottPlot drew it, in mm of paper.</summary>
/// <param name="ToPaper">Where a point of the data lies. It holds until the same thread draws another graph.</param>
internal sealed record Graph(
    Box Frame,
    List<Polyline> Shapes,
    IReadOnlyList<AxisTick> BottomTicks,
    IReadOnlyList<AxisTick> LeftTicks,
    Func<Point, Point> ToPaper);
