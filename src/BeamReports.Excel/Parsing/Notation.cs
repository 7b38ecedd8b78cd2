using System.Globalization;
using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>Reads numbers typed as text. "1,200" is 1.2 only where the comma is known to be the sheet's decimal sign.</summary>
internal sealed partial record Notation(bool CommaIsDecimal, bool PointIsDecimal)
{
    [GeneratedRegex(@"^'?(?<sign>[-+−–—]?) ?(?<digits>[0-9][0-9 .,'’]*[0-9]|[0-9]|[.,][0-9]+)"
        + @"(?:[eEеЕ](?<power>[-+]?[0-9]{1,4})| ?[·*×xх] ?10(?:\^(?<power>[-+]?[0-9]{1,3})|(?<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3})))? ?(?<rest>.*)$")]
    private static partial Regex NumberAndRest { get; }

    [GeneratedRegex(@"^[0-9]*(?<point>[.,])?[0-9]+$")]
    private static partial Regex Ungrouped { get; }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<gap>[ .,'’])[0-9]{3}(?:\k<gap>[0-9]{3})*(?:(?!\k<gap>)[.,][0-9]+)?$")]
    private static partial Regex Grouped { get; }

    [GeneratedRegex(@"^(?:[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4}(?:[ T][0-9:]+)?|(?:[0-9]{1,2}[-. ])?"
        + @"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)(?:[-. ][0-9]{2,4})?)$")]
    private static partial Regex WrittenDate { get; }

    [GeneratedRegex(@"(?<![0-9.,] ?)[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])")]
    private static partial Regex PointBeforeThree { get; }

    /// <summary>The point is taken for the decimal sign only because nothing on the sheet speaks against it.</summary>
    public bool PointIsAssumed { get; init; }

    /// <summary>Goes by the numbers of the sheet that can be read in one way only, and without any by its language.</summary>
    public static Notation Of(Grid grid, Language language)
    {
        HashSet<char> decimals = [], gaps = [];
        foreach (GridRow row in grid.Rows)
        {
            foreach (Cell cell in row.Cells)
            {
                if (cell is { Kind: CellKind.Text, Text: [>= '0' and <= '9', ..] text } && text.AsSpan().IndexOfAnyExceptInRange('0', '9') is > 0 and int at
                    && text[at] is ',' or '.' && Ungrouped.IsMatch(text) is var isFraction && isFraction != Grouped.IsMatch(text))
                {
                    (isFraction ? decimals : gaps).Add(text[at]);
                }
            }
        }

        bool comma = decimals.Contains(','), point = decimals.Contains('.');
        return new Notation(
            CommaIsDecimal: !gaps.Contains(',') && (comma || (!point && (language == Language.Russian || grid.Csv?.Separator == ';'))),
            PointIsDecimal: !gaps.Contains('.') && (point || !comma))
        {
            PointIsAssumed = !point && !gaps.Contains(',') && grid.Csv?.Separator != ',',
        };
    }

    public static bool IsDate(string text) => text.Length <= 20 && WrittenDate.IsMatch(text.ToLowerInvariant());

    /// <summary>Says how a number such as 1.200 was read, where its point might have parted thousands.</summary>
    public Text? Doubt(string text) => PointIsAssumed && PointBeforeThree.Match(text) is { Success: true, Value: var digits }
        ? Text.Of(
            $"{Spelling.Quote(digits)} is read as a decimal fraction. If {Spelling.Without(digits, ".")} was meant, write it without the point.",
            $"{Spelling.Quote(digits)} прочитано как десятичная дробь. Если имелось в виду {Spelling.Without(digits, ".")}, напишите число без точки.")
        : null;

    /// <summary>The number that the text starts with, and what follows it.</summary>
    public Parsed<(double Number, string Tail)> Read(string text)
    {
        Match match = NumberAndRest.Match(text);
        string digits = match.Groups["digits"].Value;
        Match ungrouped = Ungrouped.Match(digits), grouped = Grouped.Match(digits);
        if (!ungrouped.Success && !grouped.Success)
        {
            return Complaints.Expected(text, new Text("a number", "число"));
        }

        if (ungrouped.Success && grouped.Success && !(ungrouped.Groups["point"].Value == "," ? CommaIsDecimal : PointIsDecimal))
        {
            string whole = Spelling.Without(digits, ".,");
            return Text.Of(
                $"{Spelling.Quote(digits)} may be {whole} or a decimal fraction. Write {whole}, or {digits}0 for the fraction.",
                $"{Spelling.Quote(digits)} можно прочесть как {whole} и как десятичную дробь. Напишите {whole} или, если это дробь, {digits}0.");
        }

        string plain = (ungrouped.Success ? digits : Spelling.Without(digits, grouped.Groups["gap"].Value)).Replace(',', '.');
        string power = match.Groups["power"].Value + string.Concat(match.Groups["raised"].Value.Select(c => c == '⁻' ? '-' : (char)('0' + Numbers.SuperscriptDigits.IndexOf(c, StringComparison.Ordinal))));
        double number = double.Parse(power.Length == 0 ? plain : $"{plain}e{power}", CultureInfo.InvariantCulture);
        return (match.Groups["sign"].Value is "" or "+" ? number : -number, match.Groups["rest"].Value);
    }
}
