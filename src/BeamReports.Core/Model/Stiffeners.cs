namespace BeamReports.Core.Model;

/// <summary>The transverse stiffeners of a steel beam's web.</summary>
public sealed record Stiffeners
{
    private Stiffeners()
    {
    }

    /// <summary>The web is known to have none.</summary>
    public static Stiffeners None { get; } = new();

    /// <summary>The distance between stiffeners in mm; null for <see cref="None"/>.</summary>
    public double? Spacing { get; private init; }

    /// <summary>Stiffeners at this spacing, in mm, and also at every support and under every force.</summary>
    public static Stiffeners Every(double spacing) => new() { Spacing = spacing };
}
