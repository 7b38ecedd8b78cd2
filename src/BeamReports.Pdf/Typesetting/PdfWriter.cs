using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Pages;

namespace BeamReports.Pdf.Typesetting;

/// <summary>Prints a sheet as PDF/A-1b. Safe to call from many threads.</summary>
internal static class PdfWriter
{
    public static PdfFile Write(Sheet sheet, PageSetup setup)
    {
        var press = new Press(setup);
        PageKind first = sheet.Blocks is [TitlePage, ..] ? PageKind.Cover : PageKind.First;
        return press.Bind(sheet.Title, [press.Set(sheet.Title, sheet.Blocks.Concat(sheet.Basis), first)]);
    }
}
