using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Shear;

/// <summary>How the stirrups that an inclined section crosses count.</summary>
internal enum StirrupRole
{
    /// <summary>Over some of it there are none.</summary>
    Absent,
    TooFarApart,

    /// <summary>They are so weak that the section is stronger without them.</summary>
    TooWeak,

    /// <summary>They count, with 4·qsw in place of Rbt·b.</summary>
    Weak,
    Full,
}

/// <summary>An inclined section from <paramref name="Start"/>, where the shear is larger, to its end.</summary>
/// <param name="Sign">Of its shear.</param>
internal readonly record struct InclinedSection(
    Station Start, Station End, int Sign, double Projection, Duration Duration)
{
    public double StartShear { get; init; }

    public double Shear { get; init; }

    /// <summary>Where that shear is taken: at its end, or under torsion at its middle.</summary>
    public Station ShearAt { get; init; }

    /// <summary>The narrowest that it crosses.</summary>
    public double Web { get; init; }

    public double EffectiveDepth { get; init; }

    /// <summary>The mean qsw over its last 2·h0 at most.</summary>
    public double Intensity { get; init; }

    /// <summary>The widest spacing of stirrups that it crosses.</summary>
    public double Spacing { get; init; }

    public StirrupRole Role { get; init; }

    public double Capacity { get; init; }

    /// <summary>The share of its strength that torsion has taken.</summary>
    public double Taken { get; init; }

    /// <summary>0 for no section at all.</summary>
    public double Utilization => Capacity > 0 ? Taken + (Shear / Capacity) : 0;
}
