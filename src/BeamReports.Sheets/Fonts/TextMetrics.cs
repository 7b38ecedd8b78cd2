using BeamReports.Core.Report;

namespace BeamReports.Sheets.Fonts;

/// <summary>Measures text exactly as it will be printed. Safe to call from many threads.</summary>
internal static class TextMetrics
{
    public const double MmPerPoint = 25.4 / 72;

    /// <summary>From one line of text to the next, in mm.</summary>
    public static double Leading(double sizePt) => 1.2 * sizePt * MmPerPoint;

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
    public static double ItalicCorrection(StyledText[] runs, int index)
    {
        StyledText run = runs[index];
        bool leansOnNext = run.Face.Italic && index + 1 < runs.Length && runs[index + 1].Rise >= run.Rise;
        return leansOnNext && run.Text.Length > 0 ? run.Face.Overhang(run.Text[^1]).Right * run.Em : 0;
    }
}
