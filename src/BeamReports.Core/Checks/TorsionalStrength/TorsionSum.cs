using BeamReports.Core.Checks.Shear;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.TorsionalStrength;

/// <summary>The conditions of torsional strength, in the order of a sheet.</summary>
internal enum TorsionRule
{
    Strut,
    Alone,
    WithBending,
    WithShear,
}

/// <summary>One condition of torsional strength at one place: a sum of shares that must not pass 1.</summary>
internal sealed record TorsionSum(TorsionRule Rule, Station At, Duration Duration, double Torque, double Value)
{
    /// <summary>Null for the strut.</summary>
    public TwistedFace? Face { get; init; }

    /// <summary>The moment or the shear that acts with the torque.</summary>
    public double Other { get; init; }

    /// <summary>What the section carries of that force alone.</summary>
    public double OtherCapacity { get; init; }

    /// <summary>Of torsion with shear along a beam.</summary>
    public InclinedSection? Section { get; init; }

    public Text Detail => Rule switch
    {
        TorsionRule.Strut => CheckDetails.Strut,
        TorsionRule.Alone => CheckDetails.Reinforcement,
        TorsionRule.WithBending => CheckDetails.WithBending,
        _ => CheckDetails.WithShear,
    };

    public Text Clause => Rule switch
    {
        TorsionRule.Strut => ReinforcementClauses.TorsionStrut,
        TorsionRule.Alone => ReinforcementClauses.TorsionSteel,
        TorsionRule.WithBending => ReinforcementClauses.TorsionWithBending,
        _ => ReinforcementClauses.TorsionWithShear,
    };

    public static TorsionSum? Worst(IEnumerable<TorsionSum?> sums) => sums.OfType<TorsionSum>().Aggregate(
        (TorsionSum?)null, (worst, next) => worst is null || Extreme.Exceeds(next.Value, worst.Value) ? next : worst);
}
