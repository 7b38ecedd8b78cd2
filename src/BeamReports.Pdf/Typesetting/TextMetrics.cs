using BeamReports.Pdf.Report;
using BeamReports.Pdf.Typesetting.Boxes;

namespace BeamReports.Pdf.Typesetting;

/// <summary>Measures text exactly as it will be printed. Safe to call from many threads.</summary>
internal static class TextMetrics
{
    public const double MmPerPoint = 25.4 / 72;

    /// <summary>The width in mm of the text on one line.</summary>
    public static double Width(RichText text, double sizePt) => TextBox.Of(text, sizePt).Width;
}
