using System.Text;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Files;

/// <summary>What a number format adds to the meaning of a number: a date, a percentage, or words such as a unit.</summary>
internal sealed record NumberFormat(CellKind Kind, string Prefix = "", string? Suffix = null)
{
    public static NumberFormat General { get; } = new(CellKind.Number);

    public static NumberFormat BuiltIn(int id) => id switch
    {
        9 or 10 => new(CellKind.Percent),
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => new(CellKind.Date),
        _ => General,
    };

    public static NumberFormat Parse(string code)
    {
        code = code.Replace("General", "0", StringComparison.OrdinalIgnoreCase).Replace("Основной", "0", StringComparison.Ordinal);
        StringBuilder prefix = new(), suffix = new(), bare = new();
        bool hasDigits = false;
        for (int i = 0; i < code.Length && code[i] != ';'; i++)
        {
            StringBuilder words = hasDigits ? suffix : prefix;
            char c = code[i];
            if (c is '"' or '[')
            {
                int end = code.IndexOf(c == '"' ? '"' : ']', i + 1) is >= 0 and int found ? found : code.Length;
                words.Append(c == '"' ? code.AsSpan(i + 1, end - i - 1) : "");
                i = end;
            }
            else if (c is '\\' or '_' or '*')
            {
                words.Append(++i < code.Length && c == '\\' ? code[i] : ' ');
            }
            else if (c is '0' or '#' or '?' or '@')
            {
                hasDigits = true;
                suffix.Clear();
            }
            else
            {
                bare.Append(c);
                words.Append(c);
            }
        }

        string signs = bare.ToString(), before = prefix.ToString().TrimStart(), after = Spelling.Clean(suffix.ToString());
        return signs.Contains(':', StringComparison.Ordinal) || (!hasDigits && signs.Any("ymdhsYMDHSДМГ".Contains)) ? new(CellKind.Date)
            : signs.Contains('%', StringComparison.Ordinal) ? new(CellKind.Percent)
            : new(CellKind.Number, hasDigits && before.Any(c => char.IsLetter(c) || c == '/') ? before : "", after.Length > 0 ? after : null);
    }

    /// <summary>A number behind a prefix, such as "Б-"0 or "1/"0, is the text that its author sees.</summary>
    public Cell Apply(double number)
    {
        var cell = new Cell(Kind, number, Suffix);
        return Prefix.Length == 0 ? cell : Cell.OfText(Prefix + cell.Shown + Suffix);
    }
}
