using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Binding;

/// <summary>The members with their verdicts, what is open or assumed for them, and the problems of the input.</summary>
internal sealed class Register(IReadOnlyList<MemberResult> results, IReadOnlyList<Problem> fileProblems)
{
    private readonly (string Mark, Problem Problem)[] problems = [.. Verdicts.AllProblems(fileProblems, results)];

    public static Text Mark { get; } = new("Mark", "Марка");

    public IReadOnlyList<MemberResult> Results => results;

    /// <summary>"error: 1; warning: 3", or nothing.</summary>
    public Text ProblemTally()
    {
        IEnumerable<Severity> gravestFirst = problems.Select(item => item.Problem.Severity).OrderDescending();
        IEnumerable<KeyValuePair<Severity, int>> counts = gravestFirst.CountBy(severity => severity);
        return Text.Join("; ", counts.Select(count => Text.Of($"{count.Key.Word()}: {count.Value}")));
    }

    public IReadOnlyList<Block> Blocks(Language language)
    {
        var sheet = new SheetWriter(language);
        WriteVerdicts(sheet);
        WriteOpenItems(sheet);
        WriteConditions(sheet);
        WriteProblems(sheet);
        return sheet.ToSheet("").Blocks;
    }

    private static TableRow Row(int number, MemberResult result, Language language)
    {
        string utilization = result.Status != Status.Error && result.Utilization is { } value
            ? Numbers.Utilization(value, language)
            : "—";
        Outcome outcome = result switch
        {
            { Status: not Status.Pass } => Outcome.Fail,
            { IsIncomplete: true } => Outcome.Open,
            _ => Outcome.Neutral,
        };
        RichText verdict = result.VerdictWord.In(language);
        return new TableRow(
            [
                FormattableString.Invariant($"{number}"),
                result.Mark,
                outcome == Outcome.Open ? verdict.Bold() : verdict,
                utilization,
                Text.Join(". ", Remarks(result)).In(language),
            ],
            outcome);
    }

    private static IEnumerable<Text> Remarks(MemberResult result)
    {
        if (result.Reason() is { English.Length: > 0 } reason)
        {
            yield return new Text(reason.English.TrimEnd('.'), reason.Russian.TrimEnd('.'));
        }

        if (result.Scope is { } scope)
        {
            yield return Text.Of($"Scope: {scope}", $"Объём проверки: {scope}");
        }

        int warnings = result.Problems.Count(problem => problem.Severity == Severity.Warning);
        (Text Name, int Count)[] counts =
        [
            (new("Open items", "Не завершено пунктов"), result.Incomplete.Count),
            (new("Conditions", "Условий"), result.Conditions.Count),
            (new("Warnings", "Предупреждений"), warnings),
        ];
        foreach ((Text name, int count) in counts.Where(each => each.Count > 0))
        {
            yield return Text.Of($"{name}: {count}");
        }
    }

    private static TableRow Row(string mark, Problem problem, Language language)
    {
        RichText kind = problem.Severity.Word().In(language);
        RichText shown = problem.Severity == Severity.Error ? kind.Bold() : kind;
        return new TableRow([mark, problem.Cell?.ToString() ?? "", shown, problem.Message.In(language)]);
    }

    private static void WriteList(SheetWriter sheet, Text title, Column[] columns, TableRow[] rows)
    {
        if (rows.Length > 0)
        {
            sheet.Add(new Heading(1, sheet.Say(title)));
            sheet.Add(new Table([new(sheet.Say(Mark), 24, Align.Left), .. columns], rows));
        }
    }

    private void WriteVerdicts(SheetWriter sheet)
    {
        sheet.Add(new Heading(1, sheet.Say("Register of results", "Ведомость результатов")));
        if (fileProblems.HasErrors())
        {
            sheet.Paragraph(
                "The input has errors outside the members below: see “Problems in the input”.",
                "В исходных данных есть ошибки помимо перечисленных элементов: см. «Замечания к исходным данным».",
                Emphasis.Warning);
        }
        else if (problems.Any(item => item.Problem.Severity == Severity.Warning))
        {
            sheet.Paragraph(
                "There are warnings: see “Problems in the input”.",
                "Есть предупреждения: см. «Замечания к исходным данным».",
                Emphasis.Warning);
        }

        if (results.Count(result => result.IsIncomplete) is > 0 and int incomplete)
        {
            Text notice = Text.Of(
                $"Incomplete members: {incomplete}. They are not shown to pass: see “Open items”.",
                $"Расчёт не завершён для элементов: {incomplete}. Вывода по ним нет: см. «Что не завершено».");
            sheet.Paragraph(notice, Emphasis.Warning);
        }

        if (results.Count == 0)
        {
            sheet.Paragraph("No member was checked.", "Ни один элемент не проверен.", Emphasis.Warning);
            return;
        }

        Column[] columns =
        [
            sheet.Column("No.", "№", 9),
            new(sheet.Say(Mark), 28, Align.Left),
            sheet.Column("Verdict", "Результат", 30),
            sheet.Column("Utilization", "Использование", 22),
            sheet.Column("Governing check or reason", "Определяющая проверка или причина", 86, Align.Left),
        ];
        sheet.Add(new Table(columns, [.. results.Select((result, i) => Row(i + 1, result, sheet.Language))]));
    }

    private void WriteOpenItems(SheetWriter sheet)
    {
        Column[] columns =
        [
            sheet.Column("Cell", "Ячейка", 24, Align.Left),
            sheet.Column("What is open, and what would close it", "Что не завершено и что для этого нужно", 127, Align.Left),
        ];
        IEnumerable<TableRow> rows =
            from result in results
            from item in result.Incomplete
            let cell = item.Cell?.ToString() ?? ""
            select new TableRow([result.Mark, cell, item.Message.In(sheet.Language)], Outcome.Open);
        WriteList(sheet, new("Open items", "Что не завершено"), columns, [.. rows]);
    }

    /// <summary>A condition that several members share is stated once.</summary>
    private void WriteConditions(SheetWriter sheet)
    {
        Column column = sheet.Column("What the drawing must provide", "Что обеспечить в чертежах", 110, Align.Left);
        IEnumerable<TableRow> rows =
            from result in results
            from condition in result.Conditions
            group result.Mark by condition.Message.In(sheet.Language) into alike
            select new TableRow([string.Join(", ", alike), alike.Key]);
        WriteList(sheet, new("Conditions of the verdicts", "Условия, при которых верны выводы"), [column], [.. rows]);
    }

    private void WriteProblems(SheetWriter sheet)
    {
        Column[] columns =
        [
            sheet.Column("Cell", "Ячейка", 24, Align.Left),
            sheet.Column("Kind", "Вид", 24),
            sheet.Column("Problem", "Замечание", 103, Align.Left),
        ];
        TableRow[] rows = [.. problems.Select(item => Row(item.Mark, item.Problem, sheet.Language))];
        WriteList(sheet, new("Problems in the input", "Замечания к исходным данным"), columns, rows);
    }
}
