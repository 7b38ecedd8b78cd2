using System.Text.RegularExpressions;

namespace BeamReports.Excel.Parsing;

/// <summary>What the name of a static scheme says. Null is what it leaves unsaid.</summary>
internal sealed record NamedScheme(EndCondition? Left = null, EndCondition? Right = null)
{
    public int LeastSpans { get; init; } = 1;

    public int MostSpans { get; init; } = int.MaxValue;

    public bool HasOverhang { get; init; }
}

/// <summary>Reads a scheme such as "консоль", "шарнирно опёртая" or "заделка – шарнир".</summary>
internal static partial class SchemeNames
{
    private const EndCondition Pinned = EndCondition.Pinned, Fixed = EndCondition.Fixed, Free = EndCondition.Free;

    /// <summary>Each phrase found is taken out of the text, which must end up empty.</summary>
    private static readonly (Regex Phrase, Func<NamedScheme, NamedScheme> Apply)[] Phrases =
    [
        (Phrase(@"с (одной |двумя )?консол\w+|with (an? )?overhangs?|overhanging"), s => s with { HasOverhang = true }),
        (Phrase(@"propped( cantilever)?"), s => s with { Left = Fixed, Right = Pinned }),
        (Phrase(@"(двух|2-?х? ?)прол[её]тн\w*|(two|2)[- ]spans?"), s => Spans(s, 2)),
        (Phrase(@"(тр[её]х|3-?х? ?)прол[её]тн\w*|(three|3)[- ]spans?"), s => Spans(s, 3)),
        (Phrase(@"(четыр[её]х|4-?х? ?)прол[её]тн\w*|(four|4)[- ]spans?"), s => Spans(s, 4)),
        (Phrase(@"неразр\w*|многопрол\w*|continuous|cont|multi-?span"),
            s => s with { LeastSpans = Math.Max(2, s.LeastSpans) }),
        (Phrase(@"однопрол\w*|разрезн\w*|простая|(на )?(двух|2-?х?) опорах|(single|one)[- ]span"), s => Spans(s, 1)),
        (Phrase(@"свободн\w+[- ](оп[её]рт|опира|лежащ)\w*|свободное|simply[- ]supported|s/?s|simple( span)?"),
            s => Spans(s, 1) with { Left = Pinned, Right = Pinned }),
        (Phrase(@"балка|схема|опирание|оп[её]рт\w+|опоры?|закрепл\w+|beam|ends?|supports?"), s => s),
    ];

    [GeneratedRegex(@"\b((с |по )?(двух|обеих|обоих|обоим|оба|обе)( сторон| конц\w+)?|по концам|(at )?both)\b")]
    private static partial Regex BothEnds { get; }

    [GeneratedRegex(@"ж[её]стк\w+ (?=защем|задел)|(?<=шарнирно)[- ](не)?подвижн\w+")]
    private static partial Regex Emphasis { get; }

    [GeneratedRegex(@"^(шарн\w*|ш|pin\w*|hinge\w*|roller|p)$")]
    private static partial Regex PinnedWord { get; }

    [GeneratedRegex(@"^(ж[её]ст\w*|защем\w*|задел\w*|ж|з|fix\w*|clamped|rigid|encastre)$")]
    private static partial Regex FixedWord { get; }

    [GeneratedRegex(@"^(консол\w*|cantilever\w*|cant)$")]
    private static partial Regex CantileverWord { get; }

    /// <summary>Null if any word of it is not understood.</summary>
    public static NamedScheme? Find(string text)
    {
        var scheme = new NamedScheme();
        string lower = text.ToLowerInvariant();
        string rest = BothEnds.Replace(Emphasis.Replace(lower, ""), " ");
        foreach ((Regex phrase, Func<NamedScheme, NamedScheme> apply) in Phrases)
        {
            scheme = phrase.IsMatch(rest) ? apply(scheme) : scheme;
            rest = phrase.Replace(rest, " ");
        }

        string[] words = rest.Split(" -–—/,.;()+".ToCharArray(), StringSplitOptions.RemoveEmptyEntries);
        if (words is [var only] && CantileverWord.IsMatch(only))
        {
            return Spans(scheme, 1) with { Left = Fixed, Right = Free };
        }

        return words.Select(End).ToArray() switch
        {
            [] => scheme == new NamedScheme() ? null : scheme,
            [{ } both and not Free] => scheme with { Left = both, Right = both },
            [{ } left, { } right] => scheme with { Left = left, Right = right },
            _ => null,
        };
    }

    /// <summary>Reads the cell of one end.</summary>
    public static Parsed<EndCondition?> ReadEnd(string text)
    {
        Parsed<EndCondition?> known = KnownWords.Ends.Read(text);
        if (known.Error is null || Find(text) is not { Left: { } end } scheme || scheme.Right != end)
        {
            return known;
        }

        return new Parsed<EndCondition?>(end, null);
    }

    private static EndCondition? End(string word)
    {
        string lower = word.ToLowerInvariant().TrimEnd('.');
        if (lower is "free" or "свободный")
        {
            return Free;
        }

        return PinnedWord.IsMatch(lower) ? Pinned : FixedWord.IsMatch(lower) ? Fixed : null;
    }

    private static NamedScheme Spans(NamedScheme scheme, int count) =>
        scheme with { LeastSpans = count, MostSpans = count };

    private static Regex Phrase(string pattern) => new($@"\b(?:{pattern})\b", RegexOptions.CultureInvariant);
}
