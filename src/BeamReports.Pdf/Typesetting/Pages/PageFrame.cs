using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;

namespace BeamReports.Pdf.Typesetting.Pages;

/// <summary>What surrounds the text: the GOST frame, or a plain header and footer.</summary>
internal sealed class PageFrame(PageSetup setup, string title, int pageCount)
{
    private const int ChecksumDigits = 12;
    private const double StampSize = 7;
    private const double HeaderSize = 8.5;
    private const double HeaderBottom = 14.5;

    private readonly TitleBlock titleBlock = new(setup, title, pageCount);
    private readonly double left = Paper.Left(setup.Plain);

    /// <summary>Draws what all pages of a kind share.</summary>
    public void DrawBackground(Canvas canvas, PageKind kind)
    {
        string checksum = setup.InputChecksum[..Math.Min(ChecksumDigits, setup.InputChecksum.Length)];
        string input = checksum.Length == 0 ? "" : Text.Of($" · input SHA-256 {checksum}", $" · SHA-256 исходных данных {checksum}").In(setup.Language);
        TextBox.Of($"{Product.Name} {Product.Version}{input}", StampSize).Draw(canvas, left, Paper.StampBaseline(kind, setup.Plain));
        if (!setup.Plain)
        {
            titleBlock.Draw(canvas, kind);
        }
        else if (kind != PageKind.Cover)
        {
            string project = string.Join(" · ", new[] { setup.Project.Code, setup.Project.Name, setup.Date() }.Where(text => text.Length > 0));
            new Cell(left - 0.5, HeaderBottom - 8, 115, 8).Write(canvas, project, HeaderSize, Align.Left);
            canvas.Line(Style.Thin, left, HeaderBottom, left + Block.PageWidth, HeaderBottom);
        }
    }

    /// <summary>Draws the page's number and the title of the part that it belongs to.</summary>
    public void DrawParticulars(Canvas canvas, PageKind kind, string partTitle, int number)
    {
        double baseline = Paper.StampBaseline(kind, setup.Plain), right = left + Block.PageWidth + 0.5;
        if (setup.Plain && kind != PageKind.Cover)
        {
            new Cell(right - 58, HeaderBottom - 8, 58, 8).Write(canvas, partTitle, HeaderSize, Align.Right);
        }

        if (setup.Plain || kind == PageKind.Cover)
        {
            string page = Text.Of($"Page {number} of {pageCount}", $"Лист {number} из {pageCount}").In(setup.Language);
            TextBox.Of(page, setup.Plain ? HeaderSize : StampSize).Draw(canvas, left, baseline, Block.PageWidth, Align.Right);
        }
        else
        {
            TitleBlock.DrawParticulars(canvas, kind, partTitle, number);
        }
    }
}
