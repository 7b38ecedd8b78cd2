namespace BeamReports.Core.Model;

public enum HollowShape
{
    Box,

    /// <summary>A triangle with its flat side up.</summary>
    Triangle,
}

/// <summary>
/// A hollow concrete beam with equally spaced normal cracks under torque. Outer sizes; N, mm, MPa, rad.
/// </summary>
public sealed record TorsionBlock : Member
{
    public required HollowShape Shape { get; init; }

    public required double Width { get; init; }

    public required double Height { get; init; }

    public required double Wall { get; init; }

    /// <summary>Thickness of the top flange; null for <see cref="Wall"/>.</summary>
    public double? TopWall { get; init; }

    public required double CrackSpacing { get; init; }

    public required double Torque { get; init; }

    public ConcreteClass? Concrete { get; init; }

    /// <summary>Overrides the concrete's Eb.</summary>
    public double? ElasticModulus { get; init; }

    public double? Length { get; init; }

    /// <summary>Limit on the twist over <see cref="Length"/>.</summary>
    public double? TwistLimit { get; init; }

    /// <summary>Depth of uncracked concrete below the top face; null for the top flange alone.</summary>
    public double? UncrackedDepth { get; init; }

    /// <summary>Factor in (0, 1] on the transverse bending rigidity D of every wall but the top flange.</summary>
    public double BendingFactor { get; init; } = 1;

    /// <summary>The same on the St Venant rigidity GIt.</summary>
    public double TorsionFactor { get; init; } = 1;

    /// <summary>The same on the in-plane shear rigidity GA.</summary>
    public double ShearFactor { get; init; } = 1;

    /// <summary>The same on the transverse extension rigidity EF.</summary>
    public double ExtensionFactor { get; init; } = 1;

    /// <summary>A block with every cell empty.</summary>
    internal static TorsionBlock Blank { get; } = new()
    {
        Mark = "",
        Shape = default,
        Width = 0,
        Height = 0,
        Wall = 0,
        CrackSpacing = 0,
        Torque = 0,
    };
}
