namespace BeamReports.Core.Results;

/// <summary>The words for results that the sheets, the tables, the terminal and the page share.</summary>
internal static class Verdicts
{
    public static Text Incomplete { get; } = new("incomplete", "расчёт не завершён");

    public static Text NoStrengthCheck { get; } = new("Strength was NOT checked", "Прочность НЕ проверена");

    public static Text Word(Status status, bool hasChecks) => status switch
    {
        Status.Error => new("input error", "ошибка"),
        Status.Fail => new("fails", "не проходит"),
        _ => hasChecks ? new("passes", "проходит") : new Text("no limit checked", "без проверки"),
    };

    public static Text Word(this Severity severity) => severity == Severity.Error ? new("error", "ошибка") : new("warning", "предупреждение");

    public static bool HasErrors(this IEnumerable<Problem> problems) => problems.Any(problem => problem.Severity == Severity.Error);

    /// <summary>The file's own problems, which have no mark, and then each member's.</summary>
    public static IEnumerable<(string Mark, Problem Problem)> AllProblems(IEnumerable<Problem> ofFile, IEnumerable<MemberResult> results) =>
        ofFile.Select(problem => ("", problem)).Concat(results.SelectMany(result => result.Problems.Select(problem => (result.Mark, problem))));

    /// <summary>The first error, else the reasons for failing that have no number, else the governing check.</summary>
    public static Text Reason(this MemberResult result) =>
        result.Problems.FirstOrDefault(problem => problem.Severity == Severity.Error)?.Message
        ?? (result.Governing is { } governing
            ? Text.Join(". ", new[] { result.NameOf(governing), result.Caveat }.Concat(result.Incomplete.Select(item => item.Message)).OfType<Text>())
            : Text.Join(" ", result.Failures));

    /// <summary>A check's name, with its span if the beam has several.</summary>
    public static Text NameOf(this MemberResult result, Check check) =>
        result.Checks.Any(other => other.Span > 1) ? Text.Of($"{check.Name}, span {check.Span}", $"{check.Name}, пролёт {check.Span}") : check.Name;

    /// <summary>"passes: 16; fails: 4".</summary>
    public static Text Tally(IEnumerable<MemberResult> results) => Text.Join("; ", results.OrderBy(result => result.Status).CountBy(result => result.Verdict)
        .Select(verdict => Text.Of($"{verdict.Key}: {verdict.Value}")));
}
