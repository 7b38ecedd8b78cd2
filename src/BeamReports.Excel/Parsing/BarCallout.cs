using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using static BeamReports.Excel.Parsing.BarNotation;

namespace BeamReports.Excel.Parsing;

/// <summary>
/// Bars or stirrups as drawings write them: "3Ø20 А500С", "2 ветви Ø8 ш.150". What the text leaves out is null or
/// empty, since other columns may give it. The patterns are for folded text.
/// </summary>
internal sealed partial record BarCallout
{
    // Æ is the sign in the Symbol font; ?, O and Ш are what Windows-1251 makes of Ø; T, H and Y are British.
    private const string Sign = @"(?:[Ø⌀∅ФДΦÆ?OШTHY]|DIA\.?|D ?=?)";
    private const string Size = "(?<diameter>[0-9]{1,2}(?:[.,][0-9](?![0-9]))?)(?![0-9])(?: ?MM)?";
    private const string Pieces = @"(?:ШT|NO|PCS|CT)\.?";

    /// <summary>Each with a count of 0 where none is written.</summary>
    public BarGroup[] Groups { get; init; } = [];

    public double[] Spacings { get; init; } = [];

    /// <summary>As they are written.</summary>
    public string[] Classes { get; init; } = [];

    [GeneratedRegex(@"(?:KЛ(?:ACCA?)?\.? ?)?(?<![\p{L}-[MT]])"
        + @"(?<class>(?:A|BP?) ?-? ?[0-9]{3,4}(?:CП?)?|A-?(?:I{1,3}|IV|VI?|Ш(?![.A]))|A-[13]|BP-?[I1])(?![0-9])")]
    private static partial Regex Class { get; }

    [GeneratedRegex(@"(?<![0-9Ø⌀∅ФD])(?<legs>[1-8]) ?-? ?(?:X ?-?)?"
        + @"(?:BETB\w*|BETK\w*|BET\.|CPEЗ\w*|LEG(?:S|GED)?|L\b)\.?-?"
        + @"|\bN ?= ?(?<legs>[1-8])\b|(?<two>ДBYX)(?:CPEЗ|BETB)\w*|(?<four>ЧETЫPEX)(?:CPEЗ|BETB)\w*")]
    private static partial Regex Legs { get; }

    [GeneratedRegex(@"\b(?:XOMYT\w*|ЗAMKHYT\w*|LINKS?|STIRRUPS?|C/C|CRS|CTS)\b|(?:Y|HA) OПOP\w*|B ПPOЛETE|B CEPEДИHE")]
    private static partial Regex StirrupWords { get; }

    [GeneratedRegex($@"^(?:(?<count>[0-9]{{1,3}}) ?(?:{Pieces} ?)?(?:[-X×*] ?)?)?{Sign} ?{Size}"
        + $@"(?: ?[-,(X×] ?| )?(?:(?<count>[0-9]{{1,2}}) ?{Pieces}\)?)?")]
    private static partial Regex SignedGroup { get; }

    [GeneratedRegex($"^(?:(?<count>[0-9]{{1,3}}) ?[X×*] ?)?{Size}")]
    private static partial Regex PlainGroup { get; }

    [GeneratedRegex(@"^[ ,;]*(?:[-/@]|(?:C )?ШAГ(?:OM)?|Ш\.?|SW? ?=?|ЧEPEЗ|AT)?"
        + @"(?:[ ,;/()=-]*(?:ШAГ ?)?(?<spacing>[1-9][0-9]{1,2})(?![0-9])(?: ?MM)?\)?){1,3}[ ,.]*$")]
    private static partial Regex Spacing { get; }

    /// <summary>Null if the text is anything more than groups joined by plus signs, with their classes.</summary>
    public static BarCallout? OfBars(string text)
    {
        string rest = WithoutClasses(text, out string[] classes);
        List<BarGroup> groups = [];
        foreach (string part in rest.Split(["+", " И "], StringSplitOptions.TrimEntries))
        {
            if (GroupAtStart(part.Trim(' ', ',', '.'), out string tail) is not { } group || tail.Length > 0)
            {
                return null;
            }

            groups.Add(group);
        }

        return new BarCallout { Groups = [.. groups], Classes = classes };
    }

    /// <summary>The count of its one group is the number of legs.</summary>
    public static BarCallout? OfStirrups(string text)
    {
        string rest = StirrupWords.Replace(WithoutClasses(text, out string[] classes), " ");
        Match legs = Legs.Match(rest);
        rest = Spelling.Clean(Legs.Replace(rest, " ", 1).Replace("( )", "", StringComparison.Ordinal));
        if (GroupAtStart(rest.Trim(' ', ','), out string tail) is not { } group)
        {
            return null;
        }

        int count = legs.Success ? LegsIn(legs) : group.Count;
        double[]? spacings = tail.Length == 0 ? [] : SpacingsIn(tail);
        if (spacings is null || (group.Count != 0 && group.Count != count))
        {
            return null;
        }

        return new BarCallout { Groups = [group with { Count = count }], Spacings = spacings, Classes = classes };
    }

    /// <summary>Reads "шаг 150" or "100/200".</summary>
    public static double[]? SpacingsIn(string text) => Spacing.Match(Spelling.Fold(text)) is { Success: true } match
        ? [.. match.Groups["spacing"].Captures.Select(Number)]
        : null;

    private static int LegsIn(Match legs) =>
        legs.Groups["two"].Success ? 2 : legs.Groups["four"].Success ? 4 : (int)Number(legs.Groups["legs"]);

    private static string WithoutClasses(string text, out string[] classes)
    {
        string folded = Standards.Remove(Spelling.Fold(text)).Replace("%%C", "Ø", StringComparison.Ordinal);
        classes = [.. Class.Matches(folded).Select(match => match.Groups["class"].Value)];
        string rest = Class.Replace(folded, " ");
        rest = rest.Replace("( )", " ", StringComparison.Ordinal);
        return Spelling.Clean(rest.Replace("- ", " ", StringComparison.Ordinal));
    }

    private static BarGroup? GroupAtStart(string text, out string tail)
    {
        Match match = SignedGroup.Match(text) is { Success: true } signed ? signed : PlainGroup.Match(text);
        tail = text[match.Length..];
        CaptureCollection counts = match.Groups["count"].Captures;
        if (!match.Success || counts.Count > 1)
        {
            return null;
        }

        return new BarGroup(counts.Count == 0 ? 0 : (int)Number(counts[0]), Number(match.Groups["diameter"]));
    }
}
