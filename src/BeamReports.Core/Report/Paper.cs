namespace BeamReports.Core.Report;

internal enum PageKind
{
    /// <summary>A title page, which has no title block.</summary>
    Cover,

    /// <summary>The page with the large title block, form 5.</summary>
    First,

    /// <summary>A page with the small title block, form 6.</summary>
    Following,
}

/// <summary>Where the text goes on an A4 page, in mm.</summary>
internal static class Paper
{
    public const double Width = 210;
    public const double Height = 297;

    /// <summary>A figure or a formula is reduced to this, so that any page can hold it with its caption.</summary>
    public const double TallestItem = 215;

    public static double Left(bool plain) => plain ? 20 : 25;

    public static double Top(bool plain) => plain ? 18 : 9.5;

    public static double Bottom(PageKind kind, bool plain) => StampBaseline(kind, plain) - (plain ? 6 : 3.8);

    /// <summary>The baseline of the line with the program's version and the input's checksum.</summary>
    public static double StampBaseline(PageKind kind, bool plain) => plain ? 287 : TitleBlock.Top(kind) - 1.2;
}
