using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>The sizes of a cell such as 300х500, 500(h)×300 or b=300 h=500, each as it is written.</summary>
/// <param name="HeightIndex">Which of them the cell itself marks as the height; -1 if it marks none.</param>
internal sealed partial record SizeList(string[] Sizes, int HeightIndex)
{
    private const string Size = @"(?:(?<before>[BH]) ?= ?)?(?<size>[0-9]+(?:[.,][0-9]+)?)"
        + @"(?: ?\(?(?<after>[BHWD])\)?(?![ =]*=))?";

    [GeneratedRegex($@"^(?:ПPЯMOYГ\w*\.? |RECT\w*\.? |BXH ?= ?)?(?<part>{Size})"
        + $@"(?:(?: ?[X×*?/] ?|[,;]? (?=[BH]))(?<part>{Size})){{1,2}} ?(?<unit>MM|CM|M)?$")]
    private static partial Regex Pattern { get; }

    public static SizeList? Of(string text)
    {
        Match match = Pattern.Match(Spelling.Fold(text));
        if (!match.Success)
        {
            return null;
        }

        string unit = match.Groups["unit"].Value.ToLowerInvariant();
        string[] sizes = [.. match.Groups["size"].Captures.Select(size => $"{size.Value} {unit}".TrimEnd())];
        List<string> parts = [.. match.Groups["part"].Captures.Select(part => part.Value)];
        int height = parts.FindIndex(part => part.AsSpan().ContainsAny('H', 'D'));
        int width = parts.FindIndex(part => part.AsSpan().ContainsAny('B', 'W'));
        return new SizeList(sizes, height < 0 && width >= 0 && parts.Count == 2 ? 1 - width : height);
    }
}
