namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The placements of temporary loads that a concrete beam is solved for. Superposition does not hold for it.</summary>
internal static class Placements
{
    /// <summary>Hinges, springs and foundations defeat the usual patterns, so up to this many spans all are tried.</summary>
    private const int ExhaustiveUpTo = 5;

    /// <summary>The first has every group placed.</summary>
    public static List<LoadGroup[]> Of(Scheme scheme)
    {
        IReadOnlyList<LoadGroup> groups = scheme.Loads.Groups;
        Sense[] senses = [.. groups.Select(group => group.Sense).Distinct()];
        List<LoadGroup[]> placements = [];
        foreach (Func<int, bool> isLoaded in Patterns(scheme))
        {
            // Each sense goes either on the loaded spans or on the others. A lone downward sense needs only the first.
            int choices = senses is [Sense.Down] ? 1 : 1 << senses.Length;
            for (int swapped = 0; swapped < choices; swapped++)
            {
                LoadGroup[] placed = [.. groups.Where(g => isLoaded(g.Span) == (((swapped >> Array.IndexOf(senses, g.Sense)) & 1) == 0))];
                if (!placements.Exists(known => known.SequenceEqual(placed, ReferenceEqualityComparer.Instance)))
                {
                    placements.Add(placed);
                }
            }
        }

        return placements;
    }

    private static IEnumerable<Func<int, bool>> Patterns(Scheme scheme)
    {
        int spans = scheme.Beam.Spans.Count;
        bool ordinary = scheme.Beam.Joints.Count == 0 && !scheme.Structure.HasFoundation;
        yield return _ => true;
        if (!scheme.IsPatterned)
        {
            yield break;
        }

        yield return span => span % 2 == 1;
        yield return span => span % 2 == 0;
        foreach (int left in Enumerable.Range(1, spans - 1))
        {
            yield return span => (span <= left ? left - span : span - left - 1) % 2 == 0;
        }

        if (!ordinary || !scheme.Loads.IsAllDownward)
        {
            foreach (int mask in Enumerable.Range(0, spans <= ExhaustiveUpTo ? 1 << spans : 1))
            {
                yield return span => span <= ExhaustiveUpTo && ((mask >> (span - 1)) & 1) == 1;
            }
        }
    }
}
