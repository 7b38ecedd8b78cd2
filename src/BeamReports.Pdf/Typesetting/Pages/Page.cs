using BeamReports.Core.Report;

namespace BeamReports.Pdf.Typesetting.Pages;

internal readonly record struct Bookmark(int Level, string Title, double Top);

/// <summary>A full-width band that leads to the page of this number.</summary>
internal readonly record struct Link(int Page, double Left, double Top, double Bottom);

/// <param name="Content">The compressed content stream, without the frame.</param>
internal sealed record Page(
    PageKind Kind, byte[] Content, IReadOnlyList<Bookmark> Bookmarks, IReadOnlyList<Link> Links);

/// <summary>Pages that were set together. They are compressed, and do not yet know their numbers.</summary>
internal sealed record Part(string Title, IReadOnlyList<Page> Pages);
