using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Pages;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;
using PdfSharp.Pdf;

namespace BeamReports.Pdf.Typesetting.Files;

/// <summary>Adds the bookmarks and the links of the contents.</summary>
internal sealed class Navigation(PdfDocument document, List<PdfPage> pages)
{
    private const double RoomOverHeading = 3;

    public void Add(IReadOnlyList<Part> parts)
    {
        var root = new OutlineNode(document.AddDictionary(("/Type", new PdfName("/Outlines"))), -1);
        int index = 0;
        foreach (Part part in parts)
        {
            // Headings nest within their own part only.
            Stack<OutlineNode> ancestors = new([root]);
            foreach (Page page in part.Pages)
            {
                foreach (Bookmark bookmark in page.Bookmarks)
                {
                    Nest(ancestors, bookmark, pages[index]);
                }

                if (page.Links.Count > 0)
                {
                    pages[index].Elements["/Annots"] = new PdfArray(document, [.. page.Links.Select(Annotation)]);
                }

                index++;
            }
        }

        if (root.Children.Count > 0)
        {
            Chain(root, openLevels: parts.Count == 1 ? 2 : 1);
            document.Internals.Catalog.Elements["/Outlines"] = root.Dictionary;
            document.PageMode = parts.Count == 1 ? PdfPageMode.UseNone : PdfPageMode.UseOutlines;
        }
    }

    /// <returns>How many of the entry's descendants are in view.</returns>
    private static int Chain(OutlineNode parent, int openLevels)
    {
        List<OutlineNode> children = parent.Children;
        int shown = children.Count;
        if (shown == 0)
        {
            return 0;
        }

        for (int i = 0; i < children.Count; i++)
        {
            shown += Chain(children[i], openLevels - 1);
            children[i].Dictionary.Elements["/Parent"] = parent.Dictionary;
            if (i > 0)
            {
                children[i].Dictionary.Elements["/Prev"] = children[i - 1].Dictionary;
                children[i - 1].Dictionary.Elements["/Next"] = children[i].Dictionary;
            }
        }

        parent.Dictionary.Elements["/First"] = children[0].Dictionary;
        parent.Dictionary.Elements["/Last"] = children[^1].Dictionary;
        parent.Dictionary.Elements.SetInteger("/Count", openLevels > 0 ? shown : -shown);
        return openLevels > 0 ? shown : 0;
    }

    private void Nest(Stack<OutlineNode> ancestors, Bookmark bookmark, PdfPage page)
    {
        while (ancestors.Peek().Level >= bookmark.Level)
        {
            ancestors.Pop();
        }

        PdfDictionary item = document.AddDictionary(
            ("/Title", PdfObjects.Unicode(PdfObjects.OneLine(bookmark.Title))),
            ("/Dest", Destination(page, bookmark.Top - RoomOverHeading)));
        var entry = new OutlineNode(item, bookmark.Level);
        ancestors.Peek().Children.Add(entry);
        ancestors.Push(entry);
    }

    private PdfItem Annotation(Link link)
    {
        const int Printed = 4;
        double left = link.Left / TextMetrics.MmPerPoint;
        double right = left + (Block.PageWidth / TextMetrics.MmPerPoint);
        (double bottom, double top) = (Canvas.Up(link.Bottom), Canvas.Up(link.Top));
        return document.AddDictionary(
            ("/Type", new PdfName("/Annot")),
            ("/Subtype", new PdfName("/Link")),
            ("/Rect", new PdfLiteral(FormattableString.Invariant($"[{left:F1} {bottom:F1} {right:F1} {top:F1}]"))),
            ("/Border", new PdfLiteral("[0 0 0]")),
            ("/F", new PdfInteger(Printed)),
            ("/Dest", Destination(pages[link.Page - 1], 0))).Reference!;
    }

    private PdfArray Destination(PdfPage page, double top)
    {
        var level = new PdfInteger((int)Canvas.Up(top));
        return new PdfArray(document, page.Reference!, new PdfName("/XYZ"), PdfNull.Value, level, PdfNull.Value);
    }

    private sealed record OutlineNode(PdfDictionary Dictionary, int Level)
    {
        public List<OutlineNode> Children { get; } = [];
    }
}
