using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>Finds classes, grades and profiles by their names as they are typed. The patterns are for keys.</summary>
internal static partial class Catalogues
{
    private static readonly Dictionary<string, ConcreteClass> Concretes = ByKey(ConcreteClass.All);
    private static readonly Dictionary<string, SteelGrade> Steels = ByKey(SteelGrade.All);
    private static readonly Dictionary<string, RebarClass> Rebars = ByKey(RebarClass.All);

    /// <summary>Frost and water grades, and a steel's category, do not bear on the calculation.</summary>
    [GeneratedRegex(@"^(?:БETOH|CTAЛЬ|CONCRETE|STEEL|TЯЖEЛЫЙ|Ж[/.]?Б\.?|KЛ(?:ACCA?|\.)?|MAPK[AИ]|GRADE|CLASS|\.)*"
        + @"(?<name>.+?)(?:[.;]?[FW][0-9]+|\.?П[1-5])*$")]
    private static partial Regex MaterialName { get; }

    /// <summary>A class with its old grade: "B25 (М350)".</summary>
    [GeneratedRegex(@"(?<class>B[0-9.]+)(?:\(M[0-9]{3}\)|/?M[0-9]{3})|M[0-9]{3}[(/](?<class>B[0-9.]+)\)?")]
    private static partial Regex ClassWithGrade { get; }

    [GeneratedRegex(@"(?<=^C[0-9]{3}[БK]?)[0-9]{1,2}$")]
    private static partial Regex SteelCategory { get; }

    /// <summary>С and СП mark weldable bars of the same strength.</summary>
    [GeneratedRegex(@"(?<=0)CП?$|\(A[I1-3]+\)$|(?<=I)\(A[0-9]{3}\)$")]
    private static partial Regex Weldable { get; }

    /// <returns>A <see cref="ConcreteClass"/> or a <see cref="SteelGrade"/>.</returns>
    public static Parsed<object> Material(string text)
    {
        string key = MaterialKey(text);
        bool hasCategory = text.Any(Spelling.IsDash) && !Steels.ContainsKey(key);
        object? found = Concretes.GetValueOrDefault(key);
        found ??= Steels.GetValueOrDefault(hasCategory ? SteelCategory.Replace(key, "") : key);
        if (found is not null)
        {
            return new Parsed<object>(found, null);
        }

        return new Parsed<object>(null, Complaints.Expected(text, Text.Of(
            $"a concrete class ({List(ConcreteClass.All)}) or a steel grade ({List(SteelGrade.All)})",
            $"класс бетона ({List(ConcreteClass.All)}) или марка стали ({List(SteelGrade.All)})")));
    }

    /// <summary>The name of a class or a grade, without the words and standards around it.</summary>
    public static string MaterialKey(string text) =>
        MaterialName.Match(ClassWithGrade.Replace(Key(text), "${class}")).Groups["name"].Value;

    public static Parsed<ConcreteClass> Concrete(string text)
    {
        if (Material(text).Value is ConcreteClass concrete)
        {
            return concrete;
        }

        string all = List(ConcreteClass.All);
        return Complaints.Expected(text, Text.Of($"a concrete class ({all})", $"класс бетона ({all})"));
    }

    public static Parsed<RebarClass> Rebar(string text)
    {
        string key = Weldable.Replace(Key(text), "") switch
        {
            "AI" or "A1" => "A240",
            "AIII" or "A3" or "AШ" => "A400",
            "BPI" or "BP1" => "BP500",
            var other => other,
        };
        if (Rebars.TryGetValue(key, out RebarClass? rebar))
        {
            return rebar;
        }

        string all = List(RebarClass.All);
        return Complaints.Expected(text, Text.Of($"one of: {all}", $"один из классов: {all}"));
    }

    public static Parsed<RolledProfile> Profile(string text) =>
        ProfileNames.Find(text, out bool isSeriesAssumed) is { } profile && !isSeriesAssumed
            ? profile
            : Complaints.Expected(text, new Text(
                "a profile of the catalogue (30, 30Б1, 20П, 2[20П, 200x100x6), sizes such as 300x500, or “box”",
                "профиль из сортамента (30, 30Б1, 20П, 2[20П, 200x100x6), размеры вида 300x500 или «короб»"));

    private static string Key(string text) =>
        Spelling.Without(Standards.Remove(Spelling.Fold(text)), " -").Replace(',', '.');

    private static string List<T>(IEnumerable<T> all) => string.Join(", ", all);

    private static Dictionary<string, T> ByKey<T>(IEnumerable<T> all)
        where T : class => all.ToDictionary(item => Key(item.ToString()!));
}
