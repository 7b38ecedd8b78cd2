namespace BeamReports.Core.Codes.Tables;

/// <summary>A class of heavy concrete. Strengths and the modulus are in MPa.</summary>
/// <param name="Creep">φb,cr in humid, normal and dry air.</param>
internal sealed record ConcreteRow(
    double Grade, double RbSer, double RbtSer, double Rb, double Rbt, double Eb, double[] Creep);

/// <summary>Heavy concrete: SP 63 tables 6.7, 6.8, 6.11 and 6.12.</summary>
internal static class ConcreteRows
{
    // Table 6.12 has no column for B12.5, which takes the larger creep of B10.
    public static IReadOnlyList<ConcreteRow> All { get; } =
    [
        new(10, 7.5, 0.85, 6, 0.56, 19000, [2.8, 3.9, 5.6]),
        new(12.5, 9.5, 1, 7.5, 0.66, 21500, [2.8, 3.9, 5.6]),
        new(15, 11, 1.1, 8.5, 0.75, 24000, [2.4, 3.4, 4.8]),
        new(20, 15, 1.35, 11.5, 0.9, 27500, [2, 2.8, 4]),
        new(25, 18.5, 1.55, 14.5, 1.05, 30000, [1.8, 2.5, 3.6]),
        new(30, 22, 1.75, 17, 1.15, 32500, [1.6, 2.3, 3.2]),
        new(35, 25.5, 1.95, 19.5, 1.3, 34500, [1.5, 2.1, 3]),
        new(40, 29, 2.1, 22, 1.4, 36000, [1.4, 1.9, 2.8]),
        new(45, 32, 2.25, 25, 1.5, 37000, [1.3, 1.8, 2.6]),
        new(50, 36, 2.45, 27.5, 1.6, 38000, [1.2, 1.6, 2.4]),
        new(55, 39.5, 2.6, 30, 1.7, 39000, [1.1, 1.5, 2.2]),
        new(60, 43, 2.75, 33, 1.8, 39500, [1, 1.4, 2]),
        new(70, 50, 3, 37, 1.9, 41000, [1, 1.4, 2]),
        new(80, 57, 3.3, 41, 2.1, 42000, [1, 1.4, 2]),
        new(90, 64, 3.6, 44, 2.15, 42500, [1, 1.4, 2]),
        new(100, 71, 3.8, 47.5, 2.2, 43000, [1, 1.4, 2]),
    ];
}
