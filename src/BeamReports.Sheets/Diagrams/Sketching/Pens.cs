using BeamReports.Core.Report;

namespace BeamReports.Sheets.Diagrams.Sketching;

/// <summary>The line weights and tints of every drawing. All are greys, so that a copy loses nothing.</summary>
internal static class Pens
{
    public static Pen Heavy { get; } = new(Ink.Black, 0.4);

    public static Pen Medium { get; } = new(Ink.Black, 0.25);

    public static Pen Thin { get; } = new(Ink.Black, 0.13);

    public static Pen Faint { get; } = new(Ink.Grey(130), 0.1);

    public static Pen Grid { get; } = new(Ink.Grey(200), 0.1);

    public static Pen Dashed { get; } = new(Ink.Black, 0.3, [1.8, 1]);

    public static Pen Dotted { get; } = new(Ink.Black, 0.35, [0.35, 0.75]);

    public static Ink Tint => Ink.Grey(232);

    public static Ink Shade => Ink.Grey(218);

    public static Ink Dark => Ink.Grey(165);
}
