using System.Globalization;
using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>Reads numbers typed as text. "1,200" is 1.2 only where the sheet's decimal sign is a comma.</summary>
internal sealed partial record Notation(bool CommaIsDecimal, bool PointIsDecimal)
{
    [GeneratedRegex(@"^'?(?<sign>[-+−–—]?) ?(?<digits>[0-9][0-9 .,'’]*[0-9]|[0-9]|[.,][0-9]+)"
        + @"(?:[eEеЕ](?<power>[-+]?[0-9]{1,4})"
        + @"| ?[·*×xх] ?10(?:\^(?<power>[-+]?[0-9]{1,3})|(?<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3})))? ?(?<rest>.*)$")]
    private static partial Regex NumberAndRest { get; }

    [GeneratedRegex(@"^[0-9]*(?<point>[.,])?[0-9]+$")]
    private static partial Regex Ungrouped { get; }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<gap>[ .,'’])[0-9]{3}(?:\k<gap>[0-9]{3})*(?:(?!\k<gap>)[.,][0-9]+)?$")]
    private static partial Regex Grouped { get; }

    [GeneratedRegex(@"^(?:[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4}(?:[ T][0-9:]+)?|(?:[0-9]{1,2}[-. ])?"
        + @"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)"
        + @"(?:[-. ][0-9]{2,4})?)$")]
    private static partial Regex WrittenDate { get; }

    [GeneratedRegex(@"(?<![0-9.,] ?)[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])")]
    private static partial Regex PointBeforeThree { get; }

    /// <summary>The point is taken for the decimal sign only because nothing on the sheet speaks against it.</summary>
    public bool PointIsAssumed { get; init; }

    /// <summary>Goes by the sheet's numbers that can be read in one way only, or else by its language.</summary>
    public static Notation Of(Grid grid, Language language)
    {
        HashSet<char> decimals = [], gaps = [];
        foreach (GridRow row in grid.Rows)
        {
            foreach (Cell cell in row.Cells)
            {
                if (SignIn(cell) is (char sign, bool isFraction))
                {
                    (isFraction ? decimals : gaps).Add(sign);
                }
            }
        }

        bool comma = decimals.Contains(','), point = decimals.Contains('.');
        bool isCommaUsual = language == Language.Russian || grid.Csv?.Separator == ';';
        return new Notation(
            CommaIsDecimal: !gaps.Contains(',') && (comma || (!point && isCommaUsual)),
            PointIsDecimal: !gaps.Contains('.') && (point || !comma))
        {
            PointIsAssumed = !point && !gaps.Contains(',') && grid.Csv?.Separator != ',',
        };
    }

    public static bool IsDate(string text) => text.Length <= 20 && WrittenDate.IsMatch(text.ToLowerInvariant());

    /// <summary>Says how a number such as 1.200 was read, where its point might have parted thousands.</summary>
    public Text? Doubt(string text)
    {
        if (!PointIsAssumed || PointBeforeThree.Match(text) is not { Success: true, Value: var digits })
        {
            return null;
        }

        Text found = Spelling.Quote(digits);
        string whole = Spelling.Without(digits, ".");
        return Text.Of(
            $"{found} is read as a decimal fraction. If {whole} was meant, write it without the point.",
            $"{found} прочитано как десятичная дробь. Если имелось в виду {whole}, напишите число без точки.");
    }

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

        bool isDecimalSign = ungrouped.Groups["point"].Value == "," ? CommaIsDecimal : PointIsDecimal;
        if (ungrouped.Success && grouped.Success && !isDecimalSign)
        {
            string whole = Spelling.Without(digits, ".,");
            Text found = Spelling.Quote(digits);
            return Text.Of(
                $"{found} may be {whole} or a decimal fraction. Write {whole}, or {digits}0 for the fraction.",
                $"{found} можно прочесть как {whole} и как дробь. Напишите {whole} или, если это дробь, {digits}0.");
        }

        string plain = ungrouped.Success ? digits : Spelling.Without(digits, grouped.Groups["gap"].Value);
        plain = plain.Replace(',', '.');
        string power = match.Groups["power"].Value + string.Concat(match.Groups["raised"].Value.Select(Lowered));
        double number = double.Parse(power.Length == 0 ? plain : $"{plain}e{power}", CultureInfo.InvariantCulture);
        return (match.Groups["sign"].Value is "" or "+" ? number : -number, match.Groups["rest"].Value);
    }

    private static char Lowered(char raised) =>
        raised == '⁻' ? '-' : (char)('0' + Numbers.SuperscriptDigits.IndexOf(raised, StringComparison.Ordinal));

    /// <summary>The comma or point of a number that can be read in one way only, and what it stands for.</summary>
    private static (char Sign, bool IsFraction)? SignIn(Cell cell)
    {
        string text = cell.Kind == CellKind.Text ? cell.Text! : "";
        int at = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (at <= 0 || text[at] is not (',' or '.'))
        {
            return null;
        }

        bool isFraction = Ungrouped.IsMatch(text);
        return isFraction == Grouped.IsMatch(text) ? null : (text[at], isFraction);
    }
}
