using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel.Parsing;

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
            return new([], [], workbook.Problems.HasErrors() ? [.. workbook.Problems] : [.. workbook.Problems, empty]);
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

    /// <summary>As in the workbook, look-alike letters are the same letter, and case matters only where it tells two marks apart.</summary>
    private static int[] Find(IReadOnlyList<Entry> entries, IReadOnlyList<string> marks)
    {
        ILookup<string, int> byLetters = Enumerable.Range(0, entries.Count).ToLookup(i => Spelling.Fold(entries[i].Mark));
        int[] Matches(string mark)
        {
            IEnumerable<int> anyCase = byLetters[Spelling.Fold(mark)];
            int[] exact = [.. anyCase.Where(i => Spelling.Unify(entries[i].Mark) == Spelling.Unify(mark))];
            return exact.Length > 0 ? exact : [.. anyCase];
        }

        string unknown = string.Join(", ", marks.Where(mark => Matches(mark).Length == 0));
        return unknown.Length > 0
            ? throw new BatchException(Text.Of($"The workbook has no such mark: {unknown}.", $"В книге нет такой марки: {unknown}."))
            : [.. marks.SelectMany(Matches).Distinct().Order()];
    }
}
