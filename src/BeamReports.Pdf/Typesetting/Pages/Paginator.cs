using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Layout;

namespace BeamReports.Pdf.Typesetting.Pages;

/// <summary>Deals strips into pages as they come. It holds back two pages, so that the last is never a stub.</summary>
internal sealed class Paginator(PageKind first, bool plain)
{
    // What cannot be kept on one page does not start in less room than this.
    private const double LeastStart = 40;
    private const double LeastLastPage = 50;

    private readonly List<PagePlan> held = [new PagePlan(first, plain)];

    private PagePlan Current => held[^1];

    /// <returns>At least one page.</returns>
    public IEnumerable<PagePlan> Paginate(IEnumerable<PageStrip> strips)
    {
        bool hasPages = false;
        List<PageStrip> kept = [];
        foreach (PageStrip strip in strips.Append(PageStrip.PageBreak))
        {
            bool breaks = ReferenceEquals(strip, PageStrip.PageBreak);
            if (breaks)
            {
                PlaceTogether(kept);
                EvenOutEnd();
                TurnPage();
            }
            else
            {
                kept.Add(strip);
                if (!strip.KeepWithNext)
                {
                    PlaceTogether(kept);
                }
            }

            while (held.Count > (breaks ? 1 : 2))
            {
                hasPages = true;
                yield return held[0];
                held.RemoveAt(0);
            }
        }

        if (!hasPages)
        {
            yield return Current;
        }
    }

    /// <summary>Places the strips on one page if any page can hold them, and empties the list.</summary>
    private void PlaceTogether(List<PageStrip> strips)
    {
        double height = Current.Need(strips);
        if (height > Current.Room && (height <= Current.Next().Capacity || Current.Room < LeastStart))
        {
            TurnPage();
        }

        foreach (PageStrip strip in strips)
        {
            if (Current.Need([strip]) > Current.Room + 1e-6)
            {
                TurnPage();
            }

            Current.Add(strip);
        }

        strips.Clear();
    }

    private void EvenOutEnd()
    {
        if (held is not [.., PagePlan before, { IsEmpty: false, Used: < LeastLastPage } last])
        {
            return;
        }

        if (before.TryAbsorb(last))
        {
            held.Remove(last);
        }
        else
        {
            before.Lend(last, LeastLastPage);
        }
    }

    /// <summary>Does nothing on an empty page.</summary>
    private void TurnPage()
    {
        if (!Current.IsEmpty)
        {
            held.Add(Current.Next());
        }
    }
}
