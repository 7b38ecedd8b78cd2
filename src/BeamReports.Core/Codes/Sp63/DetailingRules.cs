using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Cover, and the spacing of bars and stirrups (10.3). Every size is in mm.</summary>
internal static class DetailingRules
{
    /// <summary>The thinnest stirrup of a tied cage (10.3.12).</summary>
    public const double ThinnestStirrup = 6;

    /// <summary>The diameters in which bars and wire are made.</summary>
    public static IReadOnlyList<double> RolledDiameters { get; } =
        [3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 55, 60, 70, 80];

    /// <summary>The least cover of working bars with no further protection (table 10.1).</summary>
    public static double CoverFor(Exposure exposure) => exposure switch
    {
        Exposure.Indoor => 20,
        Exposure.Damp => 25,
        Exposure.Outdoor => 30,
        _ => 40,
    };

    /// <summary>The same of bars that the calculation does not need (10.3.2).</summary>
    public static double NominalCoverFor(Exposure exposure) => CoverFor(exposure) - 5;

    /// <summary>No cover is less than the bar's diameter (10.3.2).</summary>
    public static T LeastCover<T>(T ofTable, T diameter)
        where T : struct, IQuantity<T> => T.Max(ofTable, diameter);

    /// <summary>The least clear distance between the bars of a row, and from the row before it (10.3.5).</summary>
    /// <param name="row">From 1, at the face.</param>
    public static double ClearGap(double diameter, bool isTop, int row)
    {
        double ofBottom = row > 2 ? 50 : 25;
        return Math.Max(diameter, isTop ? 30 : ofBottom);
    }

    /// <summary>The largest distance between the axes of working bars (10.3.8).</summary>
    public static T LargestBarSpacing<T>(T height)
        where T : struct, IQuantity<T> => height.Value <= 150 ? 200 : T.Min(1.5 * height, 400);

    /// <summary>The fewest bars in tension in a web of this width (10.3.9).</summary>
    public static int FewestBars(double web) => web > 150 ? 2 : 1;

    /// <summary>The share of the span's bars that must reach a support (10.3.10).</summary>
    public static T AreaAtSupport<T>(T inSpan, bool isSlab)
        where T : struct, IQuantity<T> => inSpan / (isSlab ? 3 : 2);

    /// <summary>The thinnest stirrup of a compressed member, by its thickest bar (10.3.12).</summary>
    public static T ThinnestTie<T>(T barDiameter)
        where T : struct, IQuantity<T> => T.Max(0.25 * barDiameter, ThinnestStirrup);

    /// <summary>The largest spacing of stirrups where the concrete alone does not carry Q (10.3.13).</summary>
    public static T WorkingStirrupSpacing<T>(T h0)
        where T : struct, IQuantity<T> => T.Min(0.5 * h0, 300);

    /// <summary>The same where it does (10.3.13).</summary>
    public static T NominalStirrupSpacing<T>(T h0)
        where T : struct, IQuantity<T> => T.Min(0.75 * h0, 500);

    /// <summary>Whether a beam of this height has stirrups even where its concrete carries Q (10.3.13).</summary>
    public static bool NeedsNominalStirrups(double height) => height >= 150;

    /// <summary>The largest spacing that keeps compressed bars from buckling (10.3.14).</summary>
    /// <param name="ratio">Their area over b·h0.</param>
    public static T TieSpacing<T>(T barDiameter, double ratio)
        where T : struct, IQuantity<T> => ratio > 0.015 ? T.Min(10 * barDiameter, 300) : T.Min(15 * barDiameter, 500);
}
