using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Display;

/// <summary>What the terminal and the upload page both say about results.</summary>
internal static class Wording
{
    public static Text Utilization(double? value) => value is { } number
        ? new(Numbers.Utilization(number, Language.English), Numbers.Utilization(number, Language.Russian))
        : Text.Same("—");

    public static Text Of(Exception failure) => (failure as BatchException)?.Reason ?? Text.Of(
        $"The program failed. Please report it to the developers. ({failure.GetType().Name}: {failure.Message})",
        $"Сбой программы. Сообщите об этом разработчикам. ({failure.GetType().Name}: {failure.Message})");

    public static Text Of(ChangeKind kind) => kind switch
    {
        ChangeKind.Added => new("added", "добавлен"),
        ChangeKind.Removed => new("removed", "удалён"),
        _ => new("changed", "изменён"),
    };

    /// <summary>"B-1", or "B-1 and 11 more".</summary>
    public static Text Marks(IEnumerable<string> marks)
    {
        string[] all = [.. marks.Distinct()];
        int more = all.Length - 1;
        return more == 0 ? Text.Same(all[0]) : Text.Of($"{all[0]} and {more} more", $"{all[0]} и ещё {more}");
    }

    /// <summary>Every problem of a run with its member's mark, errors first.</summary>
    public static IEnumerable<(string Mark, Problem Problem)> Problems(RunReport report) =>
        Verdicts.AllProblems(report.Problems, report.Members.Select(member => member.Result))
            .OrderByDescending(item => item.Problem.Severity);

    public static Text Tally(RunReport report)
    {
        int count = report.Members.Count;
        if (count == 0)
        {
            return new("Nothing was checked.", "Ничего не проверено.");
        }

        Text verdicts = Verdicts.Tally(report.Members.Select(member => member.Result));
        Text members = Text.Of($"Members: {count} ({verdicts}).", $"Элементов: {count} ({verdicts}).");
        return report.Problems.HasErrors()
            ? Text.Of($"{members} There are errors outside them.", $"{members} Есть ошибки помимо них.")
            : members;
    }

    public static Text Tally(FolderDiff diff)
    {
        int Count(ChangeKind kind) => diff.Members.Count(member => member.Kind == kind);
        int added = Count(ChangeKind.Added);
        int removed = Count(ChangeKind.Removed);
        int changed = Count(ChangeKind.Changed);
        return Text.Of(
            $"Members changed: {changed}; added: {added}; removed: {removed}; unchanged: {diff.Unchanged}.",
            $"Элементов изменено: {changed}; добавлено: {added}; удалено: {removed}; без изменений: {diff.Unchanged}.");
    }
}
