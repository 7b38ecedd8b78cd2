namespace BeamReports.Core.Analysis;

/// <summary>The way a load acts. Opposite loads are switched apart, so that one never hides the other.</summary>
internal enum Sense
{
    Down,
    Up,
    Clockwise,
    Anticlockwise,
    Compression,
    Tension,
    Twist,
    CounterTwist,

    /// <summary>The settlements of the supports, which are one group with no loads.</summary>
    Settlement,
}

/// <summary>Temporary loads that act together or not at all.</summary>
/// <param name="Span">The length between supports, from 1, that they are on; 0 for the whole beam.</param>
internal sealed record LoadGroup(int Span, Sense Sense, IReadOnlyList<AppliedLoad> Loads)
{
    /// <summary>Its place in <see cref="LoadSet.Groups"/>.</summary>
    public int Index { get; init; }

    /// <summary>In a placement, the ψ that its rank gives it.</summary>
    public double Psi { get; init; } = 1;

    /// <summary>Checks are made with it and without, but the values of a result always include it.</summary>
    public bool IsHeld { get; init; }

    /// <summary>Its load, if that excludes others or takes its ψ by rank. Such a load has groups of its own.</summary>
    public AppliedLoad? Ruled => Loads is [var only] && (only.IsRanked || only.Excludes is not null) ? only : null;
}
