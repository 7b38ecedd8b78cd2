using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel.Reading;

namespace BeamReports.Batch;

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

    private static int[] Find(IReadOnlyList<Entry> entries, IReadOnlyList<string> marks)
    {
        var index = new MarkIndex<int>([.. Enumerable.Range(0, entries.Count)], i => entries[i].Mark);
        string[] unknown = [.. marks.Where(mark => index.Find(mark).Length == 0)];
        if (unknown.Length == 0)
        {
            return [.. marks.SelectMany(index.Find).Distinct().Order()];
        }

        string missing = string.Join(", ", unknown);
        string similar = string.Join(", ", unknown.SelectMany(index.Similar).Distinct().Select(i => entries[i].Mark));
        Text reason = Text.Of($"The workbook has no such mark: {missing}.", $"В книге нет такой марки: {missing}.");
        throw new BatchException(similar.Length == 0
            ? reason
            : Text.Of($"{reason} Similar ones: {similar}.", $"{reason} Похожие: {similar}."));
    }
}
