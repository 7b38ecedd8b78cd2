using System.Globalization;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Codes.Tables;

namespace BeamReports.Core.Model;

/// <summary>A class of heavy concrete, B10 to B100.</summary>
public sealed class ConcreteClass
{
    internal ConcreteClass(double grade, double rbSer, double rbtSer, double rb, double rbt, double eb, double[] creep)
    {
        Name = "B" + grade.ToString(CultureInfo.InvariantCulture);
        (Grade, RbSer, RbtSer, Rb, Rbt, Eb, Creep) = (grade, rbSer, rbtSer, rb, rbt, eb, creep);
    }

    public static IReadOnlyList<ConcreteClass> All => ConcreteTable.Classes;

    /// <summary>In Latin letters: "B25".</summary>
    public string Name { get; }

    internal double Grade { get; }

    internal double RbSer { get; }

    internal double RbtSer { get; }

    internal double Rb { get; }

    internal double Rbt { get; }

    internal double Eb { get; }

    /// <summary>φb,cr in humid, normal and dry air.</summary>
    internal IReadOnlyList<double> Creep { get; }

    public static ConcreteClass Named(string name) => Catalogue.Find(All, name);

    public override string ToString() => Name;
}

/// <summary>A class of reinforcement.</summary>
public sealed class RebarClass
{
    internal RebarClass(string name, double rsSer, double rs, double rscLong, double rscShort, double? rsw) =>
        (Name, RsSer, Rs, RscLong, RscShort, Rsw) = (name, rsSer, rs, rscLong, rscShort, rsw);

    public static IReadOnlyList<RebarClass> All => RebarTable.Classes;

    /// <summary>In Latin letters: "A500".</summary>
    public string Name { get; }

    internal double RsSer { get; }

    internal double Rs { get; }

    internal double RscLong { get; }

    internal double RscShort { get; }

    /// <summary>Null for a class that the code does not list for stirrups.</summary>
    internal double? Rsw { get; }

    public static RebarClass Named(string name) => Catalogue.Find(All, name);

    public override string ToString() => Name;
}

/// <summary>A grade of structural steel.</summary>
public sealed class SteelGrade
{
    private SteelGrade(string name) => Name = name;

    public static IReadOnlyList<SteelGrade> All { get; } =
        [.. SteelTable.Bands.Select(band => band.Grade).Distinct().Order(StringComparer.Ordinal).Select(name => new SteelGrade(name))];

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
