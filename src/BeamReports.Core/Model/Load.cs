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
}

public enum LoadType
{
    Distributed,
    Force,
    Moment,
}

/// <summary>A characteristic load in N/mm or N (positive down), or in N·mm (positive clockwise).</summary>
public sealed record Load(LoadCase Case, LoadType Type, double Value)
{
    /// <summary>A distributed load's value at its right end; null for a uniform one.</summary>
    public double? EndValue { get; init; }

    /// <summary>Where it acts or starts. A distributed load without it starts at the left end.</summary>
    public double? X { get; init; }

    /// <summary>Where a distributed load ends; null for the beam's right end.</summary>
    public double? EndX { get; init; }

    /// <summary>γf; null for the default of its case.</summary>
    public double? LoadFactor { get; init; }

    public double CombinationFactor { get; init; } = 1;

    internal Origin? Origin { get; init; }
}
