namespace BeamReports.Core.Results;

/// <summary>The words for results that the sheets, the tables, the terminal and the page share.</summary>
internal static class Verdicts
{
    public static Text Incomplete { get; } = new("incomplete", "расчёт не завершён");

    public static Text Word(Status status, bool hasChecks) => status switch
    {
        Status.Error => new("input error", "ошибка"),
        Status.Fail => new("fails", "не проходит"),
        _ => hasChecks ? new("passes", "проходит") : new Text("no limit checked", "без проверки"),
    };

    public static Text Word(this Severity severity) =>
        severity == Severity.Error ? new("error", "ошибка") : new("warning", "предупреждение");

    public static bool HasErrors(this IEnumerable<Problem> problems) =>
        problems.Any(problem => problem.Severity == Severity.Error);

    /// <summary>The file's own problems, which have no mark, and then each member's that is not one of them.</summary>
    public static IEnumerable<(string Mark, Problem Problem)> AllProblems(
        IEnumerable<Problem> ofFile, IEnumerable<MemberResult> results)
    {
        HashSet<Problem> told = [.. ofFile];
        IEnumerable<(string, Problem)> ofMembers =
            from result in results
            from problem in result.Problems
            where !told.Contains(problem)
            select (result.Mark, problem);
        return ofFile.Select(problem => ("", problem)).Concat(ofMembers);
    }

    /// <summary>The first error, else the reasons for failing that have no number, else the governing check.</summary>
    public static Text Reason(this MemberResult result)
    {
        if (result.Problems.FirstOrDefault(problem => problem.Severity == Severity.Error) is { } error)
        {
            return error.Message;
        }

        return result.Governing is { } governing ? result.NameOf(governing) : Text.Join(" ", result.Failures);
    }

    /// <summary>A check's name, with its span if the beam has several.</summary>
    public static Text NameOf(this MemberResult result, Check check) => result.Checks.Any(other => other.Span > 1)
        ? Text.Of($"{check.Name}, span {check.Span}", $"{check.Name}, пролёт {check.Span}")
        : check.Name;

    /// <summary>"passes: 16; incomplete: 1; fails: 4".</summary>
    public static Text Tally(IEnumerable<MemberResult> results)
    {
        IEnumerable<MemberResult> bestFirst = results.OrderBy(result => (result.Status, result.IsIncomplete));
        IEnumerable<KeyValuePair<Text, int>> counts = bestFirst.CountBy(result => result.Verdict);
        return Text.Join("; ", counts.Select(count => Text.Of($"{count.Key}: {count.Value}")));
    }
}
