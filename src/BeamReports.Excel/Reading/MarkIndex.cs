using BeamReports.Excel.Files;

namespace BeamReports.Excel.Reading;

/// <summary>
/// The one rule by which a typed mark finds its member. Look-alike letters are the same letter, and case matters only
/// where it tells two members apart.
/// </summary>
internal sealed class MarkIndex<T>(IReadOnlyCollection<T> items, Func<T, string> markOf)
{
    private const int MostSimilar = 10;

    private readonly ILookup<string, T> byLook = items.ToLookup(item => Spelling.Unify(markOf(item)));
    private ILookup<string, T>? byLetters;

    /// <summary>Each set of items that share a mark.</summary>
    public IEnumerable<T[]> Duplicates => byLook.Where(same => same.Count() > 1).Select(same => same.ToArray());

    /// <summary>One item, or all that share the mark. None if it fits several marks that differ in case.</summary>
    public T[] Find(string mark)
    {
        string typed = Spelling.Clean(mark);
        T[] exact = [.. byLook[Spelling.Unify(typed)]];
        if (exact.Length > 0)
        {
            return exact;
        }

        T[] anyCase = [.. Similar(typed).Where(item => Spelling.Fold(markOf(item)) == Spelling.Fold(typed))];
        return anyCase.DistinctBy(item => Spelling.Unify(markOf(item))).Count() == 1 ? anyCase : [];
    }

    /// <summary>The first item of the mark, or of each of a list such as "B1, B2". None if any is unknown.</summary>
    public T[] FindEach(string marks)
    {
        if (Find(marks) is [var only, ..])
        {
            return [only];
        }

        T[][] each = [.. marks.Split([',', ';']).Select(Find)];
        return Array.Exists(each, found => found.Length == 0) ? [] : [.. each.Select(found => found[0]).Distinct()];
    }

    /// <summary>The items whose marks differ from this one only in case, spaces and punctuation.</summary>
    public IEnumerable<T> Similar(string mark)
    {
        byLetters ??= items.ToLookup(item => Letters(markOf(item)));
        return byLetters[Letters(mark)].Take(MostSimilar);
    }

    private static string Letters(string mark) => Spelling.Key(mark).Replace('Б', 'B');
}
