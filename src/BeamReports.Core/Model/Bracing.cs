namespace BeamReports.Core.Model;

/// <summary>What holds a flange of a steel beam against moving sideways between its supports.</summary>
public sealed record Bracing
{
    private Bracing()
    {
    }

    /// <summary>A rigid deck holds the flange over its whole length.</summary>
    public static Bracing Deck { get; } = new() { IsDeck = true };

    /// <summary>The flange is known to be held at the supports only.</summary>
    public static Bracing None { get; } = new();

    public bool IsDeck { get; private init; }

    /// <summary>The distance between restraints in mm; null for <see cref="Deck"/> and <see cref="None"/>.</summary>
    public double? Spacing { get; private init; }

    /// <summary>Restraints at this spacing, in mm.</summary>
    public static Bracing Every(double spacing) => new() { Spacing = spacing };
}
