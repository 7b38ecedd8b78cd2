namespace BeamReports.Core.Codes.Tables;

/// <summary>A class of reinforcement, with its strengths in MPa.</summary>
/// <param name="RscLong">In compression under sustained loads; the next is with short-term ones.</param>
/// <param name="Rsw">Null for a class that the code does not list for stirrups.</param>
internal sealed record RebarRow(string Name, double RsSer, double Rs, double RscLong, double RscShort, double? Rsw);

/// <summary>Reinforcement: SP 63.13330.2018 as amended, tables 6.13 to 6.15.</summary>
internal static class RebarRows
{
    public static IReadOnlyList<RebarRow> All { get; } =
    [
        new("A240", 240, 210, 210, 210, 170),
        new("A400", 390, 340, 340, 340, 280),
        new("A500", 500, 435, 435, 400, 300),
        new("A600", 600, 520, 470, 400, null),
        new("A800", 800, 695, 500, 400, null),
        new("A1000", 1000, 870, 500, 400, null),
        new("B500", 500, 415, 415, 380, 300),
        new("Bp500", 500, 415, 390, 360, null),
    ];
}
