using BeamReports.Pdf.Typesetting.Layout;

namespace BeamReports.Pdf.Typesetting.Pages;

/// <summary>Fills pages with strips as they come, so that only one page is ever held uncompressed.</summary>
internal sealed class Paginator
{
    private readonly List<Page> pages = [];
    private readonly Canvas canvas;
    private readonly bool plain;
    private List<Bookmark> bookmarks = [];
    private List<Link> links = [];
    private PageKind kind;
    private Strip? previous;
    private double y;

    private Paginator(PageKind first, bool plain, Canvas canvas) => (kind, this.plain, this.canvas, y) = (first, plain, canvas, Paper.Top(plain));

    private double Room => Paper.Bottom(kind, plain) - y;

    /// <returns>At least one page.</returns>
    public static List<Page> Paginate(IEnumerable<Strip> strips, PageKind first, bool plain, Canvas canvas)
    {
        var paginator = new Paginator(first, plain, canvas);
        List<Strip> kept = [];
        foreach (Strip strip in strips.Append(Strip.PageBreak))
        {
            if (ReferenceEquals(strip, Strip.PageBreak))
            {
                paginator.PlaceTogether(kept);
                paginator.TurnPage();
                continue;
            }

            kept.Add(strip);
            if (!strip.KeepWithNext)
            {
                paginator.PlaceTogether(kept);
            }
        }

        return paginator.pages.Count > 0 ? paginator.pages : [new Page(first, canvas.Flush(), [], [])];
    }

    private static double Space(Strip? above, Strip below) => above is null ? 0 : Math.Max(above.SpaceAfter, below.SpaceBefore);

    /// <summary>Places the strips on one page if any page can hold them, and empties the list.</summary>
    private void PlaceTogether(List<Strip> strips)
    {
        const double LeastStart = 40;
        double height = 0;
        for (int i = 0; i < strips.Count; i++)
        {
            height += Space(i == 0 ? previous : strips[i - 1], strips[i]) + strips[i].Height;
        }

        bool fitsAPage = height <= Paper.Bottom(PageKind.Following, plain) - Paper.Top(plain);
        if (height > Room && (fitsAPage || Room < LeastStart))
        {
            TurnPage();
        }

        foreach (Strip strip in strips)
        {
            if (Space(previous, strip) + strip.Height > Room + 1e-6)
            {
                TurnPage();
            }

            if (previous is null && strip.Header is not null)
            {
                Place(strip.Header);
            }

            Place(strip);
        }

        strips.Clear();
    }

    private void Place(Strip strip)
    {
        y += Space(previous, strip);
        strip.Paint(canvas, Paper.Left(plain), y);
        if (strip.Heading is { } heading)
        {
            bookmarks.Add(new Bookmark(heading.Level, heading.Text.ToString(), y));
        }

        if (strip.LinkedPage is { } page)
        {
            links.Add(new Link(page, Paper.Left(plain), y, y + strip.Height));
        }

        y += strip.Height;
        previous = strip;
    }

    /// <summary>Does nothing on an empty page.</summary>
    private void TurnPage()
    {
        if (previous is not null)
        {
            pages.Add(new Page(kind, canvas.Flush(), bookmarks, links));
            (bookmarks, links, previous, y) = ([], [], null, Paper.Top(plain));
            kind = kind == PageKind.Cover ? PageKind.First : PageKind.Following;
        }
    }
}
