using PdfSharp.Pdf;

namespace BeamReports.Pdf.Typesetting.Files;

/// <summary>PDFsharp lists all pages in one array, where PDF/A-1 allows 8191 items. More get branches.</summary>
internal sealed class PageTree
{
    private const int LongestArray = 8191;

    // PDFsharp drops what it cannot reach, so the branches hang here until they are grafted.
    private const string Holder = "/Branches";

    private readonly PdfDocument document;
    private readonly (PdfDictionary Node, PdfPage[] Leaves)[] branches = [];

    public PageTree(PdfDocument document, List<PdfPage> pages)
    {
        this.document = document;
        if (pages.Count > LongestArray)
        {
            branches = [.. pages.Chunk(LongestArray).Select(leaves => (Branch(leaves), leaves))];
            PdfItem[] references = [.. branches.Select(branch => branch.Node.Reference!)];
            document.Pages.Elements[Holder] = new PdfArray(document, references);
        }
    }

    public void Graft()
    {
        foreach ((PdfDictionary node, PdfPage[] leaves) in branches)
        {
            Array.ForEach(leaves, page => page.Elements["/Parent"] = node);
        }

        if (branches.Length > 0)
        {
            PdfDictionary.DictionaryElements root = document.Pages.Elements;
            root["/Kids"] = root[Holder];
            root.Remove(Holder);
        }
    }

    private PdfDictionary Branch(PdfPage[] leaves) => document.AddDictionary(
        ("/Type", new PdfName("/Pages")),
        ("/Parent", document.Pages),
        ("/Count", new PdfInteger(leaves.Length)),
        ("/Kids", new PdfArray(document, [.. leaves.Select(page => page.Reference!)])));
}
