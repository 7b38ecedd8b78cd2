using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Headers;

/// <summary>Reads the letter symbols of headers, such as l0, qн, b′f or Mmax.</summary>
internal static partial class Symbols
{
    private static readonly Dictionary<string, Notion[]> Fixed = Index(
    [
        ("l l0 lo lp lрасч leff", [Notion.Span]),
        ("ln lсв", [Notion.Span, Notion.Clear]),
        ("lк lk lc lконс", [Notion.Overhang]),
        ("lоп", [Notion.Bearing, Notion.Length]),
        ("lb lef", [Notion.Bracing]),
        ("b bw", [Notion.Width]),
        ("bгр", [Notion.Tributary, Notion.Width]),
        ("h", [Notion.Height]),
        ("bf bf' b'f bп beff", [Notion.Width, Notion.Flange]),
        ("hf hf' h'f hп tf", [Notion.Thickness, Notion.Flange]),
        ("tw", [Notion.Thickness, Notion.Web]),
        ("bxh bh wxh wxd bxd шxв", [Notion.Width, Notion.Height]),
        ("hxb hxw dxb dxw вxш", [Notion.Height, Notion.Width]),
        ("lxbxh дxшxв", [Notion.Length, Notion.Width, Notion.Height]),
        ("bxhxl", [Notion.Width, Notion.Height, Notion.Length]),
        ("a", [Notion.LetterA]),
        ("a' aв", [Notion.LetterA, Notion.Top]),
        ("aн", [Notion.LetterA, Notion.Bottom]),
        ("aз aзс cnom", [Notion.Cover]),
        ("x xp xf", [Notion.LetterX]),
        ("as", [Notion.Bars, Notion.Working]),
        ("as' a's asc", [Notion.Bars, Notion.Top]),
        ("asw", [Notion.Stirrups]),
        ("d ds", [Notion.Diameter]),
        ("dw dsw", [Notion.Diameter, Notion.Stirrups]),
        ("s", [Notion.Spacing]),
        ("sw", [Notion.Spacing, Notion.Stirrups]),
        ("nw nsw", [Notion.Legs]),
        ("γ γf yf gf kн", [Notion.Factor, Notion.Reliability]),
        ("γg γfg", [Notion.Factor, Notion.Permanent]),
        ("γq γp γv γfp γfv", [Notion.Factor, Notion.Live]),
        ("γc", [Notion.Factor, Notion.Service]),
        ("ψ", [Notion.Factor, Notion.Combination]),
        ("fu fult", [Notion.Limit, Notion.Deflection]),
        ("e es", [Notion.Modulus]),
        ("i ix j jx", [Notion.Inertia]),
        ("f'c fc fck fcu", [Notion.Concrete]),
        ("wx", [Notion.Moment, Notion.Strength]),
        ("ry", [Notion.Strength, Notion.Design]),
        ("mt mк mkp mx", [Notion.Torque]),
        ("qk", [Notion.Live, Notion.Characteristic]),
    ]);

    private static readonly Dictionary<string, Notion[]> Subscripts = Index(
    [
        ("н n k ser норм", [Notion.Characteristic]),
        ("р r d ed u расч", [Notion.Design]),
        ("max макс", [Notion.Max]),
        ("y z", [Notion.Idle]),
        ("пост", [Notion.Permanent]),
        ("вр врем пол", [Notion.Live]),
        ("дл l", [Notion.LongTerm]),
        ("кр", [Notion.ShortTerm]),
        ("сн", [Notion.Snow]),
        ("полн tot", [Notion.Total]),
    ]);

    [GeneratedRegex("^(?<symbol>.+?)(?<index>[1-9][0-9]?)$")]
    private static partial Regex Numbered { get; }

    /// <param name="unit">The header's unit, which decides between q and Q before the letter's case does.</param>
    /// <param name="index">The number after the symbol, as in L2; 0 if there is none.</param>
    public static Notion[]? Find(string symbol, Measure? unit, out int index)
    {
        index = 0;
        if (Numbered.Match(symbol) is { Success: true, Groups: var parts })
        {
            index = int.Parse(parts["index"].ValueSpan, provider: null);
            symbol = parts["symbol"].Value;
        }

        string key = Spelling.Fold(symbol);
        if (key == "S" && unit is { Force: 1, Length: < 0 })
        {
            return [Notion.Snow];
        }

        if (Fixed.TryGetValue(key, out Notion[]? known))
        {
            return known;
        }

        Notion[]? letter = Letter(key[0], char.IsUpper(symbol[0]), unit);
        if (letter is null || key.Length == 1)
        {
            return letter;
        }

        return Subscripts.TryGetValue(key[1..], out Notion[]? subscript) ? [.. letter, .. subscript] : null;
    }

    private static Notion[]? Letter(char letter, bool isCapital, Measure? unit)
    {
        bool isSpread = unit is null ? !isCapital : unit is { Force: 1, Length: < 0 };
        bool isForce = unit is null ? isCapital : unit is { Force: 1, Length: 0 };
        bool isMoment = unit is null ? isCapital : unit is { Force: 1, Length: 1 };
        return letter switch
        {
            'Q' or 'W' when isSpread => [Notion.Load],
            'G' when isSpread => [Notion.Permanent],
            'P' or 'V' when isSpread => [Notion.Live],
            'P' or 'F' when isForce => [Notion.Force],
            'Q' or 'V' when isForce => [Notion.Shear],
            'N' when isForce => [Notion.Axial],
            'N' when unit is null => [Notion.Count],
            'M' when isMoment => [Notion.Moment],
            'T' when isMoment => [Notion.Torque],
            'T' when unit is null or { Force: 0, Length: 1 } => [Notion.Thickness],
            _ => null,
        };
    }

    private static Dictionary<string, Notion[]> Index((string Names, Notion[] Notions)[] entries)
    {
        Dictionary<string, Notion[]> index = [];
        foreach ((string names, Notion[] notions) in entries)
        {
            foreach (string name in names.Split(' '))
            {
                index.TryAdd(Spelling.Fold(name), notions);
            }
        }

        return index;
    }
}
