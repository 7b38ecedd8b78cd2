using BeamReports.Batch;
using BeamReports.Batch.Output;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Display;

/// <summary>What is printed after a check: short enough for one screen or two, however large the workbook.</summary>
internal static class RunSummary
{
    private const int MostRows = 30;

    public static void Show(RunReport report, Terminal terminal, bool isQuiet)
    {
        (string Mark, Problem Problem)[] problems = [.. Wording.Problems(report).Where(item => !isQuiet || item.Problem.Severity == Severity.Error)];
        if (isQuiet)
        {
            foreach (Text line in problems.Select(Line).Concat(report.Notices))
            {
                terminal.Complain(line);
            }

            return;
        }

        ShowVerdicts([.. report.Members.Select(member => member.Result)], terminal);
        if (problems.Length > 0)
        {
            terminal.Heading(new("Problems in the input", "Замечания к исходным данным"));
            terminal.Table(problems.Take(MostRows).Select(item => new Row([Line(item)], item.Problem.Severity == Severity.Error ? Tone.Bad : Tone.Warning)));
            ShowRest(problems.Length, terminal);
        }

        terminal.Heading(Wording.Tally(report), report.Status == Status.Pass ? Tone.Good : Tone.Bad);
        foreach (Text notice in report.Notices)
        {
            terminal.Say(notice, Tone.Warning);
        }

        string folder = Path.GetFullPath(report.Folder);
        terminal.Say(Text.Of($"Results: {folder}", $"Результаты: {folder}"));
    }

    private static void ShowVerdicts(MemberResult[] results, Terminal terminal)
    {
        if (results.Length == 0)
        {
            return;
        }

        IEnumerable<MemberResult> shown = results.Length <= MostRows
            ? results
            : results.OrderByDescending(result => result.Status).ThenByDescending(result => result.Utilization ?? double.MaxValue).Take(MostRows);
        Row header = new([new("Mark", "Марка"), new("Verdict", "Результат"), new("Utilization", "Использование"), new("Governing check", "Определяющая проверка")], Tone.Strong);
        terminal.Table(shown.Select(Line).Prepend(header));
        ShowRest(results.Length, terminal);
    }

    private static Row Line(MemberResult result) => new(
        [Text.Same(result.Mark), result.Verdict, Wording.Utilization(result.Utilization), result.Status == Status.Error ? Text.Same("") : result.Reason()],
        result.Status != Status.Pass ? Tone.Bad : result.Checks.Count == 0 ? Tone.Warning : Tone.Plain);

    private static Text Line((string Mark, Problem Problem) item)
    {
        string place = string.Join(", ", new[] { item.Problem.Cell?.ToString(), item.Mark }.Where(part => !string.IsNullOrEmpty(part)));
        return Text.Join(": ", new[] { Text.Same(place), item.Problem.Severity.Word(), item.Problem.Message }.Where(part => part.English.Length > 0));
    }

    private static void ShowRest(int count, Terminal terminal)
    {
        if (count > MostRows)
        {
            terminal.Say(Text.Of($"  The worst {MostRows} of {count}; {Layout.Table} has them all.", $"  Показаны худшие {MostRows} из {count}; полный список — в {Layout.Table}."));
        }
    }
}
