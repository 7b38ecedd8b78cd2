using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>Sets a title page. Each item has its own place, and shrinks to fit it.</summary>
internal static class TitlePageLayout
{
    private const double Height = 255;
    private const double Margin = 6;
    private const double NameWidth = 46;
    private const double FactsTop = 156;
    private const double TallestFact = 8.5;

    public static PageStrip Strip(TitlePage page, Typography type) => new(Height, (canvas, left, top) =>
    {
        const double Width = Block.PageWidth - (2 * Margin);
        void Centred(RichText text, double size, double from, double height) =>
            TextBlock.Write(canvas, new FormCell(left + Margin, top + from, Width, height).Holding(text, size));

        Centred(page.Organization, 13, 4, 26);
        Centred(((RichText)page.ProjectName).Bold(), 15, 38, 52);
        Centred(((RichText)page.Title).Bold(), 21, 96, 20);
        Centred(page.Subtitle, 13, 116, 10);
        Centred(page.Code, 14, 128, 18);

        double y = top + FactsTop;
        foreach ((string name, string value) in page.Facts)
        {
            canvas.Line(HouseStyle.Hairline, left + Margin, y, left + Margin + Width, y);
            var text = TextBlock.Fitted(value, type.Body, Width - NameWidth, TallestFact, Align.Left);
            new TextBlock(name, type.Body, NameWidth).Draw(canvas, left + Margin, y + 1);
            text.Draw(canvas, left + Margin + NameWidth, y + 1);
            y += Math.Max(text.Height, TextMetrics.Leading(type.Body)) + 2;
        }

        canvas.Line(HouseStyle.Hairline, left + Margin, y, left + Margin + Width, y);
        Centred(page.Date, 12, Height - 7, 7);
    });
}
