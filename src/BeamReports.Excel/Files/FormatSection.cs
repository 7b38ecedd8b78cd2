using System.Text;

namespace BeamReports.Excel.Files;

/// <summary>What one section of a number format adds to a number: a date, a percentage, words, or a scale.</summary>
/// <param name="Divisor">A thousand for each comma that follows the last digit.</param>
internal sealed record FormatSection(CellKind Kind, string Prefix = "", string? Suffix = null, double Divisor = 1)
{
    /// <param name="tokens">Single signs, and whole quoted, escaped or bracketed parts.</param>
    public static FormatSection Of(string[] tokens)
    {
        string signs = string.Concat(tokens.Where(token => token.Length == 1));
        int first = Array.FindIndex(tokens, IsDigit), last = Array.FindLastIndex(tokens, IsDigit);
        if (signs.Contains(':', StringComparison.Ordinal) || (first < 0 && signs.Any("ymdhsYMDHSДМГ".Contains)))
        {
            return new FormatSection(CellKind.Date);
        }

        if (signs.Contains('%', StringComparison.Ordinal))
        {
            return new FormatSection(CellKind.Percent);
        }

        if (first < 0)
        {
            return new FormatSection(CellKind.Number);
        }

        string[] scale = [.. tokens.Skip(last + 1).TakeWhile(token => token is "," or ".")];
        string before = Words(tokens[..first]).TrimStart();
        string after = Spelling.Clean(Words(tokens[(last + 1 + scale.Length)..]));
        return new FormatSection(
            CellKind.Number,
            before.Any(letter => char.IsLetter(letter) || letter == '/') ? before : "",
            after.Any(letter => char.IsLetter(letter) || letter is '°' or '%') ? after : null,
            Math.Pow(1000, scale.Count(token => token == ",")));
    }

    /// <summary>A number behind a prefix, such as "Б-"0 or "1/"0, is the text that its author sees.</summary>
    public Cell Apply(double number)
    {
        var cell = new Cell(Kind, number / Divisor, Suffix);
        return Prefix.Length == 0 ? cell : Cell.OfText(Prefix + cell.Shown + Suffix);
    }

    private static bool IsDigit(string token) => token is "0" or "#" or "?" or "@";

    private static string Words(string[] tokens)
    {
        var words = new StringBuilder();
        foreach (string token in tokens)
        {
            words.Append(token switch
            {
                ['"', ..] => token.Trim('"'),
                ['\\', .. var letter] => letter,
                ['_' or '*', ..] => " ",

                // A currency, which may be any word, and after a dash its locale.
                ['[', '$', .. var currency] => currency.TrimEnd(']').Split('-')[0],
                ['[', ..] => "",
                _ => token,
            });
        }

        return words.ToString();
    }
}
