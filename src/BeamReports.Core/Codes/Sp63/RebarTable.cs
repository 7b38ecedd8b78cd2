using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Reinforcement: SP 63.13330.2018 as amended, tables 6.13 to 6.15.</summary>
internal static class RebarTable
{
    public const double ElasticModulus = 200_000;

    // Name; Rs,ser; Rs; Rsc under sustained and under short-term load; Rsw.
    public static IReadOnlyList<RebarClass> Classes { get; } =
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

    public static RebarClass DefaultForStirrups => Classes[0];
}
