using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Pages;

namespace BeamReports.Pdf.Typesetting;

/// <summary>Prints a sheet or a volume as PDF/A-1b. Safe to call from many threads.</summary>
internal static class PdfWriter
{
    public static PdfFile Write(Sheet sheet, PageSetup setup)
    {
        var press = new Press(setup);
        return press.Bind(sheet.Title, [press.Set(WithBasis(sheet), FirstPageOf(sheet))]);
    }

    public static int CountPages(Sheet sheet, PageSetup setup) =>
        Press.Plan(WithBasis(sheet), FirstPageOf(sheet), setup).Count();

    public static PdfFile Write(Volume volume, PageSetup setup)
    {
        var press = new Press(setup);
        Part[] sheets = [.. volume.Sheets.Select(sheet => press.Set(sheet, PageKind.Following))];
        Sheet Front(Part? draft, Typography type)
        {
            IEnumerable<ContentsLine> contents = Contents(volume, draft, sheets);
            Block[] blocks = [volume.Cover, volume.ContentsHeading, .. contents, .. volume.Preface];
            return new Sheet(volume.Title, blocks) { Typography = type };
        }

        // The closer type is taken where it saves a page, which would otherwise be a thin one.
        Typography[] types = [Typography.Usual, Typography.Close];
        Typography chosen = types.MinBy(type => CountPages(Front(null, type), setup))!;

        // The page numbers in the contents depend on its own length, but not the reverse: so it is set twice.
        Part first = press.Set(Front(null, chosen), PageKind.Cover);
        return press.Bind(volume.Title, [press.Set(Front(first, chosen), PageKind.Cover), .. sheets]);
    }

    private static Sheet WithBasis(Sheet sheet) => sheet with { Blocks = [.. sheet.Blocks, .. sheet.Basis] };

    private static PageKind FirstPageOf(Sheet sheet) =>
        sheet.Blocks is [TitlePage, ..] ? PageKind.Cover : PageKind.First;

    /// <param name="front">The front of the volume as it was set before; null the first time.</param>
    private static IEnumerable<ContentsLine> Contents(Volume volume, Part? front, Part[] sheets)
    {
        IReadOnlyList<Page> pages = front?.Pages ?? [];
        IEnumerable<int> pagesOfHeadings =
            from page in pages.Index()
            from bookmark in page.Item.Bookmarks
            where bookmark.Level == 1
            select page.Index + 1;
        int[] afterContents = [.. pagesOfHeadings.Skip(1)];
        IEnumerable<Heading> headings = volume.Preface.OfType<Heading>().Where(heading => heading.Level == 1);
        foreach ((int i, Heading heading) in headings.Index())
        {
            yield return new ContentsLine(heading.Text, afterContents.ElementAtOrDefault(i));
        }

        int next = pages.Count + 1;
        foreach (Part sheet in sheets)
        {
            yield return new ContentsLine(sheet.Title, next);
            next += sheet.Pages.Count;
        }
    }
}
