using BeamReports.Core.Report;

namespace BeamReports.Pdf.Typesetting.Layout;

internal delegate void Painter(Canvas canvas, double left, double top);

/// <summary>A full-width slice of the text that no page break may cut.</summary>
internal sealed record Strip(double Height, Painter Paint)
{
    /// <summary>Between two strips the larger of their spaces is left, and none at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public double SpaceAfter { get; init; }

    public bool KeepWithNext { get; init; }

    /// <summary>The table header to repeat if this strip opens a page.</summary>
    public Strip? Header { get; init; }

    /// <summary>The heading that starts here, for the bookmarks.</summary>
    public Heading? Heading { get; init; }

    /// <summary>The page that a click on it opens.</summary>
    public int? LinkedPage { get; init; }

    public static Strip PageBreak { get; } = new(0, (_, _, _) => { });
}
