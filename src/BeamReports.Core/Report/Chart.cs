namespace BeamReports.Core.Report;

/// <summary>Graphs stacked over one x axis, in the units of their labels. Sizes are in mm of paper.</summary>
internal sealed record Chart(RichText XLabel, IReadOnlyList<Panel> Panels, double Width = Block.PageWidth)
{
    /// <summary>Where to draw a thin vertical line through every panel: supports and hinges.</summary>
    public IReadOnlyList<double> Guides { get; init; } = [];
}

internal sealed record Panel(RichText YLabel, IReadOnlyList<Curve> Curves, double Height = 32)
{
    /// <summary>Positive values hang below the axis, as moments and deflections do.</summary>
    public bool PositiveDown { get; init; }

    /// <summary>Points to mark and label. Where labels would collide, the earlier ones win.</summary>
    public IReadOnlyList<Callout> Callouts { get; init; } = [];

    /// <summary>Stretches of x to shade, such as the cracked ones.</summary>
    public IReadOnlyList<(double From, double To)> Shaded { get; init; } = [];

    public RichText? ShadedLegend { get; init; }
}

internal enum CurveStyle
{
    /// <summary>A solid line with the area down to zero tinted: a force diagram.</summary>
    Filled,
    Solid,
    Dashed,
    Dotted,

    /// <summary>A limit or a capacity: dashed, and labelled on the line itself.</summary>
    Limit,
}

/// <summary>A line through the points; two points at one x make a jump.</summary>
internal sealed record Curve(IReadOnlyList<Point> Points, CurveStyle Style = CurveStyle.Solid, RichText? Legend = null);

internal sealed record Callout(double X, double Y, RichText Text);
