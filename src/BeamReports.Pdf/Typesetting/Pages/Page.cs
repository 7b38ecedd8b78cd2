namespace BeamReports.Pdf.Typesetting.Pages;

internal enum PageKind
{
    /// <summary>A title page, which has no title block.</summary>
    Cover,

    /// <summary>The page with the large title block, form 5.</summary>
    First,

    /// <summary>A page with the small title block, form 6.</summary>
    Following,
}

internal readonly record struct Bookmark(int Level, string Title, double Top);

/// <summary>A full-width band that leads to the page of this number.</summary>
internal readonly record struct Link(int Page, double Left, double Top, double Bottom);

/// <param name="Content">The compressed content stream, without the frame.</param>
internal sealed record Page(PageKind Kind, byte[] Content, IReadOnlyList<Bookmark> Bookmarks, IReadOnlyList<Link> Links);
