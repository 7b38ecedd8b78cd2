using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp20;

/// <summary>A row of table Д.2.</summary>
/// <param name="People">p, the load of the people who set the floor vibrating, MPa.</param>
/// <param name="Frequency">n, the frequency of their steps, Hz.</param>
/// <param name="Reduced">p1, MPa, where the table fixes it; null where it is the floor's reduced live load.</param>
/// <param name="Factor">b where the table fixes it; null where it follows from the size of the floor.</param>
internal sealed record ComfortRow(double People, double Frequency, double? Reduced = null, double? Factor = null);

/// <summary>The physiological limit of deflection (Д.2.2 and table Д.2). Its units are m, kN and kPa.</summary>
internal static class Comfort
{
    public static Text Clause { get; } = new("SP 20, Д.2.2†", "СП 20, п. Д.2.2†");

    public static Text AreaClause { get; } = new("SP 20, 8.2.4†", "СП 20, п. 8.2.4†");

    /// <summary>Table Д.2, by the use of the floor.</summary>
    public static ComfortRow Row(FloorUse use) => use switch
    {
        FloorUse.Dwelling or FloorUse.Office => new(People: 0.25e-3, Frequency: 1.5),
        FloorUse.Public => new(People: 0.5e-3, Frequency: 1.5),
        _ => new(People: 1.5e-3, Frequency: 2, Reduced: 0.2e-3, Factor: 50),
    };

    /// <summary>8.2.4: φ1, which reduces the people's load on an area of over 9 m². The area is in m².</summary>
    public static T AreaFactor<T>(T area)
        where T : struct, IQuantity<T> => T.Min(0.4 + (0.6 * (9 / area).Root()), 1);

    /// <summary>Table Д.2: b of a beam, for one person of 0.8 kN. p is in kPa; the spacing and the span in m.</summary>
    public static T Factor<T>(T people, T spacing, T span)
        where T : struct, IQuantity<T> => 125 * (0.8 / (people * spacing * span)).Root();

    /// <summary>Д.2.2: fu in m. p, and p1 + q as one sustained load, are in kPa; n is in Hz.</summary>
    public static T Limit<T>(T people, T sustained, T frequency, T factor)
        where T : struct, IQuantity<T> =>
        9.81 * (people + sustained) / (30 * frequency.Pow(2) * ((factor * people) + sustained));
}
