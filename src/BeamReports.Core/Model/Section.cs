namespace BeamReports.Core.Model;

/// <summary>The sizes of a cross-section as given, in mm. Null is an empty cell.</summary>
public sealed record Section
{
    /// <summary>Web width; the outer width of a box.</summary>
    public double? Width { get; init; }

    public double? Height { get; init; }

    /// <summary>Height at the right end of a taper.</summary>
    public double? EndHeight { get; init; }

    public double? TopFlangeWidth { get; init; }

    public double? TopFlangeThickness { get; init; }

    public double? BottomFlangeWidth { get; init; }

    public double? BottomFlangeThickness { get; init; }

    /// <summary>Wall of a box; also its flanges, unless their thickness is given.</summary>
    public double? Wall { get; init; }

    public Bars? BottomBars { get; init; }

    public Bars? TopBars { get; init; }

    /// <summary>From the bottom face to the centroid of the bottom bars.</summary>
    public double? BottomBarOffset { get; init; }

    public double? TopBarOffset { get; init; }

    /// <summary>Null is unknown, which differs from <see cref="Stirrups.None"/>.</summary>
    public Stirrups? Stirrups { get; init; }

    public double? Inertia { get; init; }

    public double? SectionModulus { get; init; }
}

/// <summary>A stretch over which every value that is set replaces the beam's own.</summary>
public sealed record Segment(double Start, double End)
{
    public Section Section { get; init; } = new();

    public double? Foundation { get; init; }

    internal Origin? Origin { get; init; }
}
