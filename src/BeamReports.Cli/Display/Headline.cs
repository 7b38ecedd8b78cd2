using BeamReports.Batch;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Display;

/// <summary>A run in one phrase. It says that all is well only if nothing is open and no warning stands.</summary>
/// <param name="Kind">The page's name for its colour.</param>
internal sealed record Headline(string Kind, Tone Tone, Text Words)
{
    public static Headline Of(RunReport report)
    {
        MemberResult[] results = [.. report.Members.Select(member => member.Result)];
        if (report.Status == Status.Error)
        {
            return OnlyAsks(report)
                ? new("asking", Tone.Warning, new("Some beams await design", "Есть балки, которые ждут подбора"))
                : new("error", Tone.Bad, new("The workbook has errors", "В книге есть ошибки"));
        }

        if (report.Status == Status.Fail)
        {
            return new("fail", Tone.Bad, new("Some members fail", "Есть элементы, которые не проходят"));
        }

        if (report.HasIncomplete)
        {
            return new("incomplete", Tone.Warning, new(
                "No check fails, but some members are incomplete",
                "Нарушений нет, но расчёт части элементов не завершён"));
        }

        if (results.Any(result => result.Checks.Count == 0))
        {
            return new("unchecked", Tone.Warning, new(
                "No check fails, but some members were held against no limit",
                "Нарушений нет, но часть элементов рассчитана без проверки"));
        }

        if (report.HasWarnings)
        {
            return new("warning", Tone.Warning, new(
                "No check fails, but there are warnings", "Нарушений нет, но есть предупреждения"));
        }

        return new("pass", Tone.Good, AllMet(results));
    }

    /// <summary>Whether question marks are the run's only errors.</summary>
    private static bool OnlyAsks(RunReport report)
    {
        HashSet<CellRef?> asked =
            [.. (report.Workbook?.Requests ?? []).SelectMany(request => request.Asked, (_, each) => each.Cell)];
        return asked.Count > 0 && Wording.Problems(report)
            .All(item => item.Problem.Severity != Severity.Error || asked.Contains(item.Problem.Cell));
    }

    private static Text AllMet(MemberResult[] results)
    {
        Text met = results.Any(result => result.Scope is not null)
            ? new("Every check within the chosen scope is met", "Все проверки в заданном объёме выполняются")
            : new("Every check is met", "Все проверки выполняются");
        return results.Any(result => result.Conditions.Count > 0)
            ? Text.Of($"{met}, on the conditions stated", $"{met} при указанных условиях")
            : met;
    }
}
