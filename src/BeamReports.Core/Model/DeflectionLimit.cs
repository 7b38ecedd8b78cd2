namespace BeamReports.Core.Model;

/// <summary>The user's own deflection limit: a share of the span or a length.</summary>
public sealed record DeflectionLimit
{
    private DeflectionLimit()
    {
    }

    /// <summary>The n of l/n, or null for a limit in mm.</summary>
    public double? Divisor { get; private init; }

    public double? Millimetres { get; private init; }

    public static DeflectionLimit SpanOver(double divisor) => new() { Divisor = divisor };

    public static DeflectionLimit FromMillimetres(double millimetres) => new() { Millimetres = millimetres };
}
