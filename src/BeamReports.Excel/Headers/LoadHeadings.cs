namespace BeamReports.Excel.Headers;

/// <summary>Reads the headers of loads and of their factors, whose words combine freely.</summary>
internal static class LoadHeadings
{
    private const string Cases = "Permanent|Live|LongTerm|ShortTerm|Snow|Wind";
    private const string Qualifiers = "Value Characteristic Design Total Floor Extra From WithOwnWeight";

    private static readonly HeaderRule Factor =
        new(Role.LoadFactor, "Factor", $"Reliability Load Force Point {Cases}");

    private static readonly HeaderRule Spread = new(
        Role.Load,
        $"Load|Distributed|Structure|Characteristic|Design|Total|Value|{Cases}",
        $"{Qualifiers} Own Weight Area");

    private static readonly HeaderRule OfFloor = new(Role.Load, "Floor From|Weight", $"{Qualifiers} Own");

    private static readonly HeaderRule Force =
        new(Role.Load, "Force|Point", $"{Qualifiers} Load {Cases} Middle Centroid Span End Overhang");

    /// <summary>Null if the header names no load, or names it in a way that leaves a doubt.</summary>
    public static Meaning? Find(IReadOnlyList<Notion> notions, HeaderWords words)
    {
        if (!TryCase(notions, out LoadCase? loadCase) || !TryBasis(notions, out LoadBasis? basis))
        {
            return null;
        }

        if (Factor.Fits(notions))
        {
            return new Meaning(Role.LoadFactor) { Load = new LoadHeading(loadCase) };
        }

        bool isForce = Force.Fits(notions);
        if (!isForce && !Spread.Fits(notions) && !OfFloor.Fits(notions))
        {
            return null;
        }

        // "Плита, мм" is a thickness, and "Всего" or "Расчётная" alone may be anything.
        bool saysLoad = isForce || loadCase is not null || notions.Any(NamesLoad)
            || (basis is not null && notions.Contains(Notion.Value));
        if (words.Unit is null ? !saysLoad : words.Unit.Force != 1 || (words.Unit.Length >= 0 && !saysLoad))
        {
            return null;
        }

        bool isWeight = notions.Contains(Notion.Structure) || notions.Contains(Notion.Weight);
        if (isWeight && !IsWeightOfOthers(notions, words))
        {
            return null;
        }

        var load = new LoadHeading(loadCase ?? (isWeight ? LoadCase.Permanent : null), basis)
        {
            IsForce = isForce,
            IsTotal = notions.Contains(Notion.Total),
            IncludesOwnWeight = notions.Contains(Notion.WithOwnWeight),
            Place = PlaceIn(notions),
            Source = words.Source + (notions.Contains(Notion.Floor) ? "floor" : ""),
        };
        return new Meaning(Role.Load) { Load = load };
    }

    /// <summary>The case that a cell's words name, such as "2 - Временная длительная"; null if in doubt.</summary>
    public static LoadCase? CaseIn(string text)
    {
        var words = new HeaderWords([text]);
        if (words.Has(Notion.Design) || !TryCase(words.Spelled, out LoadCase? named))
        {
            return null;
        }

        bool isOwnWeight = words.Has(Notion.Own) && words.Has(Notion.Weight);
        return words.HasUnknownWord ? null : named ?? (isOwnWeight ? LoadCase.Permanent : null);
    }

    private static bool NamesLoad(Notion notion) => notion is Notion.Load or Notion.Distributed;

    /// <summary>The beam's own weight is added anyway, so a column of it would count twice.</summary>
    private static bool IsWeightOfOthers(IReadOnlyList<Notion> notions, HeaderWords words) =>
        notions.Contains(Notion.Structure) || notions.Contains(Notion.Floor) || words.Unit is { Length: -2 };

    private static ForcePlace PlaceIn(IReadOnlyList<Notion> notions)
    {
        if (notions.Contains(Notion.Middle) || notions.Contains(Notion.Centroid))
        {
            return ForcePlace.Middle;
        }

        return notions.Contains(Notion.End) ? ForcePlace.Tip : ForcePlace.Unstated;
    }

    private static bool TryBasis(IReadOnlyList<Notion> notions, out LoadBasis? basis)
    {
        bool isDesign = notions.Contains(Notion.Design);
        bool isCharacteristic = notions.Contains(Notion.Characteristic);
        basis = isDesign ? LoadBasis.Design : isCharacteristic ? LoadBasis.Characteristic : null;
        return !(isDesign && isCharacteristic);
    }

    /// <summary>"Временная" also heads the other temporary cases, which are then what counts.</summary>
    private static bool TryCase(IReadOnlyList<Notion> notions, out LoadCase? loadCase)
    {
        List<LoadCase> named = [.. notions.Select(CaseOf).OfType<LoadCase>()];
        if (named.Count > 1 && !named.Contains(LoadCase.Permanent))
        {
            named.Remove(LoadCase.Live);
        }

        if (named.Contains(LoadCase.Snow) || named.Contains(LoadCase.Wind))
        {
            named.Remove(LoadCase.ShortTerm);
        }

        loadCase = named.Count == 1 ? named[0] : null;
        return named.Count <= 1;
    }

    private static LoadCase? CaseOf(Notion notion) => notion switch
    {
        Notion.Permanent => LoadCase.Permanent,
        Notion.Live => LoadCase.Live,
        Notion.LongTerm => LoadCase.LongTerm,
        Notion.ShortTerm => LoadCase.ShortTerm,
        Notion.Snow => LoadCase.Snow,
        Notion.Wind => LoadCase.Wind,
        _ => null,
    };
}
