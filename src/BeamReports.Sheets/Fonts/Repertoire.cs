using System.Buffers;
using System.Globalization;
using System.Text;

namespace BeamReports.Sheets.Fonts;

/// <summary>Makes any text printable. PDF/A forbids a character that has no glyph.</summary>
internal static class Repertoire
{
    private const char Unknown = '□';

    /// <summary>The text with only line feeds and characters of the face, and what had to be replaced.</summary>
    public static (string Text, List<string>? Missing) Printable(string text, Face face)
    {
        int at = 0;
        while (at < text.Length && PrintsAsItIs(text[at], face))
        {
            at++;
        }

        return at == text.Length ? (text, null) : Substitute(text.ReplaceLineEndings("\n"), face);
    }

    private static bool PrintsAsItIs(char letter, Face face) =>
        letter is (>= ' ' and <= '~') or (>= 'А' and <= 'я')
        || (face.Glyph(letter) != 0 && !IsHidden(char.GetUnicodeCategory(letter)));

    private static bool IsHidden(UnicodeCategory category) =>
        category is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.PrivateUse;

    private static bool IsVariationSelector(char letter) => letter is >= '\uFE00' and <= '\uFE0F';

    private static (string, List<string>?) Substitute(string text, Face face)
    {
        var printable = new StringBuilder(text.Length);
        List<string>? missing = null;
        for (int at = 0, length; at < text.Length; at += length)
        {
            char letter = text[at];
            bool whole = Rune.DecodeFromUtf16(text.AsSpan(at), out Rune rune, out length) == OperationStatus.Done;
            if (letter == '\n' || PrintsAsItIs(letter, face))
            {
                printable.Append(letter);
            }
            else if (char.IsWhiteSpace(letter))
            {
                printable.Append(' ');
            }
            else if (Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format && !IsVariationSelector(letter))
            {
                printable.Append(LookAlike(letter));
                UnicodeCategory category = Rune.GetUnicodeCategory(rune);
                bool visible = whole && !IsHidden(category) && category != UnicodeCategory.OtherNotAssigned;
                int code = whole ? rune.Value : letter;
                missing ??= [];
                missing.Add(visible ? rune.ToString() : FormattableString.Invariant($"U+{code:X4}"));
            }
        }

        return (printable.ToString(), missing);
    }

    private static char LookAlike(char letter) => letter switch
    {
        '⌀' or '∅' => 'Ø',
        '\u2011' => '-',
        '⋅' => '·',
        '∗' => '*',
        '⩽' => '≤',
        '⩾' => '≥',
        '∼' => '~',
        _ => Unknown,
    };
}
