using System.Text.RegularExpressions;

namespace BeamReports.Excel.Parsing;

/// <summary>Finds classes, grades and profiles by their names as they are typed. The patterns are for keys.</summary>
internal static partial class Catalogues
{
    private static readonly Dictionary<string, ConcreteClass> Concretes = ByKey(ConcreteClass.All);
    private static readonly Dictionary<string, SteelGrade> Steels = ByKey(SteelGrade.All);
    private static readonly Dictionary<string, RebarClass> Rebars = ByKey(RebarClass.All);
    private static readonly Dictionary<string, RolledProfile> Profiles = ByKey(RolledProfile.All);

    /// <summary>Frost and water grades do not bear on the calculation.</summary>
    [GeneratedRegex(@"^(?:БETOH|CTAЛЬ|CONCRETE|STEEL)?(?<name>.+?)(?:[.;]?[FW][0-9]+)*$")]
    private static partial Regex MaterialName { get; }

    /// <summary>С and СП mark weldable bars of the same strength.</summary>
    [GeneratedRegex(@"(?<=0)CП?$")]
    private static partial Regex Weldable { get; }

    [GeneratedRegex(@"^(?:(?<beam>ДBYTABP|IBEAM|I)|(?<channel>ШBEЛЛEP|CHANNEL|\[))?№?(?<name>.+)$")]
    private static partial Regex ProfileName { get; }

    /// <returns>A <see cref="ConcreteClass"/> or a <see cref="SteelGrade"/>.</returns>
    public static Parsed<object> Material(string text)
    {
        string key = MaterialName.Match(Key(text)).Groups["name"].Value;
        object? found = Concretes.GetValueOrDefault(key) ?? (object?)Steels.GetValueOrDefault(key);
        return found is not null ? new Parsed<object>(found, null) : new Parsed<object>(null, Complaints.Expected(text, Text.Of(
            $"a concrete class ({List(ConcreteClass.All)}) or a steel grade ({List(SteelGrade.All)})",
            $"класс бетона ({List(ConcreteClass.All)}) или марка стали ({List(SteelGrade.All)})")));
    }

    public static Parsed<ConcreteClass> Concrete(string text) => Material(text).Value is ConcreteClass concrete
        ? concrete
        : Complaints.Expected(text, Text.Of($"a concrete class ({List(ConcreteClass.All)})", $"класс бетона ({List(ConcreteClass.All)})"));

    public static Parsed<RebarClass> Rebar(string text)
    {
        string key = Weldable.Replace(Key(text), "") switch { "AI" => "A240", "AIII" => "A400", "BPI" => "BP500", var other => other };
        return Rebars.TryGetValue(key, out RebarClass? rebar)
            ? rebar
            : Complaints.Expected(text, Text.Of($"one of: {List(RebarClass.All)}", $"один из классов: {List(RebarClass.All)}"));
    }

    public static Parsed<RolledProfile> Profile(string text)
    {
        GroupCollection parts = ProfileName.Match(Key(text)).Groups;
        string key = parts["name"].Value.Replace("SH", "Ш", StringComparison.Ordinal).Replace('B', 'Б').Replace('P', 'П').Replace('U', 'Y');
        return Profiles.TryGetValue(key, out RolledProfile? profile) && !parts[profile.Family == ProfileFamily.Channel ? "beam" : "channel"].Success
            ? profile
            : Complaints.Expected(text, new Text(
                "a profile of GOST 8239 (30), GOST R 57837 (30Б1, 30Ш1) or GOST 8240 (20П, 20У), “box”, or an empty cell for a section given by its sizes",
                "профиль по ГОСТ 8239 (30), ГОСТ Р 57837 (30Б1, 30Ш1) или ГОСТ 8240 (20П, 20У), «короб» либо пустая ячейка для сечения, заданного размерами"));
    }

    private static string Key(string text) => Spelling.Without(Spelling.Fold(text), " -").Replace(',', '.');

    private static string List<T>(IEnumerable<T> all) => string.Join(", ", all);

    private static Dictionary<string, T> ByKey<T>(IEnumerable<T> all)
        where T : class => all.ToDictionary(item => Key(item.ToString()!));
}
