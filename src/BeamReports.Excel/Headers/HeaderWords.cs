using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Headers;

/// <summary>The notions that the tiers of a header hold, in the order in which they are written.</summary>
internal sealed partial class HeaderWords
{
    private const int LongestTier = 120;

    /// <summary>Phrases whose words mean something else one by one, and what stands for each.</summary>
    private static readonly (Regex Phrase, string Word)[] Phrases =
    [
        (Phrase(@"без (уч[её]та )?(соб\w*\.? ?веса|с\. ?в\.?)|(excl\w*\.?|without) self[- ]?weight"), " "),
        (Phrase(@"(с уч[её]том|включая|вкл\.?|с) (соб\w*\.? ?вес\w*|с\. ?в\.?)"), " withownweight "),
        (Phrase(@"(incl\w*\.?|with) self[- ]?weight"), " withownweight "),
        (Phrase(@"(?<=[а-я])- (?=[а-я])"), ""),
        (Phrase(@"\b(n )?п/п\b"), " № "),
        (Phrase(@"\b(кол|к)-?во\b"), " кол "),
        (Phrase(@"\b(к-т|коэф-т)\b"), " коэф "),
        (Phrase(@"\b(арм-ра|ар-ра|арм-ры)\b"), " арм "),
        (Phrase(@"\bз\. ?с\b"), " зс "),
        (Phrase(@"\bц\. ?т\b"), " цт "),
        (Phrase(@"\bc/c\b"), " cc "),
        (Phrase(@"\b(long|short)[- ]term\b"), "$1"),
        (Phrase(@"\b(no\.?|number) of\b"), " count "),
        (Phrase(@"\bsection modulus\b"), " wx "),
        (Phrase(@"\b(second )?moment of (area|inertia)\b"), " inertia "),
        (Phrase(@"\b(из|out of) (плоскости|plane)\b"), " lateral "),
        (Phrase(@"\b1 ?(шт|эл\w*|п\. ?м|м)\b"), " ед "),
        (Phrase(@"\b(по )?(гост|сто|сп|gost)( р| асчм)? ?[0-9][-0-9.]*"), " "),
        (Phrase(@"(?<=[0-9])(-?(й|я|го|ый|ой|ий)|st|nd|rd|th)\b"), ""),
        (Phrase(@"\[f(/l)?\]"), " fu "),
        (Phrase(@"\b(прол[её]т|span) ?(\(|/|или |or ) ?(вылет|overhang|reach)\)?"), "$1"),
        (Phrase(@"\bf/l\b"), " прогиб "),
        (Phrase(@"\b[gq] ?\+ ?[pvqр]\b"), " total load "),
    ];

    private readonly List<Notion> all = [];
    private readonly List<Notion> spelled = [];

    /// <param name="tiers">From the top down.</param>
    /// <param name="unitBelow">That of a row of units.</param>
    public HeaderWords(IReadOnlyList<string> tiers, Measure? unitBelow = null)
    {
        UnitInText[] parted = [.. tiers.Select(tier => tier.Length > LongestTier ? new(tier) : UnitInText.Of(tier))];
        Unit = unitBelow ?? parted.LastOrDefault(tier => tier.Units is not null)?.Units![0];
        foreach (UnitInText tier in parted)
        {
            HasUnknownWord |= tier.Words.Length > LongestTier;
            Read(tier.Words.Length > LongestTier ? "" : tier.Words);
        }
    }

    /// <summary>Of words and of letter symbols.</summary>
    public IReadOnlyList<Notion> All => all;

    /// <summary>Of words alone.</summary>
    public IReadOnlyList<Notion> Spelled => spelled;

    /// <summary>The first unit of the lowest tier that states any.</summary>
    public Measure? Unit { get; }

    /// <summary>The number in L2 or "Пролёт 2"; 0 if there is none.</summary>
    public int Index { get; private set; }

    /// <summary>The class in "Арматура А500С"; null if none is named.</summary>
    public RebarClass? Rebar { get; private set; }

    public bool HasUnknownWord { get; private set; }

    /// <summary>What a load comes from, such as "стены", by which the columns of one load find each other.</summary>
    public string Source { get; private set; } = "";

    [GeneratedRegex(@"[№⌀∅]|[\p{L}][\p{L}0-9'′’`]*(?:_[\p{L}0-9]{1,3}\b)?|[0-9]+")]
    private static partial Regex Token { get; }

    public bool Has(Notion notion) => all.Contains(notion);

    private static Regex Phrase(string pattern) =>
        new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private void Read(string text)
    {
        // A single word holds no phrase, and most headers are single words.
        if (!text.TrimEnd(' ', ',').All(char.IsLetter))
        {
            text = Phrases.Aggregate(text, (rest, phrase) => phrase.Phrase.Replace(rest, phrase.Word));
        }

        string[] tokens = [.. Token.Matches(text.Replace('₀', '0')).Select(token => token.Value)];
        for (int i = 0; i < tokens.Length; i++)
        {
            // The Russian preposition в looks like the symbol B.
            bool isPreposition = tokens[i] is "в" or "В" && i + 1 < tokens.Length && tokens[i + 1].Length >= 4;
            if (!isPreposition && !ReadToken(tokens[i].Replace("_", "", StringComparison.Ordinal)))
            {
                string[] parts = tokens[i].Split('_');
                HasUnknownWord |= parts.Length == 1 || !parts.All(ReadToken);
            }
        }
    }

    private bool ReadToken(string token)
    {
        if (char.IsAsciiDigit(token[0]))
        {
            bool isIndex = token.Length <= 2 && token[0] != '0';
            Index = isIndex ? int.Parse(token, provider: null) : Index;
            return isIndex;
        }

        if (token.Length >= 4 && Catalogues.Rebar(token).Value is { } rebar)
        {
            Rebar = rebar;
            return true;
        }

        if (Spelling.Fold(token) != "B" && Lexicon.Find(token) is { } word)
        {
            Add(word, spelled);
            Add(word, all);
            Source += word is Notion.Structure or Notion.Extra ? Spelling.Fold(token)[..3] : "";
            return true;
        }

        if (Symbols.Find(token, Unit, out int index) is not { } notions)
        {
            return false;
        }

        Index = index > 0 ? index : Index;
        Array.ForEach(notions, notion => Add(notion, all));
        return true;
    }

    private static void Add(Notion notion, List<Notion> list)
    {
        if (notion != Notion.Idle && !list.Contains(notion))
        {
            list.Add(notion);
        }
    }
}
