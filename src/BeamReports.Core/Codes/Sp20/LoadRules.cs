using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp20;

/// <summary>Unit weights, load factors, combination factors and the sustained share of each kind of load.</summary>
internal static class LoadRules
{
    /// <summary>Reinforced concrete, N/mm³.</summary>
    public const double ConcreteUnitWeight = 25e-6;

    /// <summary>Steel, N/mm³.</summary>
    public const double SteelUnitWeight = 78.5e-6;

    /// <summary>N/mm for each kg/m of a rolled profile.</summary>
    public const double WeightPerMass = 0.01;

    /// <summary>Table 7.1: γf of the weight of reinforced concrete.</summary>
    public const double ConcreteWeightFactor = 1.1;

    /// <summary>Table 7.1: γf of the weight of steel.</summary>
    public const double SteelWeightFactor = 1.05;

    /// <summary>Section 7: γf of a weight that helps.</summary>
    public const double FavourableFactor = 0.9;

    /// <summary>8.2.3 and 10.11: the share of a load's full value that acts for long.</summary>
    public static double SustainedShare(LoadCase loadCase) => loadCase switch
    {
        LoadCase.ShortTerm or LoadCase.Wind => 0,
        LoadCase.Live => 0.35,
        LoadCase.Snow => 0.5,
        _ => 1,
    };

    /// <summary>γf of a load that gives none: the beam's own, or that of sections 8, 10 and 11.</summary>
    public static double DefaultFactor(LoadCase loadCase, Beam beam) => loadCase switch
    {
        LoadCase.Permanent => beam.PermanentFactor,
        LoadCase.LongTerm => beam.LongTermFactor,
        LoadCase.ShortTerm => beam.ShortTermFactor,
        LoadCase.Live => 1.3,
        _ => 1.4,
    };

    /// <summary>6.3: ψl of a long-term load by its place, from 0, in the order of effect.</summary>
    public static double LongTermCombination(int place) => place == 0 ? 1 : 0.95;

    /// <summary>6.4: ψt of a short-term load by its place, from 0, in the order of effect.</summary>
    public static double ShortTermCombination(int place) => place switch
    {
        0 => 1,
        1 => 0.9,
        _ => 0.7,
    };
}
