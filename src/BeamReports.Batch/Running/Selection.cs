using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Running;

/// <summary>The entries of a workbook that a run checks.</summary>
/// <param name="Indices">Into the workbook's entries, in rising order.</param>
/// <param name="Only">For a partial run, the marks as the workbook spells them. Otherwise empty.</param>
/// <param name="Problems">The file's own problems, and that the run is partial.</param>
internal sealed record Selection(int[] Indices, string[] Only, Problem[] Problems)
{
    public static Selection Of(Workbook workbook, IReadOnlyList<string> marks)
    {
        IReadOnlyList<Entry> entries = workbook.Entries;
        if (entries.Count == 0)
        {
            Problem empty = new(Severity.Error, new Text("The workbook holds no beams.", "В книге нет балок."));
            return new([], [], workbook.Problems.Any(problem => problem.Severity == Severity.Error) ? [.. workbook.Problems] : [.. workbook.Problems, empty]);
        }

        int[] chosen = marks.Count == 0 ? [.. Enumerable.Range(0, entries.Count)] : Find(entries, marks);
        if (chosen.Length == entries.Count)
        {
            return new(chosen, [], [.. workbook.Problems]);
        }

        Problem partial = new(Severity.Warning, Text.Of(
            $"Partial run: only {chosen.Length} of the workbook's {entries.Count} members were checked.",
            $"Выборочный расчёт: проверено элементов — {chosen.Length} из {entries.Count}."));
        return new(chosen, [.. chosen.Select(i => entries[i].Mark).Distinct()], [partial, .. workbook.Problems]);
    }

    private static int[] Find(IReadOnlyList<Entry> entries, IReadOnlyList<string> marks)
    {
        ILookup<string, int> byMark = Enumerable.Range(0, entries.Count).ToLookup(i => Key(entries[i].Mark));
        string unknown = string.Join(", ", marks.Where(mark => !byMark.Contains(Key(mark))));
        return unknown.Length > 0
            ? throw new BatchException(Text.Of($"The workbook has no such mark: {unknown}.", $"В книге нет такой марки: {unknown}."))
            : [.. marks.SelectMany(mark => byMark[Key(mark)]).Distinct().Order()];
    }

    private static string Key(string mark) => mark.Trim().ToUpperInvariant();
}
