using System.Globalization;
using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>Reads 2Ø25+1Ø20 and 2Ø8/150. The patterns are for folded text without spaces.</summary>
internal static partial class BarNotation
{
    // Æ is the sign in the Symbol font; ?, O and Ш are what a save in Windows-1251 or a reading as it makes of Ø.
    private const string Group = @"(?<count>[0-9]{1,4})(?:[X×*]?[Ø⌀∅ФDДΦÆ?OШ]|[X×])"
        + @"(?<diameter>[0-9]{1,3}(?:[.,][0-9]{1,2})?)(?:MM)?";

    private const string Spacing = @"(?<spacing>[0-9]{1,4}(?:[.,][0-9]{1,2})?)(?:MM)?";

    [GeneratedRegex($@"^{Group}(?:\+{Group})*$")]
    private static partial Regex BarsPattern { get; }

    [GeneratedRegex($"^{Group},?(?:[/@]|C?ШAГ(?:OM)?|S=?){Spacing}$")]
    private static partial Regex StirrupsPattern { get; }

    [GeneratedRegex(@"[0-9] [0-9]")]
    private static partial Regex SplitNumber { get; }

    public static Parsed<Bars> ReadBars(string text)
    {
        if (Match(BarsPattern, text) is not { Success: true, Groups: var parts })
        {
            return IsNone(text) ? Bars.None : ExpectedBars(text);
        }

        IEnumerable<int> counts = parts["count"].Captures.Select(count => (int)Number(count));
        return new Bars(counts.Zip(parts["diameter"].Captures, (count, size) => new BarGroup(count, Number(size))));
    }

    public static Parsed<Stirrups> ReadStirrups(string text)
    {
        if (Match(StirrupsPattern, text) is not { Success: true, Groups: var parts })
        {
            return IsNone(text) ? Stirrups.None : ExpectedStirrups(text);
        }

        return new Stirrups((int)Number(parts["count"]), Number(parts["diameter"]), Number(parts["spacing"]));
    }

    public static Text ExpectedBars(string found) => Complaints.Expected(found, new Text(
        "a count and a diameter, such as 3Ø20 or 2Ø25+1Ø20", "число и диаметр стержней, например 3Ø20 или 2Ø25+1Ø20"));

    public static Text ExpectedStirrups(string found) => Complaints.Expected(found, new Text(
        "legs, diameter and spacing, such as 2Ø8/150", "число ветвей, диаметр и шаг, например 2Ø8/150"));

    private static bool IsNone(string text) => text.ToLowerInvariant() is "0" or "none" or "no" or "нет";

    private static Match? Match(Regex pattern, string text) =>
        SplitNumber.IsMatch(text) ? null : pattern.Match(Spelling.Without(Spelling.Fold(text), " "));

    /// <summary>Digits that a pattern has matched, with a decimal comma or point.</summary>
    public static double Number(Capture digits) =>
        double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture);
}
