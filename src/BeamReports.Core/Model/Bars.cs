using System.Globalization;

namespace BeamReports.Core.Model;

public readonly record struct BarGroup(int Count, double Diameter);

/// <summary>The longitudinal bars at one face, such as 2Ø25+1Ø20.</summary>
public sealed record Bars
{
    public Bars(IEnumerable<BarGroup> groups)
    {
        Groups = [.. groups];
        Area = Groups.Sum(group => group.Count * Math.PI * group.Diameter * group.Diameter / 4);
    }

    public static Bars None { get; } = new([]);

    public IReadOnlyList<BarGroup> Groups { get; }

    public double Area { get; }

    public static Bars Of(int count, double diameter) => new([new BarGroup(count, diameter)]);

    public bool Equals(Bars? other) => other is not null && Groups.SequenceEqual(other.Groups);

    public override int GetHashCode() => Area.GetHashCode();

    /// <summary>The bars as they are typed in the workbook; "0" for none.</summary>
    public override string ToString() => Groups.Count == 0
        ? "0"
        : string.Join('+', Groups.Select(Notation));

    /// <summary>The same with each language's decimal sign.</summary>
    internal Text Name() => new(ToString(), ToString().Replace('.', ','));

    private static string Notation(BarGroup group) =>
        string.Create(CultureInfo.InvariantCulture, $"{group.Count}Ø{group.Diameter}");
}

/// <summary>Stirrups, such as 2Ø8/150.</summary>
public sealed record Stirrups(int Legs, double Diameter, double Spacing)
{
    /// <summary>The beam is known to have none.</summary>
    public static Stirrups None { get; } = new(0, 0, 0);

    public double Area => Legs * Math.PI * Diameter * Diameter / 4;

    public override string ToString() =>
        Legs == 0 ? "none" : string.Create(CultureInfo.InvariantCulture, $"{Legs}Ø{Diameter}/{Spacing}");
}
