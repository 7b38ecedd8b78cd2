using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp20;

/// <summary>Unit weights, load factors and the sustained share of each kind of load.</summary>
internal static class LoadRules
{
    public const double ConcreteUnitWeight = 25e-6;
    public const double SteelUnitWeight = 78.5e-6;

    /// <summary>N/mm for each kg/m of a rolled profile.</summary>
    public const double WeightPerMass = 0.01;

    public const double ConcreteWeightFactor = 1.1;
    public const double SteelWeightFactor = 1.05;

    public static double SustainedShare(LoadCase loadCase) => loadCase switch
    {
        LoadCase.ShortTerm => 0,
        LoadCase.Live => 0.35,
        LoadCase.Snow => 0.5,
        _ => 1,
    };

    public static double DefaultFactor(LoadCase loadCase, Beam beam) => loadCase switch
    {
        LoadCase.Permanent => beam.PermanentFactor,
        LoadCase.LongTerm => beam.LongTermFactor,
        LoadCase.ShortTerm => beam.ShortTermFactor,
        LoadCase.Live => 1.3,
        _ => 1.4,
    };
}
