using BeamReports.Batch.Output;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting;
using BeamReports.Word;

namespace BeamReports.Batch;

/// <summary>A sheet or a volume in the formats that a run asks for; null in the others.</summary>
internal sealed record Documents(PdfFile? Pdf, byte[]? Word)
{
    public static Documents Of(Sheet sheet, PageSetup setup, CheckOptions options) => new(
        options.Pdf ? PdfWriter.Write(sheet, setup) : null,
        options.Docx ? WordWriter.Write(sheet, setup) : null);

    public static Documents Of(Volume volume, PageSetup setup, CheckOptions options)
    {
        // Word holds all the sheets at once in any case, so they are not worked out a second time for it.
        Volume held = options.Docx ? volume with { Sheets = [.. volume.Sheets] } : volume;
        return new(
            options.Pdf ? PdfWriter.Write(held, setup) : null,
            options.Docx ? WordWriter.Write(held, setup) : null);
    }

    /// <returns>The SHA-256 of the PDF, if there is one.</returns>
    public string? Save(OutputFolder folder, string pathOfPdf)
    {
        if (Word is not null)
        {
            folder.Write(Layout.InWord(pathOfPdf), Word);
        }

        return Pdf is null ? null : folder.Write(pathOfPdf, Pdf.Bytes);
    }
}
