using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Display;

/// <summary>What the terminal and the upload page both say about results.</summary>
internal static class Wording
{
    public static Text Utilization(double? value) =>
        value is { } number ? new(Numbers.Utilization(number, Language.English), Numbers.Utilization(number, Language.Russian)) : Text.Same("—");

    public static Text Of(Exception failure) => (failure as BatchException)?.Reason ?? Text.Of(
        $"The program failed. Please report it to the developers. ({failure.GetType().Name}: {failure.Message})",
        $"Сбой программы. Сообщите об этом разработчикам. ({failure.GetType().Name}: {failure.Message})");

    public static Text Of(ChangeKind kind) => kind switch
    {
        ChangeKind.Added => new("added", "добавлен"),
        ChangeKind.Removed => new("removed", "удалён"),
        _ => new("changed", "изменён"),
    };

    /// <summary>Every problem of a run with its member's mark, errors first.</summary>
    public static IEnumerable<(string Mark, Problem Problem)> Problems(RunReport report) =>
        Verdicts.AllProblems(report.Problems, report.Members.Select(member => member.Result)).OrderByDescending(item => item.Problem.Severity);

    public static Text Tally(RunReport report)
    {
        Text counts = Verdicts.Tally(report.Members.Select(member => member.Result));
        Text members = Text.Of($"Members: {report.Members.Count} ({counts}).", $"Элементов: {report.Members.Count} ({counts}).");
        return report.Members.Count == 0 ? new("Nothing was checked.", "Ничего не проверено.")
            : report.Problems.HasErrors()
                ? Text.Of($"{members} The workbook has errors outside them.", $"{members} В книге есть ошибки помимо них.")
                : members;
    }

    public static Text Tally(FolderDiff diff)
    {
        int Count(ChangeKind kind) => diff.Members.Count(member => member.Kind == kind);
        (int added, int removed, int changed) = (Count(ChangeKind.Added), Count(ChangeKind.Removed), Count(ChangeKind.Changed));
        return Text.Of(
            $"Members changed: {changed}; added: {added}; removed: {removed}; unchanged: {diff.Unchanged}.",
            $"Элементов изменено: {changed}; добавлено: {added}; удалено: {removed}; без изменений: {diff.Unchanged}.");
    }
}
