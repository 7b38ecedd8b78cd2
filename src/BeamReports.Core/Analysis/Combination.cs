namespace BeamReports.Core.Analysis;

/// <summary>Which loads act, and at what level.</summary>
internal readonly record struct Combination(bool SustainedOnly, bool Design)
{
    public static Combination Total => new(false, false);

    public static Combination Sustained => new(true, false);

    public static Combination DesignTotal => new(false, true);

    public static Combination DesignSustained => new(true, true);
}
