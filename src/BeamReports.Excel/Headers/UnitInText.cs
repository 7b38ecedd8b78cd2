using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Headers;

/// <summary>A text parted into its words and the unit that it states.</summary>
/// <param name="Written">The unit as it was typed; empty if there is none.</param>
internal sealed partial record UnitInText(string Words, string Written = "", Measure[]? Units = null)
{
    [GeneratedRegex(@"[(\[](?:в |in )?(?<unit>[^()\[\]]+)[)\]]")]
    private static partial Regex InBrackets { get; }

    [GeneratedRegex(@"\b(?:kips?|klf|plf|psf|psi|lbf?s?|ft|tonnes?|tons?|даН|daN|(?:кило|мега)\w+|пуд\w*|фунт\w*)\b"
        + @"(?:/\w+)?|\b\w+/(?:м|m|ft)[23²³]?(?!\w)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitLike { get; }

    [GeneratedRegex(@"\b(?:на|per) (?:1 ?)?(?:(?<area>[мm][2²]|кв\. ?м|м\. ?кв|sq\.? ?m|square met(?:re|er))"
        + @"|пог(?:онный|\.)? ?м(?:етр)?|п\. ?м|м\. ?п|метр|м|met(?:re|er)|m)(?![\w²])\.?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PerLength { get; }

    /// <summary>Something that looks like the unit of a load, and is not a known one.</summary>
    public static string? ForeignUnitIn(string text) =>
        UnitLike.Matches(text).Select(match => match.Value).FirstOrDefault(unit => Measure.Parse(unit) is null);

    /// <summary>Each unit in a sentence, with the words between it and the one before.</summary>
    public static IEnumerable<UnitInText> AllIn(string text)
    {
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        for (int i = 0, start = 0; i < words.Length; i++)
        {
            string number = new([.. words[i].TakeWhile(c => char.IsAsciiDigit(c) || c is ',' or '.')]);
            string written = words[i][number.Length..];
            if (Parse(written, text, isSetOff: false) is { } units)
            {
                yield return new UnitInText(string.Join(' ', [.. words[start..i], number]), written, units);
                start = i + 1;
            }
        }
    }

    /// <summary>The unit stands in brackets, or ends the text. "Нагрузка на 1 м², кг" is in кг/м².</summary>
    public static UnitInText Of(string text)
    {
        if (PerLength.Match(text) is not { Success: true } per)
        {
            return Stated(text);
        }

        UnitInText stated = Stated(text.Remove(per.Index, per.Length));
        int power = per.Groups["area"].Success ? -2 : -1;
        if (stated.Units is [{ Force: 1, Length: 0 }])
        {
            string metre = Spelling.HasCyrillic(stated.Written) ? "м" : "m";
            string written = $"{stated.Written}/{metre}{(power == -2 ? "²" : "")}";
            return new UnitInText(stated.Words, written, Measure.ParseList(written));
        }

        // With no unit, a load by the square metre must not pass for a line load.
        return (stated.Units?[0].Length ?? -1) == power ? stated : new UnitInText(text);
    }

    private static UnitInText Stated(string text)
    {
        foreach (Match bracket in InBrackets.Matches(text))
        {
            string written = bracket.Groups["unit"].Value;
            if (Parse(written, text, isSetOff: true) is { } units)
            {
                return new UnitInText(text.Replace(bracket.Value, " ", StringComparison.Ordinal), written, units);
            }
        }

        for (int start = 0; start < text.Length; start++)
        {
            bool startsWord = start == 0 || text[start - 1] is ' ' or ',' or '_';
            string head = text[..start];
            string written = text[start..].TrimEnd(')', ']', ':', ' ');
            if (startsWord && Parse(written, text, isSetOff: head.TrimEnd().EndsWith(',')) is { } units)
            {
                return new UnitInText(WithoutPreposition(head), written, units);
            }
        }

        return new UnitInText(text);
    }

    private static string WithoutPreposition(string head) =>
        head.Length > 3 && head.EndsWith(" в ", StringComparison.Ordinal) ? head[..^3] : head;

    /// <summary>M, N, H and T alone are symbols more often than units.</summary>
    private static Measure[]? Parse(string written, string whole, bool isSetOff)
    {
        if (written.Length == 0 || !(char.IsLetter(written[0]) || written[0] is '%' or '°'))
        {
            return null;
        }

        string first = written.Split(',', ' ')[0].TrimEnd('.');
        bool isUnit = first switch
        {
            "м" or "m" or "т" or "%" or "°" => true,
            "N" or "Н" or "t" => isSetOff,
            "М" or "M" => isSetOff && !whole.Any(char.IsLower),
            "Mt" or "Mx" or "Nx" or "Mн" or "Мн" or "Mn" or "Nn" or "Nн" => false,
            _ => first.Length > 1,
        };
        return isUnit ? Measure.ParseList(written) : null;
    }
}
