using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Painting;

namespace BeamReports.Pdf.Typesetting.Pages;

/// <summary>Draws the form of one kind of page.</summary>
internal sealed class PageFrame
{
    private readonly Canvas canvas;
    private readonly Language language;
    private readonly string pageCount;
    private readonly FormCell[] particulars;

    public PageFrame(Canvas canvas, PageForm form, Language language, int pageCount)
    {
        (this.canvas, this.language) = (canvas, language);
        this.pageCount = pageCount.ToString(CultureInfo.InvariantCulture);
        static bool IsShared(FormCell cell) => cell.Filling is Filling.Fixed or Filling.PageCount;
        particulars = [.. form.Cells.Where(cell => !IsShared(cell))];
        Write(form.Cells.Where(IsShared), "", "");
        new DrawingBox(new Drawing(Paper.Width, 0, form.Rules)).Draw(canvas, 0, 0);
        Background = canvas.Flush();
    }

    /// <summary>The content stream that all pages of the kind share.</summary>
    public byte[] Background { get; }

    /// <summary>The content stream with a page's number and the title of the part that it belongs to.</summary>
    public byte[] Particulars(string partTitle, int number)
    {
        Write(particulars, partTitle, number.ToString(CultureInfo.InvariantCulture));
        return canvas.Flush();
    }

    private void Write(IEnumerable<FormCell> cells, string partTitle, string number)
    {
        (string page, string of) = PageForm.PageWords(language);
        foreach (FormCell cell in cells)
        {
            RichText text = cell.Filling switch
            {
                Filling.PageNumber => number,
                Filling.PageCount => pageCount,
                Filling.PageOfPages => page + number + of + pageCount,
                Filling.PartTitle => partTitle,
                _ => cell.Text,
            };
            TextBlock.Write(canvas, cell with { Text = text });
        }
    }
}
