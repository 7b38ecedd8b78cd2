using System.Globalization;
using System.Text.RegularExpressions;

namespace BeamReports.Excel.Files;

/// <summary>A cell's number format. A number means what the section that shows it says.</summary>
internal sealed partial class NumberFormat
{
    private const int MostSections = 3;

    private readonly FormatSection[] sections;
    private readonly bool hasConditions;

    // The same conditions with each section's index for its body, so that formatting a number names its section.
    private readonly ExcelNumberFormat.NumberFormat? chooser;

    public NumberFormat(string code)
    {
        List<List<string>> parts = [[]];
        foreach (Match token in Token.Matches(GeneralWord.Replace(code, "0")))
        {
            if (token.Value == ";")
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(token.Value);
            }
        }

        parts = [.. parts.Where((part, index) => index == 0 || !part.Contains("@")).Take(MostSections)];
        sections = [.. parts.Select(part => FormatSection.Of([.. part]))];
        string?[] conditions = [.. parts.Select(part => part.Find(token => token is ['[', '<' or '>' or '=', ..]))];
        hasConditions = conditions.Any(condition => condition is not null);
        if (sections.Distinct().Count() > 1)
        {
            IEnumerable<string> numbered = conditions.Select((condition, index) => $"{condition}\"{index}\"");
            chooser = new ExcelNumberFormat.NumberFormat(string.Join(';', numbered));
        }
    }

    [GeneratedRegex("""
        "[^"]*"?|\[[^\]]*\]?|[\\_*].|.
        """, RegexOptions.Singleline)]
    private static partial Regex Token { get; }

    [GeneratedRegex("General|Основной", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GeneralWord { get; }

    /// <summary>A code that means the same as the format that spreadsheets know by this number.</summary>
    public static string CodeOf(int builtIn) => builtIn switch
    {
        9 or 10 => "0%",
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => "dd.mm.yyyy",
        _ => "",
    };

    public Cell Apply(double number)
    {
        string chosen = chooser?.Format(number, CultureInfo.InvariantCulture) ?? "0";
        FormatSection section = chosen.TrimStart('-') is [var digit] && digit - '0' < sections.Length
            ? sections[digit - '0']
            : sections[0];

        // A section for negative numbers or for zero often leaves out the unit that the first one gives.
        bool saysNothing = section == new FormatSection(CellKind.Number);
        return (saysNothing && !hasConditions ? sections[0] : section).Apply(number);
    }
}
