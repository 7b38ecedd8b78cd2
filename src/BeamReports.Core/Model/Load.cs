namespace BeamReports.Core.Model;

public enum LoadCase
{
    Permanent,
    LongTerm,
    ShortTerm,

    /// <summary>0.35 of it is long-term.</summary>
    Live,

    /// <summary>Half of it is long-term.</summary>
    Snow,

    /// <summary>None of it is long-term.</summary>
    Wind,
}

public enum LoadType
{
    Distributed,
    Force,
    Moment,

    /// <summary>An axial force in N, positive in compression, from X to EndX or over the whole length.</summary>
    Axial,

    /// <summary>A twisting moment in N·mm at X. The end supports hold the twist.</summary>
    Torque,
}

/// <summary>A characteristic load in N/mm or N (positive down), or in N·mm (positive clockwise).</summary>
public sealed record Load(LoadCase Case, LoadType Type, double Value)
{
    /// <summary>A distributed load's value at its right end; null for a uniform one.</summary>
    public double? EndValue { get; init; }

    /// <summary>Where it acts or starts. A distributed load without it starts at the left end.</summary>
    public double? X { get; init; }

    /// <summary>Where a distributed or an axial load ends; null for the beam's right end.</summary>
    public double? EndX { get; init; }

    /// <summary>γf; null for the default of its case.</summary>
    public double? LoadFactor { get; init; }

    public double CombinationFactor { get; init; } = 1;

    /// <summary>Whether ψ is the code's, in the worst order, in place of <see cref="CombinationFactor"/>.</summary>
    public bool AutoCombination { get; init; }

    /// <summary>Temporary loads with the same group exclude each other; null for a load that excludes none.</summary>
    public string? Group { get; init; }

    /// <summary>What its cell `Load values` said.</summary>
    internal LoadBasis? TypedAs { get; init; }

    internal Origin? Origin { get; init; }
}
