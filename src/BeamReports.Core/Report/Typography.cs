namespace BeamReports.Core.Report;

/// <summary>The type sizes of a document, in points, and its white space, in mm.</summary>
/// <param name="Working">Of a step's description and formula.</param>
/// <param name="Air">The share of the usual white space that is left between blocks.</param>
internal sealed record Typography(double Body, double Working, double Small, double Clause, double Air)
{
    public static Typography Usual { get; } = new(Body: 9.5, Working: 9, Small: 8.5, Clause: 7, Air: 1);

    /// <summary>For a sheet of many steps.</summary>
    public static Typography Close { get; } = new(Body: 9, Working: 8.5, Small: 8, Clause: 7, Air: 0.7);

    /// <summary>For a sheet that must keep to few pages.</summary>
    public static Typography Compact { get; } = new(Body: 8, Working: 8, Small: 7.5, Clause: 6.5, Air: 0.5);

    /// <summary>The smallest that still reads in print.</summary>
    public static Typography Dense { get; } = new(Body: 7, Working: 7, Small: 6.5, Clause: 6, Air: 0.35);

    /// <summary>How far from the left margin every formula starts.</summary>
    public double FormulaColumn => Math.Max(5.8 * Working, 48);

    public double SizeOf(Emphasis emphasis) => emphasis == Emphasis.Note ? Small : Body;

    public (double Size, double Before, double After) OfHeading(int level) => level switch
    {
        0 => (Body + 5.5, 6 * Air, 2.5 * Air),
        1 => (Body + 2, 4.2 * Air, 1.5 * Air),
        _ => (Body + 0.5, 2.8 * Air, 1.2 * Air),
    };
}
