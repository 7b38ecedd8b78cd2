using System.Globalization;
using System.Text;

namespace BeamReports.Batch.Output;

/// <summary>Turns users' text into file names that Windows, macOS and Linux all accept and tell apart.</summary>
internal static class FileNames
{
    // In UTF-8 bytes. Short enough to leave most of Windows' 260 characters to the folder.
    private const int MarkBytes = 100;
    private const int InputBytes = 200;
    private const int ExtensionBytes = 10;

    private static readonly HashSet<string> Devices = new(
        [
            "CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$",
            .. "0123456789¹²³".SelectMany(digit => new[] { $"COM{digit}", $"LPT{digit}" }),
        ],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>A name, without extension, for each mark. One that is safe as it stands has first claim.</summary>
    public static string[] OfMarks(IReadOnlyList<string> marks)
    {
        string[] names = [.. marks.Select(mark => Safe(mark, MarkBytes))];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, int> copies = new(StringComparer.OrdinalIgnoreCase);
        int[] waiting = [.. Enumerable.Range(0, marks.Count).Where(i => names[i] != marks[i] || !taken.Add(names[i]))];
        foreach (int i in waiting)
        {
            string stem = names[i];
            while (!taken.Add(names[i]))
            {
                copies[stem] = copies.GetValueOrDefault(stem, 1) + 1;
                names[i] = Numbered(stem, copies[stem]);
            }
        }

        return names;
    }

    public static string OfInput(string name)
    {
        int dot = name.LastIndexOf('.');
        return dot > 0 && dot < name.Length - 1 && name.Length - dot <= ExtensionBytes
            ? $"{Safe(name[..dot], InputBytes)}.{Safe(name[(dot + 1)..], ExtensionBytes)}"
            : Safe(name, InputBytes);
    }

    public static string Numbered(string stem, int number) => FormattableString.Invariant($"{stem} ({number})");

    private static string Safe(string text, int maxBytes)
    {
        var kept = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            Rune safe = IsSafe(rune) ? rune : new Rune('_');
            maxBytes -= safe.Utf8SequenceLength;
            if (maxBytes < 0)
            {
                break;
            }

            kept.Append(safe.ToString());
        }

        string name = kept.ToString().TrimStart().TrimEnd('.', ' ');
        return NeedsPrefix(name) ? "_" + name : name;
    }

    /// <summary>A leading dot hides a file; a dash reads as an option, and the rest as a formula in a cell.</summary>
    private static bool NeedsPrefix(string name) =>
        name is "" or ['.' or '-' or '~' or '=' or '+' or '@', ..] || Devices.Contains(name.Split('.')[0].TrimEnd());

    private static bool IsSafe(Rune rune)
    {
        if (rune.IsAscii)
        {
            return !Rune.IsControl(rune) && !"<>:\"/\\|?*".Contains((char)rune.Value);
        }

        // Combining marks go too: macOS takes "и" with a breve for "й".
        bool isInvisible = Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.NonSpacingMark
            or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned;
        return !isInvisible && rune != Rune.ReplacementChar && !Rune.IsWhiteSpace(rune);
    }
}
