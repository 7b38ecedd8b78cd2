using BeamReports.Core.Report;

namespace BeamReports.Sheets.Fonts;

/// <summary>Measures text exactly as it will be printed. Safe to call from many threads.</summary>
internal static class TextMetrics
{
    public const double MmPerPoint = 25.4 / 72;

    /// <summary>The width in mm of the text on one line.</summary>
    public static double Width(RichText text, double sizePt)
    {
        StyledText[] runs = StyledText.Of(text, sizePt);
        double width = 0;
        for (int i = 0; i < runs.Length; i++)
        {
            width += (runs[i].Face.Width(runs[i].Text) * runs[i].Em) + ItalicCorrection(runs, i);
        }

        return width;
    }

    /// <summary>The room that an italic letter needs before upright text or a superscript.</summary>
    public static double ItalicCorrection(StyledText[] runs, int index) =>
        runs[index] is { Face.Italic: true, Text: [.., char last] } run && index + 1 < runs.Length && runs[index + 1].Rise >= run.Rise
            ? run.Face.Overhang(last).Right * run.Em
            : 0;
}
