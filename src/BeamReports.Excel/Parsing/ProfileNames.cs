using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>Finds a profile by its name as drawings write it. The patterns are for keys.</summary>
internal static partial class ProfileNames
{
    private const string ChannelWord = @"(?:ШBEЛЛEP[AЫ]?|ШBEЛ\.?|ШB\.?|CHANNELS?|\[)";

    private static readonly Dictionary<string, RolledProfile> ByKey =
        RolledProfile.All.ToDictionary(profile => Letters(Key(profile.Name)));

    /// <summary>GOST 26020 is not among them: it has the names of GOST R 57837 for other sizes.</summary>
    private static readonly string[] KnownStandards =
        ["", "8239", "8240", "57837", "20", "19425", "30245", "32931", "27772", "535"];

    [GeneratedRegex(@"^(?:(?<pair>2X?" + ChannelWord + @"|\]\[|\[\])|(?<channel>" + ChannelWord + ")"
        + @"|(?<beam>(?:БAЛKA)?ДBYTABP(?:OBAЯ|OBЫЙ)?(?:БAЛKA)?|ДBYT\.?|ДB\.?|IBEAM|[IꞮ⌶工])"
        + @"|(?<square>(?:TP(?:YБA|\.)?)?(?:KB(?:AДPATHAЯ|\.)?|ГH\.?[□▢☐]?|[□▢☐]|SHS))"
        + @"|(?<tube>(?:ПPOФ\.?)?TP(?:YБA|\.)?(?:ПPOФ(?:ИЛЬHAЯ|\.)?|ПP(?:ЯMOYГOЛЬHAЯ|\.)?)?|ГCП|ГHЗ|RHS|TUBE)"
        + @"|БAЛKA|ПPOФИЛЬ)?(?:№|NO?\.?)?(?<name>[0-9].*)$")]
    private static partial Regex Parts { get; }

    [GeneratedRegex(@"^(?<side>[0-9]+)X(?<wall>[0-9.]+)$")]
    private static partial Regex SideAndWall { get; }

    [GeneratedRegex(@"^[0-9.]+A?$")]
    private static partial Regex NoSeries { get; }

    /// <param name="isSeriesAssumed">A channel has no letter, and is taken from the weaker series У.</param>
    public static RolledProfile? Find(string text, out bool isSeriesAssumed)
    {
        string folded = Spelling.Fold(text);
        string standard = Standards.NumberIn(folded);
        GroupCollection parts = Parts.Match(Key(Standards.Remove(folded))).Groups;
        bool isChannel = parts["channel"].Success || parts["pair"].Success || standard == "8240";
        string name = Letters(parts["name"].Value);
        isSeriesAssumed = isChannel && NoSeries.IsMatch(name);
        name += isSeriesAssumed ? "Y" : "";
        name = parts["pair"].Success ? "2[" + name : name;
        name = parts["square"].Success ? SideAndWall.Replace(name, "${side}X${side}X${wall}") : name;
        if (!KnownStandards.Contains(standard) || !ByKey.TryGetValue(name, out RolledProfile? profile))
        {
            return null;
        }

        bool isTube = name.Contains('X', StringComparison.Ordinal);
        bool isOfChannels = profile.Family == ProfileFamily.Channel || parts["pair"].Success;
        bool saysBeam = parts["beam"].Success || standard is "8239" or "57837";
        bool saysTube = parts["square"].Success || parts["tube"].Success;
        bool contradicts =
            (isChannel && !isOfChannels) || (saysBeam && (isOfChannels || isTube)) || (saysTube && !isTube);
        return contradicts ? null : profile;
    }

    private static string Key(string text)
    {
        string key = Spelling.Without(Spelling.Fold(text), " -");
        return key.Replace(',', '.').Replace('×', 'X').Replace('*', 'X');
    }

    /// <summary>Series typed in Latin letters: 30B1, 30SH1, 20P, 20U.</summary>
    private static string Letters(string name)
    {
        string whole = name.EndsWith(".0", StringComparison.Ordinal) ? name[..^2] : name;
        return whole.Replace("SH", "Ш", StringComparison.Ordinal).Replace('B', 'Б').Replace('P', 'П').Replace('U', 'Y');
    }
}
