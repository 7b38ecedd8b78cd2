namespace BeamReports.Core.Report;

/// <summary>The pens and tints of the pages, in every file format.</summary>
internal static class HouseStyle
{
    public static Pen Hairline { get; } = new(Ink.Grey(140), 0.12);

    public static Pen Thin { get; } = new(Ink.Black, 0.18);

    public static Pen Medium { get; } = new(Ink.Black, 0.35);

    public static Pen Thick { get; } = new(Ink.Black, 0.55);

    /// <summary>Marks what is open, where a copy in black and white has lost the amber.</summary>
    public static Pen Broken { get; } = new(Ink.Black, 0.7, [1.4, 0.9]);

    /// <summary>The frame of a verdict's banner.</summary>
    public static Pen Edge(Outcome outcome) => outcome switch
    {
        Outcome.Pass => Medium,
        Outcome.Open => Broken,
        _ => Thick,
    };

    public static Ink Tint(Outcome outcome) => outcome switch
    {
        Outcome.Pass => new Ink(236, 246, 236),
        Outcome.Fail => new Ink(250, 222, 218),
        Outcome.Open => new Ink(255, 232, 172),
        _ => Ink.Grey(240),
    };
}
