using System.Globalization;
using BeamReports.Core.Codes.Tables;

namespace BeamReports.Core.Model;

/// <summary>A class of heavy concrete, B10 to B100.</summary>
public sealed class ConcreteClass
{
    private readonly ConcreteRow row;

    private ConcreteClass(ConcreteRow row)
    {
        this.row = row;
        Name = "B" + row.Grade.ToString(CultureInfo.InvariantCulture);
    }

    public static IReadOnlyList<ConcreteClass> All { get; } =
        [.. ConcreteRows.All.Select(row => new ConcreteClass(row))];

    /// <summary>In Latin letters: "B25".</summary>
    public string Name { get; }

    internal double Grade => row.Grade;

    internal double RbSer => row.RbSer;

    internal double RbtSer => row.RbtSer;

    internal double Rb => row.Rb;

    internal double Rbt => row.Rbt;

    internal double Eb => row.Eb;

    /// <summary>φb,cr in humid, normal and dry air.</summary>
    internal IReadOnlyList<double> Creep => row.Creep;

    public static ConcreteClass Named(string name) => Catalogue.Find(All, name);

    public override string ToString() => Name;
}

/// <summary>A class of reinforcement.</summary>
public sealed class RebarClass
{
    private readonly RebarRow row;

    private RebarClass(RebarRow row) => this.row = row;

    public static IReadOnlyList<RebarClass> All { get; } = [.. RebarRows.All.Select(row => new RebarClass(row))];

    /// <summary>In Latin letters: "A500".</summary>
    public string Name => row.Name;

    internal static RebarClass DefaultForStirrups => All[0];

    internal double RsSer => row.RsSer;

    internal double Rs => row.Rs;

    internal double RscLong => row.RscLong;

    internal double RscShort => row.RscShort;

    /// <summary>Null for a class that the code does not list for stirrups.</summary>
    internal double? Rsw => row.Rsw;

    public static RebarClass Named(string name) => Catalogue.Find(All, name);

    public override string ToString() => Name;
}

/// <summary>A grade of structural steel.</summary>
public sealed class SteelGrade
{
    private SteelGrade(string name) => Name = name;

    public static IReadOnlyList<SteelGrade> All { get; } =
    [
        .. SteelTable.Bands
            .Select(band => band.Grade)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(name => new SteelGrade(name)),
    ];

    /// <summary>In Cyrillic letters, as the code writes it: "С245".</summary>
    public string Name { get; }

    public static SteelGrade Named(string name) => Catalogue.Find(All, name.Replace('C', 'С'));

    public override string ToString() => Name;
}

internal static class Catalogue
{
    public static T Find<T>(IReadOnlyList<T> all, string name)
        where T : class =>
        all.FirstOrDefault(item => item.ToString() == name)
        ?? throw new ArgumentException($"'{name}' is not one of: {string.Join(", ", all)}.", nameof(name));
}
