using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Layout;

internal delegate void Painter(Canvas canvas, double left, double top);

/// <summary>A full-width slice of the text that no page break may cut.</summary>
internal sealed record PageStrip(double Height, Painter Paint)
{
    /// <summary>Between two strips the larger of their spaces is left, and none at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public double SpaceAfter { get; init; }

    public bool KeepWithNext { get; init; }

    /// <summary>The table header to repeat if this strip opens a page.</summary>
    public PageStrip? Header { get; init; }

    /// <summary>The heading that starts here, for the bookmarks.</summary>
    public Heading? Heading { get; init; }

    /// <summary>The page that a click on it opens.</summary>
    public int? LinkedPage { get; init; }

    public static PageStrip PageBreak { get; } = new(0, (_, _, _) => { });

    /// <summary>A strip for each line. The first two and the last two always stay together.</summary>
    public static PageStrip[] Lines(
        TextBlock text, double indent, double before, double after, bool keepWithNext = false)
    {
        var strips = new PageStrip[text.Lines.Count];
        for (int i = 0; i < strips.Length; i++)
        {
            int line = i, last = strips.Length - 1;
            void Paint(Canvas canvas, double left, double top) => text.Draw(canvas, left + indent, top, line, 1);
            strips[i] = new PageStrip(text.Leading, Paint)
            {
                SpaceBefore = i == 0 ? before : 0,
                SpaceAfter = i == last ? after : 0,
                KeepWithNext = keepWithNext || (i < last && (i == 0 || i == last - 1)),
            };
        }

        return strips;
    }

    public PageStrip Over(Painter background) => this with { Paint = background + Paint };
}
