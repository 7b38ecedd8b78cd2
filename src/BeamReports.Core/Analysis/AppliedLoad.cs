using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>A load with nothing left to default. A force, a moment or a torque starts and ends at one x.</summary>
/// <param name="Factor">Its γf.</param>
/// <param name="Source">Its row of the Loads sheet; null for self-weight and for the beam's own uniform loads.</param>
internal sealed record AppliedLoad(
    LoadCase Case,
    LoadType Type,
    double From,
    double To,
    double Value,
    double EndValue,
    double Factor,
    Load? Source = null)
{
    public bool IsSelfWeight { get; init; }

    /// <summary>
    /// Whether it only stands for given forces. Those of one case act together, and a torque among them is the
    /// twisting moment over its extent.
    /// </summary>
    public bool StandsForForces { get; init; }

    /// <summary>Its row, from 1, in the sheet's table of loads.</summary>
    public int Number { get; init; }

    /// <summary>What its characteristic value has been multiplied by to give <see cref="Value"/>.</summary>
    public double Scale { get; private init; } = 1;

    public bool IsTemporary => Case != LoadCase.Permanent;

    /// <summary>Whether it bends the beam, unlike an axial force or a torque.</summary>
    public bool IsTransverse => Type is not (LoadType.Axial or LoadType.Torque);

    /// <summary>Whether its ψ goes by its place among the other such loads.</summary>
    public bool IsRanked => IsTemporary && Source is { AutoCombination: true };

    /// <summary>The name of the loads that it excludes; null if it excludes none.</summary>
    public string? Excludes => IsTemporary && Source?.Group is { Length: > 0 } name ? name : null;

    /// <summary>ψ as typed; 1 where it goes by rank.</summary>
    public double CombinationFactor => Source is { AutoCombination: false } typed ? typed.CombinationFactor : 1;

    public Sense Sense => (Type, Value + EndValue >= 0) switch
    {
        (LoadType.Moment, var positive) => positive ? Sense.Clockwise : Sense.Anticlockwise,
        (LoadType.Axial, var positive) => positive ? Sense.Compression : Sense.Tension,
        (LoadType.Torque, var positive) => positive ? Sense.Twist : Sense.CounterTwist,
        (_, var positive) => positive ? Sense.Down : Sense.Up,
    };

    /// <summary>Its vertical resultant.</summary>
    public double Resultant => Type switch
    {
        LoadType.Force => Value,
        LoadType.Distributed => (Value + EndValue) / 2 * (To - From),
        _ => 0,
    };

    /// <summary>Its clockwise moment about the beam's left end.</summary>
    public double MomentAboutStart => Type switch
    {
        LoadType.Force => Value * From,
        LoadType.Distributed => (To - From) * ((Value * ((2 * From) + To)) + (EndValue * (From + (2 * To)))) / 6,
        LoadType.Moment => Value,
        _ => 0,
    };

    public bool IsUniformOver(double length) =>
        Type == LoadType.Distributed && Value == EndValue && To - From > length - Beam.SamePoint;

    /// <summary>ψ, the sustained share and γf together. γn is not in it.</summary>
    public double Multiplier(Combination combination)
    {
        double share = combination.SustainedOnly ? LoadRules.SustainedShare(Case) : 1;
        return CombinationFactor * share * (combination.Design ? Factor : 1);
    }

    public AppliedLoad Times(double multiplier) =>
        this with { Value = multiplier * Value, EndValue = multiplier * EndValue, Scale = multiplier * Scale };

    /// <summary>The part of a distributed load between two points.</summary>
    public AppliedLoad Clip(double from, double to)
    {
        double At(double x) => Value + ((EndValue - Value) * (x - From) / (To - From));
        return this with { From = from, To = to, Value = At(from), EndValue = At(to) };
    }

    /// <summary>Its parts between these rising edges, each with the number, from 1, of its interval.</summary>
    public IEnumerable<(int Piece, AppliedLoad Load)> CutAt(IReadOnlyList<double> edges)
    {
        for (int piece = 1; piece < edges.Count; piece++)
        {
            if (Type != LoadType.Distributed && From <= edges[piece] + Beam.SamePoint)
            {
                yield return (piece, this);
                yield break;
            }

            double from = Math.Max(From, edges[piece - 1]);
            double to = Math.Min(To, edges[piece]);
            if (to - from > Beam.SamePoint)
            {
                yield return (piece, Clip(from, to));
            }
        }
    }
}
