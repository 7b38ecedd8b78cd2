using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>Which loads act, and at what level.</summary>
internal readonly record struct Combination(bool SustainedOnly, bool Design)
{
    public static Combination Total => new(false, false);

    public static Combination Sustained => new(true, false);

    public static Combination DesignTotal => new(false, true);

    public static Combination DesignSustained => new(true, true);
}

/// <summary>A load with nothing left to default. A force or a moment starts and ends at one x.</summary>
/// <param name="Source">Its row of the Loads sheet; null for self-weight and for the beam's own uniform loads.</param>
internal sealed record AppliedLoad(LoadCase Case, LoadType Type, double From, double To, double Value, double EndValue, double Factor, Load? Source = null)
{
    public bool IsSelfWeight { get; init; }

    public double CombinationFactor => Source?.CombinationFactor ?? 1;

    /// <summary>The vertical resultant of its characteristic value.</summary>
    public double Resultant => Type switch
    {
        LoadType.Force => Value,
        LoadType.Distributed => (Value + EndValue) / 2 * (To - From),
        _ => 0,
    };

    /// <summary>The clockwise moment of its characteristic value about the beam's left end.</summary>
    public double MomentAboutStart => Type switch
    {
        LoadType.Force => Value * From,
        LoadType.Distributed => (To - From) * ((Value * ((2 * From) + To)) + (EndValue * (From + (2 * To)))) / 6,
        _ => Value,
    };

    public bool IsUniformOver(double length) => Type == LoadType.Distributed && Value == EndValue && To - From > length - Beam.SamePoint;

    public double Multiplier(Combination combination) =>
        CombinationFactor * (combination.SustainedOnly ? LoadRules.SustainedShare(Case) : 1) * (combination.Design ? Factor : 1);

    /// <summary>The part of a distributed load between two points.</summary>
    public AppliedLoad Clip(double from, double to)
    {
        double At(double x) => Value + ((EndValue - Value) * (x - From) / (To - From));
        return this with { From = from, To = to, Value = At(from), EndValue = At(to) };
    }
}
