using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Layout;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Pages;

/// <summary>The strips that one page will hold, before they are painted.</summary>
internal sealed class PagePlan(PageKind kind, bool plain)
{
    // The least share of its white space that a page may keep, to take in a few more lines.
    private const double TightestAir = 0.45;

    private readonly List<PageStrip> strips = [];

    public PageKind Kind => kind;

    public bool IsEmpty => strips.Count == 0;

    /// <summary>The height that is filled.</summary>
    public double Used { get; private set; }

    public double Capacity => Paper.Bottom(kind, plain) - Paper.Top(plain);

    public double Room => Capacity - Used;

    public PagePlan Next() => new(kind == PageKind.Cover ? PageKind.First : PageKind.Following, plain);

    /// <summary>The height that the strips would add to this page.</summary>
    public double Need(IEnumerable<PageStrip> more)
    {
        double height = 0;
        PageStrip? above = IsEmpty ? null : strips[^1];
        foreach (PageStrip strip in more)
        {
            height += HeightAbove(above, strip) + strip.Height;
            above = strip;
        }

        return height;
    }

    public void Add(PageStrip strip)
    {
        Used += HeightAbove(IsEmpty ? null : strips[^1], strip) + strip.Height;
        strips.Add(strip);
    }

    /// <summary>Takes in the whole of the next page, if less white space makes room for it.</summary>
    public bool TryAbsorb(PagePlan next)
    {
        double total = Used + Need(next.strips);
        double white = total - InkHeight(strips.Concat(next.strips));
        if (total - Capacity > (1 - TightestAir) * white)
        {
            return false;
        }

        next.strips.ForEach(Add);
        return true;
    }

    /// <summary>Hands its last strips to the next page until that holds so much, at a place that may break.</summary>
    public void Lend(PagePlan next, double height)
    {
        for (int cut = strips.Count - 1; cut > 0; cut--)
        {
            if (strips[cut - 1].KeepWithNext)
            {
                continue;
            }

            PageStrip[] moved = [.. strips[cut..], .. next.strips];
            double filled = Next().Need(moved);
            if (filled > Capacity / 2)
            {
                return;
            }

            if (filled >= height)
            {
                next.Refill(moved);
                Refill([.. strips[..cut]]);
                return;
            }
        }
    }

    public Page Paint(Canvas canvas)
    {
        List<Bookmark> bookmarks = [];
        List<Link> links = [];
        double white = Used - InkHeight(strips);
        double air = Room < 0 && white > 0 ? Math.Max(0, 1 + (Room / white)) : 1;
        (double left, double y) = (Paper.Left(plain), Paper.Top(plain));
        PageStrip? above = null;
        foreach (PageStrip strip in strips)
        {
            if (above is null)
            {
                strip.Header?.Paint(canvas, left, y);
            }

            y += HeightAbove(above, strip) * (above is null ? 1 : air);
            strip.Paint(canvas, left, y);
            if (strip.Heading is { } heading)
            {
                bookmarks.Add(new Bookmark(heading.Level, heading.Text.ToString(), y));
            }

            if (strip.LinkedPage is { } page)
            {
                links.Add(new Link(page, left, y, y + strip.Height));
            }

            y += strip.Height;
            above = strip;
        }

        return new Page(kind, canvas.Flush(), bookmarks, links);
    }

    /// <summary>The space between two strips, or the repeated header over one that opens a page.</summary>
    private static double HeightAbove(PageStrip? above, PageStrip strip) =>
        above is null ? strip.Header?.Height ?? 0 : Math.Max(above.SpaceAfter, strip.SpaceBefore);

    private static double InkHeight(IEnumerable<PageStrip> page) =>
        page.Select((strip, i) => strip.Height + (i == 0 ? HeightAbove(null, strip) : 0)).Sum();

    private void Refill(PageStrip[] content)
    {
        strips.Clear();
        Used = 0;
        Array.ForEach(content, Add);
    }
}
