using System.Globalization;
using System.Text;

namespace BeamReports.Excel.Files;

/// <summary>Removes the differences in typing that a reader of the sheet would not see.</summary>
internal static class Spelling
{
    public const int LongestQuote = 40;

    private const string LookAlikes = "АВЕЁКМНОРСТУХІаеёорсухΓ’′`´";
    private const string Originals = "ABEEKMHOPCTYXIaeeopcyxГ''''";

    /// <summary>Single spaces, none at the ends, no invisible characters, and й and ё as one letter each.</summary>
    public static string Clean(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return text;
        }

        var clean = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            char last = clean.Length == 0 ? ' ' : clean[^1];
            if (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune))
            {
                clean.Append(last == ' ' ? "" : " ");
            }
            else if ((last, rune.Value) is ('и' or 'И', 0x306) or ('е' or 'Е', 0x308))
            {
                clean[^1] = "йЙёЁ"["иИеЕ".IndexOf(last, StringComparison.Ordinal)];
            }
            else if (Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format && rune.Value is not (0xFFFE or 0xFFFF))
            {
                _ = rune.IsBmp ? clean.Append((char)rune.Value) : clean.Append(rune.ToString());
            }
        }

        return clean.ToString().TrimEnd(' ');
    }

    /// <summary>One letter for each pair of Cyrillic and Latin look-alikes, and one dash. Case is kept.</summary>
    public static string Unify(string text) => string.Create(text.Length, text, static (letters, source) =>
    {
        for (int i = 0; i < letters.Length; i++)
        {
            char c = source[i];
            int index = LookAlikes.IndexOf(c, StringComparison.Ordinal);
            letters[i] = index >= 0 ? Originals[index] : IsDash(c) ? '-' : c;
        }
    });

    public static string Fold(string text) => Unify(text.ToUpperInvariant());

    /// <summary>What names and keywords are compared by: folded, without spaces and punctuation.</summary>
    public static string Key(string text) => Without(Fold(text), " \n\r\t-_.:*\"«»");

    public static string Without(string text, string dropped) =>
        text.AsSpan().ContainsAny(dropped) ? string.Concat(text.Split(dropped.ToCharArray())) : text;

    public static bool IsDash(char c) => c is '-' or (>= '‐' and <= '―') or '−';

    public static bool HasCyrillic(string text) => text.AsSpan().ContainsAnyInRange('Ѐ', 'ӿ');

    /// <summary>A user's text for a message, cut short.</summary>
    public static Text Quote(string text)
    {
        string shown = text.Length <= LongestQuote ? text : Clean(text[..LongestQuote]) + "…";
        return new Text($"“{shown}”", $"«{shown}»");
    }

    /// <summary>Whether one letter, or in a long word two, were added, dropped, changed or swapped.</summary>
    public static bool IsClose(string key, string known)
    {
        int allowed = known.Length >= 8 ? 2 : known.Length >= 4 ? 1 : 0;
        return Math.Abs(key.Length - known.Length) <= allowed && IsWithin(key, known, allowed);
    }

    private static bool IsWithin(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int edits)
    {
        int same = a.CommonPrefixLength(b);
        a = a[same..];
        b = b[same..];
        if (a.IsEmpty || b.IsEmpty || edits == 0)
        {
            return a.Length + b.Length <= edits;
        }

        bool areSwapped = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
        return IsWithin(a[1..], b[1..], edits - 1)
            || IsWithin(a[1..], b, edits - 1)
            || IsWithin(a, b[1..], edits - 1)
            || (areSwapped && IsWithin(a[2..], b[2..], edits - 1));
    }
}
