using BeamReports.Core.Report;
using DocumentFormat.OpenXml;

namespace BeamReports.Word;

/// <summary>A volume's title page, and its contents, which link to bookmarks.</summary>
internal static class VolumeFront
{
    private const double NameWidth = 46;

    public static IEnumerable<OpenXmlElement> TitlePage(TitlePage page)
    {
        double[] widths = [NameWidth, Block.PageWidth - NameWidth];
        W.TableCell Cell(string text, int column) =>
            Grids.Cell([Runs.Paragraph(StyleSheet.Normal, text)], widths[column]);

        W.Table facts = Grids.Table(widths, HouseStyle.Hairline, 1.5, 1);
        facts.Append(page.Facts.Select(fact => Grids.Row([Cell(fact.Name, 0), Cell(fact.Value, 1)])));
        return
        [
            Centred(page.Organization, 13, before: 8),
            Centred(((RichText)page.ProjectName).Bold(), 15, before: 30),
            Centred(((RichText)page.Title).Bold(), 21, before: 25),
            Centred(page.Subtitle, 13, before: 4),
            Centred(page.Code, 14, before: 4),
            Grids.Space(20),
            facts,
            Centred(page.Date, 12, before: 15),
        ];
    }

    public static W.Paragraph ContentsLine(RichText title, int index)
    {
        W.Paragraph line = Runs.Paragraph(StyleSheet.Contents, "");
        IEnumerable<W.Run> page = Runs.Field($@"PAGEREF {Bookmark(index)} \h");
        var tab = new W.Run(new W.TabChar());
        line.AppendChild(new W.Hyperlink([.. Runs.Of(title), tab, .. page]) { Anchor = Bookmark(index) });
        return line;
    }

    /// <summary>Makes a paragraph the target of a line of the contents.</summary>
    public static void Mark(W.Paragraph heading, int index)
    {
        string id = Measures.Whole(index);
        heading.InsertAfter(new W.BookmarkStart { Id = id, Name = Bookmark(index) }, heading.ParagraphProperties);
        heading.AppendChild(new W.BookmarkEnd { Id = id });
    }

    private static string Bookmark(int index) => "_Toc" + Measures.Whole(index);

    private static W.Paragraph Centred(RichText text, double size, double before)
    {
        W.Paragraph paragraph = Runs.Paragraph(StyleSheet.Normal, text, size).Aligned(Align.Centre);
        paragraph.ParagraphProperties!.SpacingBetweenLines = new() { Before = Measures.TwipsText(before) };
        return paragraph;
    }
}
