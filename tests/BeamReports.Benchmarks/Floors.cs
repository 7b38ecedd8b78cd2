using BeamReports.Sheets.Fonts;
using ClosedXML.Excel;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace BeamReports.Benchmarks;

/// <summary>The least that the peer and the libraries do for the same job. Each is timed as a process of its own.</summary>
internal static class Floors
{
    private const string Line = "The cracking moment is Mcrc = Rbt,ser · 1.3 · Ired / yt = 1.55 · 1.3 · 3.579e9 / 239.4 = 30.12 kN·m";
    private const int LinesOnAPage = 45;

    public static string FivePagesOfHtml =>
        "<!doctype html><meta charset=utf-8><style>p{margin:4px;font:14px serif}</style>" + string.Concat(Enumerable.Range(0, 5).Select(page =>
            $"<div style='page-break-before:{(page == 0 ? "auto" : "always")}'>{string.Concat(Enumerable.Repeat($"<p>{Line}</p>", LinesOnAPage))}</div>"));

    /// <summary>PDFsharp writes the pages as plain text, and ScottPlot draws the diagrams bare.</summary>
    public static void Print(string folder, int sheets, int pages, int diagrams)
    {
        GlobalFontSettings.FontResolver = new ShippedFont();
        var font = new XFont("serif", 10);
        double[] xs = [.. Enumerable.Range(0, 65).Select(i => i / 64.0)], ys = [.. xs.Select(x => x * (1 - x))];
        int ShareOf(int total, int sheet) => (total * (sheet + 1) / sheets) - (total * sheet / sheets);
        for (int sheet = 0; sheet < sheets; sheet++)
        {
            using var document = new PdfDocument();
            for (int page = 0; page < ShareOf(pages, sheet); page++)
            {
                using XGraphics graphics = XGraphics.FromPdfPage(document.AddPage());
                for (int line = 0; line < LinesOnAPage; line++)
                {
                    graphics.DrawString(Line, font, XBrushes.Black, 50, 50 + (16 * line));
                }
            }

            for (int diagram = 0; diagram < ShareOf(diagrams, sheet); diagram++)
            {
                using var plot = new ScottPlot.Plot();
                plot.Add.ScatterLine(xs, ys);
                plot.GetSvgXml(660, 130);
            }

            document.Save(Path.Combine(folder, $"floor-{sheet}.pdf"));
        }
    }

    /// <summary>ClosedXML loads the input and saves a table of this size.</summary>
    public static void Tabulate(string input, string output, int rows, int columns)
    {
        using var loaded = new XLWorkbook(input);
        using var results = new XLWorkbook();
        results.AddWorksheet("Results").Cell(1, 1).InsertData(Enumerable.Range(0, rows).Select(row =>
            Enumerable.Range(0, columns).Select(column => column % 2 == 0 ? (object)(row / (column + 7.0)) : "passes").ToArray()));
        results.SaveAs(output);
    }

    private sealed class ShippedFont : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(FontFiles.Name(bold: false, italic: false));

        public byte[] GetFont(string faceName) => FontFiles.Bytes(bold: false, italic: false);
    }
}
