using System.Globalization;
using BeamReports.Core.Report;

namespace BeamReports.Word;

/// <summary>Millimetres, points, inks and alignments as the format counts them.</summary>
internal static class Measures
{
    private const double MmPerInch = 25.4;

    public static int Twips(double mm) => (int)Math.Round(mm * 1440 / MmPerInch);

    public static string TwipsText(double mm) => Whole(Twips(mm));

    /// <summary>English metric units, in which drawings are placed.</summary>
    public static long Emu(double mm) => (long)Math.Round(mm * 36000);

    public static string HalfPoints(double points) => Whole((long)Math.Round(2 * points));

    /// <summary>The width of a border, in eighths of a point.</summary>
    public static uint Eighths(double mm) => (uint)Math.Max(2, Math.Round(mm * 8 * 72 / MmPerInch));

    public static string Hex(Ink ink) => Convert.ToHexString([ink.Red, ink.Green, ink.Blue]);

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static W.Justification Justified(Align align) => new()
    {
        Val = align switch
        {
            Align.Left => W.JustificationValues.Left,
            Align.Right => W.JustificationValues.Right,
            _ => W.JustificationValues.Center,
        },
    };
}
