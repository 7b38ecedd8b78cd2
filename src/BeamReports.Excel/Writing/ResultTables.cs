namespace BeamReports.Excel.Writing;

/// <summary>What each sheet of results.xlsx holds.</summary>
internal sealed class ResultTables(IReadOnlyList<MemberResult> results, Language language)
{
    private static readonly (string Name, Text Header)[] Values =
    [
        (ValueNames.DeflectionTotal, new("Deflection, all loads, mm", "Прогиб от всех нагрузок, мм")),
        (ValueNames.DeflectionLong, new("Deflection, long-term, mm", "Прогиб от длительных, мм")),
        (ValueNames.MomentMax, new("M max, kN·m", "M max, кН·м")),
        (ValueNames.MomentMin, new("M min, kN·m", "M min, кН·м")),
        (ValueNames.ShearMax, new("Q max, kN", "Q max, кН")),
        (ValueNames.TorsionStiffness, new("Torsional stiffness, kN·m²", "Жёсткость при кручении, кН·м²")),
    ];

    private (string, int) Mark => (Field.Mark.Name().In(language), 18);

    private (string, int) Utilization => (Say("Utilization", "Коэффициент использования"), 19);

    public OutputTable Register(IReadOnlyList<Problem> fileProblems)
    {
        (string Name, Text Header)[] shown = [.. Values.Where(value => results.Any(result => result.Values.ContainsKey(value.Name)))];
        IEnumerable<OutputCell[]> ofFile = fileProblems.Where(problem => problem.Severity == Severity.Error).Take(1).Select(problem => (OutputCell[])
            [Say("(the file)", "(файл)"), new(Say("input error", "ошибка"), null, Style.Doubtful), default, problem.Message.In(language)]);
        return new(
            Say("Register", "Ведомость"),
            [
                Mark, (Say("Verdict", "Итог"), 18), Utilization, (Say("Governing check or reason", "Определяющая проверка или причина"), 60),
                .. shown.Select(value => (value.Header.In(language), 17)), (Say("Problems", "Замечаний"), 15), (Field.Note.Name().In(language), 52),
            ],
            results.Select(result => (OutputCell[])
            [
                result.Mark, new(result.Verdict.In(language), null, StyleOf(result)), Share(result.Utilization), result.Reason().In(language),
                .. shown.Select(value => OutputCell.Of(result.Values.TryGetValue(value.Name, out double number) ? number : null)),
                OutputCell.Of(result.Problems.Count > 0 ? result.Problems.Count : null, Style.Whole), result.Note,
            ]).Concat(ofFile));
    }

    public OutputTable Checks() => new(
        Say("Checks", "Проверки"),
        [
            Mark, (Say("Check", "Проверка"), 60), (Say("Span", "Пролёт"), 11), (Say("x, m", "x, м"), 9), (Say("Demand", "Значение"), 14), (Say("Capacity", "Предел"), 14),
            (Say("Unit", "Ед."), 9), Utilization, (Say("Verdict", "Итог"), 18), (Say("Clause († its number is unconfirmed)", "Пункт норм († — номер не подтверждён)"), 40), ("id", 28),
        ],
        results.SelectMany(result => result.Checks.Select(check => (OutputCell[])
        [
            result.Mark, check.Name.In(language), OutputCell.Of(check.Span, Style.Whole), OutputCell.Of(check.X / Unit.M.Scale),
            Side(check.Demand, check), Side(check.Capacity, check), check.Unit.Symbol.In(language), Share(check.Utilization),
            Verdict(check.Passes), check.Clause.In(language), check.Id,
        ]).Concat(result.Failures.Select(failure => (OutputCell[])[result.Mark, failure.In(language), .. new OutputCell[6], Verdict(false)]))));

    /// <summary>Errors first, so that the list can be worked through from the top.</summary>
    public OutputTable Problems(IReadOnlyList<Problem> fileProblems) => new(
        Say("Problems", "Замечания"),
        [Mark, (Say("Severity", "Важность"), 20), (Say("Sheet", "Лист"), 16), (Say("Cell", "Ячейка"), 12), (Say("Problem", "Замечание"), 110)],
        Verdicts.AllProblems(fileProblems, results)
            .OrderByDescending(line => line.Problem.Severity)
            .Select(line => (OutputCell[])
            [
                line.Mark,
                new(line.Problem.Severity.Word().In(language), null, line.Problem.Severity == Severity.Error ? Style.Bad : Style.Doubtful),
                line.Problem.Cell?.Sheet, line.Problem.Cell?.Address, line.Problem.Message.In(language),
            ]));

    public OutputTable Advice() => new(
        Say("Advice", "Рекомендации"),
        [
            Mark, (Say("Advice, not part of the calculation: each row alone makes the beam pass", "Рекомендация, не часть расчёта: достаточно одной любой строки"), 80),
            (Say("What to type", "Что вписать"), 48), (Say("Utilization after it", "Использование после изменения"), 21), (Say("What did not help", "Что не помогло"), 80),
        ],
        results.SelectMany(result => result.Advice.Select(advice => (OutputCell[])
            [result.Mark, advice.Description.In(language), string.Join('\n', advice.Edits.Select(Describe)), Share(advice.Utilization)])
            .Concat(result.AdviceNote is null ? [] : [[result.Mark, .. new OutputCell[3], result.AdviceNote.In(language)]])));

    public OutputTable NotChecked() => new(
        Say("Not checked", "Не проверено"),
        [Mark, (Say("What was not checked", "Что не проверено"), 140)],
        results.SelectMany(result => result.NotChecked.Select(text => (OutputCell[])[result.Mark, text.In(language)])));

    private static Style StyleOf(MemberResult result) =>
        result.Status == Status.Fail ? Style.Bad : result.Status == Status.Pass && result.Checks.Count > 0 ? Style.Good : Style.Doubtful;

    /// <summary>With more decimals where two would make a failure read as 1.00.</summary>
    private static OutputCell Share(double? utilization) => OutputCell.Of(utilization, utilization is > 1 and < 1.005 ? Style.FiveDecimals : Style.TwoDecimals);

    private static OutputCell Side(double value, Check check) =>
        OutputCell.Of(value, check.Capacity < 0.1 ? Style.FiveDecimals : check.Capacity < 1 ? Style.ThreeDecimals : Style.TwoDecimals);

    private string Describe(CellEdit edit) => $"{edit.Column.In(language)} ({edit.Cell?.ToString() ?? Say("add the column", "добавьте столбец")}): {edit.Value}";

    private OutputCell Verdict(bool passes) => passes ? new(Say("passes", "проходит"), null, Style.Good) : new(Say("fails", "не проходит"), null, Style.Bad);

    private string Say(string english, string russian) => language == Language.Russian ? russian : english;
}
