using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Binding;

/// <summary>The list of members with their verdicts, and the problems of the input.</summary>
internal static class Register
{
    public static Text Title { get; } = new("Register of results", "Ведомость результатов");

    public static Text Mark { get; } = new("Mark", "Марка");

    public static IEnumerable<Block> Blocks(IReadOnlyList<MemberResult> results, IReadOnlyList<Problem> fileProblems, Language language)
    {
        var sheet = new SheetWriter(language);
        yield return new Heading(1, sheet.Say(Title));
        if (fileProblems.HasErrors())
        {
            yield return new Paragraph(
                sheet.Say("The input has errors outside the members below: see “Problems in the input”.", "В исходных данных есть ошибки помимо перечисленных элементов: см. «Замечания к исходным данным»."),
                Emphasis.Warning);
        }

        Column[] columns =
        [
            new(sheet.Say("No.", "№"), 9), new(sheet.Say(Mark), 32, Align.Left), new(sheet.Say("Verdict", "Результат"), 24),
            new(sheet.Say("Utilization", "Использование"), 22), new(sheet.Say("Governing check or reason", "Определяющая проверка или причина"), 88, Align.Left),
        ];
        yield return results.Count == 0
            ? new Paragraph(sheet.Say("No member was checked.", "Ни один элемент не проверен."), Emphasis.Warning)
            : new Table(columns, [.. results.Select((result, i) => Row(i + 1, result, language))]);

        TableRow[] problems = [.. Verdicts.AllProblems(fileProblems, results).Select(item => Row(item.Mark, item.Problem, language))];
        if (problems.Length > 0)
        {
            yield return new Heading(1, sheet.Say("Problems in the input", "Замечания к исходным данным"));
            yield return new Table(
                [new(sheet.Say(Mark), 24, Align.Left), new(sheet.Say("Cell", "Ячейка"), 24, Align.Left), new(sheet.Say("Kind", "Вид"), 24), new(sheet.Say("Problem", "Замечание"), 103, Align.Left)],
                problems);
        }
    }

    private static TableRow Row(int number, MemberResult result, Language language)
    {
        Status status = result.Status;
        string utilization = status != Status.Error && result.Utilization is { } value ? Numbers.Utilization(value, language) : "—";
        return new TableRow(
            [FormattableString.Invariant($"{number}"), result.Mark, result.Verdict.In(language), utilization, result.Reason().In(language)],
            status == Status.Pass ? Outcome.Neutral : Outcome.Fail);
    }

    private static TableRow Row(string mark, Problem problem, Language language)
    {
        RichText kind = problem.Severity.Word().In(language);
        return new TableRow([mark, problem.Cell?.ToString() ?? "", problem.Severity == Severity.Error ? kind.Bold() : kind, problem.Message.In(language)]);
    }
}
