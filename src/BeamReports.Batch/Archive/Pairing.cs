namespace BeamReports.Batch.Archive;

internal static class Pairing
{
    /// <summary>Matches two lists by key, and repeats of a key in order. Pairs follow the new list; what only the old one has comes last.</summary>
    public static IEnumerable<(T? Old, T? New)> Of<T, TKey>(IEnumerable<T> old, IEnumerable<T> @new, Func<T, TKey> key)
        where T : class
        where TKey : notnull
    {
        Dictionary<TKey, Queue<T>> unmatched = old.GroupBy(key).ToDictionary(group => group.Key, group => new Queue<T>(group));
        foreach (T item in @new)
        {
            yield return (unmatched.TryGetValue(key(item), out Queue<T>? same) && same.TryDequeue(out T? match) ? match : null, item);
        }

        foreach (T item in unmatched.Values.SelectMany(rest => rest))
        {
            yield return (item, null);
        }
    }
}
