using BeamReports.Core.Report;

namespace BeamReports.Pdf.Typesetting;

/// <summary>The type sizes, in points, and the pens and tints of the pages.</summary>
internal static class Style
{
    public const double BodySize = 9.5;
    public const double MathSize = 9.5;
    public const double TableSize = 8.5;
    public const double NoteSize = 8.5;
    public const double ClauseSize = 7.5;

    public static Pen Hairline { get; } = new(Ink.Grey(140), 0.12);

    public static Pen Thin { get; } = new(Ink.Black, 0.18);

    public static Pen Medium { get; } = new(Ink.Black, 0.35);

    public static Pen Thick { get; } = new(Ink.Black, 0.55);

    public static Ink Tint(Outcome outcome) => outcome switch
    {
        Outcome.Pass => new Ink(236, 246, 236),
        Outcome.Fail => new Ink(250, 222, 218),
        _ => Ink.Grey(240),
    };
}
