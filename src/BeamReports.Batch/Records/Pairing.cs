namespace BeamReports.Batch.Records;

internal static class Pairing
{
    /// <summary>
    /// Matches two lists by key, and repeats of a key in order. Pairs follow the new list; what only the old one has
    /// comes last.
    /// </summary>
    public static IEnumerable<(T? Old, T? New)> Of<T, TKey>(IEnumerable<T> old, IEnumerable<T> @new, Func<T, TKey> key)
        where T : class
        where TKey : notnull
    {
        var unmatched = old.GroupBy(key).ToDictionary(group => group.Key, group => new Queue<T>(group));
        foreach (T item in @new)
        {
            T? match = null;
            unmatched.GetValueOrDefault(key(item))?.TryDequeue(out match);
            yield return (match, item);
        }

        foreach (T item in unmatched.Values.SelectMany(rest => rest))
        {
            yield return (item, null);
        }
    }

    /// <summary>Keeps the whole pairs, and matches what is left over by a looser key.</summary>
    public static IEnumerable<(T? Old, T? New)> ThenBy<T, TKey>(
        this IEnumerable<(T? Old, T? New)> pairs, Func<T, TKey> key)
        where T : class
        where TKey : notnull
    {
        (T? Old, T? New)[] all = [.. pairs];
        IEnumerable<T> oldRest = all.Where(pair => pair.New is null).Select(pair => pair.Old!);
        IEnumerable<T> newRest = all.Where(pair => pair.Old is null).Select(pair => pair.New!);
        return all.Where(pair => pair is { Old: not null, New: not null }).Concat(Of(oldRest, newRest, key));
    }
}
