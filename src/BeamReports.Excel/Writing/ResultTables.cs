namespace BeamReports.Excel.Writing;

/// <summary>What each sheet of results.xlsx holds. The widths let each print on A4 at close to its full size.</summary>
internal sealed class ResultTables(IReadOnlyList<MemberResult> results, Language language)
{
    private static readonly (string Name, Text Header)[] Values =
    [
        (ValueNames.DeflectionTotal, new("Deflection, all loads, mm", "Прогиб от всех нагрузок, мм")),
        (ValueNames.DeflectionLong, new("Deflection, long-term, mm", "Прогиб от длительных, мм")),
        (ValueNames.MomentMax, new("M max, characteristic, kN·m", "M max, нормативный, кН·м")),
        (ValueNames.MomentMin, new("M min, characteristic, kN·m", "M min, нормативный, кН·м")),
        (ValueNames.ShearMax, new("Q max, characteristic, kN", "Q max, нормативная, кН")),
        (ValueNames.TorsionStiffness, new("Torsional stiffness, kN·m²", "Жёсткость при кручении, кН·м²")),
    ];

    private (string, int) Mark => (Field.Mark.Name().In(language), 14);

    private (string, int) Utilization => (Say("Utilization", "Коэффициент использования"), 15);

    private (string, int) VerdictColumn => (Say("Verdict", "Итог"), 15);

    /// <param name="sheets">The path of each member's calculation sheet; null where it has none.</param>
    public OutputTable Register(IReadOnlyList<Problem> fileProblems, IReadOnlyList<string?> sheets)
    {
        var shown = Values.Where(value => results.Any(result => result.Values.ContainsKey(value.Name))).ToArray();
        OutputCell[] RowOf(MemberResult result, int index) =>
        [
            sheets.ElementAtOrDefault(index) is { } path
                ? new OutputCell(result.Mark, null, CellLook.Link) { Link = path }
                : result.Mark,
            new(result.Verdict.In(language), null, LookOf(result)),
            Share(result.Utilization),
            Reason(result),
            .. shown.Select(value => OutputCell.Of(result.Values.TryGetValue(value.Name, out double n) ? n : null)),
            OutputCell.Of(result.Problems.Count > 0 ? result.Problems.Count : null, CellLook.Whole),
            result.Note,
        ];
        OutputCell[] RowOfFile(Problem problem) =>
        [
            Say("(the file)", "(файл)"),
            new(Say("input error", "ошибка"), null, CellLook.Doubtful),
            default,
            problem.Message.In(language),
        ];

        IEnumerable<Problem> firstError = fileProblems.Where(problem => problem.Severity == Severity.Error).Take(1);
        return new(
            Say("Register", "Ведомость"),
            [
                Mark, VerdictColumn, Utilization,
                (Say("Governing check or reason", "Определяющая проверка или причина"), 36),
                .. shown.Select(value => (value.Header.In(language), 15)),
                (Say("Problems", "Замечаний"), 11), (Field.Note.Name().In(language), 22),
            ],
            results.Select(RowOf).Concat(firstError.Select(RowOfFile)));
    }

    public OutputTable Checks()
    {
        OutputCell[] RowOf(MemberResult result, Check check) =>
        [
            result.Mark, check.Name.In(language), OutputCell.Of(check.Span, CellLook.Whole),
            OutputCell.Of(check.X / Unit.M.Scale), Side(check.Demand, check), Side(check.Capacity, check),
            check.Unit.Symbol.In(language), Share(check.Utilization), Verdict(check.Passes),
            check.Clause.In(language), check.Id, LoadsOf(check),
        ];
        OutputCell[] RowOfFailure(MemberResult result, Text failure) =>
            [result.Mark, failure.In(language), .. new OutputCell[6], Verdict(false)];

        return new(
            Say("Checks", "Проверки"),
            [
                Mark, (Say("Check", "Проверка"), 40), (Say("Span", "Пролёт"), 8), (Say("x, m", "x, м"), 8),
                (Say("Demand", "Значение"), 11), (Say("Capacity", "Предел"), 11), (Say("Unit", "Ед."), 7),
                Utilization, (Say("Verdict", "Итог"), 12),
                (Say("Clause († its number is unconfirmed)", "Пункт норм († — номер не подтверждён)"), 24),
                ("id", 22), (Say("Loads", "Нагрузки"), 13),
            ],
            results.SelectMany(result => result.Checks.Select(check => RowOf(result, check))
                .Concat(result.Failures.Select(failure => RowOfFailure(result, failure)))));
    }

    public OutputTable OpenItems() => new(
        Say("Open items", "Не завершено"),
        [
            Mark, (Say("What keeps the verdict incomplete", "Почему расчёт не завершён"), 100),
            (Say("Sheet", "Лист"), 14), (Say("Cell", "Ячейка"), 9), ("id", 25),
        ],
        results.SelectMany(result => result.Incomplete.Select(item => (OutputCell[])
        [
            new(result.Mark, null, CellLook.Doubtful), item.Message.In(language),
            item.Cell?.Sheet, item.Cell?.Address, item.Id,
        ])));

    public OutputTable Conditions() => new(
        Say("Conditions", "Условия"),
        [
            Mark, (Say("What the verdict assumes and the drawing must provide", "Что должен обеспечить чертёж"), 100),
            (Say("Value", "Значение"), 12), (Say("Unit", "Ед."), 8), ("id", 22),
        ],
        results.SelectMany(result => result.Conditions.Select(condition => (OutputCell[])
        [
            result.Mark, condition.Message.In(language), OutputCell.Of(condition.Value),
            condition.Unit.Symbol.In(language), condition.Id,
        ])));

    /// <summary>Errors first, so that the list can be worked through from the top.</summary>
    public OutputTable Problems(IReadOnlyList<Problem> fileProblems)
    {
        OutputCell[] RowOf(string mark, Problem problem)
        {
            CellLook look = problem.Severity == Severity.Error ? CellLook.Bad : CellLook.Doubtful;
            OutputCell severity = new(problem.Severity.Word().In(language), null, look);
            return [mark, severity, problem.Cell?.Sheet, problem.Cell?.Address, problem.Message.In(language)];
        }

        return new(
            Say("Problems", "Замечания"),
            [
                Mark, (Say("Severity", "Важность"), 16), (Say("Sheet", "Лист"), 16), (Say("Cell", "Ячейка"), 9),
                (Say("Problem", "Замечание"), 105),
            ],
            Verdicts.AllProblems(fileProblems, results)
                .OrderByDescending(line => line.Problem.Severity)
                .Select(line => RowOf(line.Mark, line.Problem)));
    }

    public OutputTable Advice()
    {
        IEnumerable<OutputCell[]> RowsOf(MemberResult result)
        {
            foreach (Advice advice in result.Advice)
            {
                string edits = string.Join('\n', advice.Edits.Select(Describe));
                yield return [result.Mark, advice.Description.In(language), edits, Share(advice.Utilization)];
            }

            if (result.AdviceNote is { } note)
            {
                yield return [result.Mark, .. new OutputCell[3], note.In(language)];
            }
        }

        string header = Say(
            "Advice, not part of the calculation: each row alone makes the beam pass",
            "Рекомендация, не часть расчёта: достаточно одной любой строки");
        return new(
            Say("Advice", "Рекомендации"),
            [
                Mark, (header, 52), (Say("What to type", "Что вписать"), 38),
                (Say("Utilization after it", "Использование после изменения"), 15),
                (Say("What did not help", "Что не помогло"), 50),
            ],
            results.SelectMany(RowsOf));
    }

    public OutputTable NotChecked() => new(
        Say("Not checked", "Не проверено"),
        [Mark, (Say("What was not checked", "Что не проверено"), 140)],
        results.SelectMany(result => result.NotChecked.Select(text => (OutputCell[])[result.Mark, text.In(language)])));

    private static CellLook LookOf(MemberResult result) => result switch
    {
        { Status: Status.Fail } => CellLook.Bad,
        { Status: Status.Pass, IsIncomplete: false, Checks.Count: > 0 } => CellLook.Good,
        _ => CellLook.Doubtful,
    };

    /// <summary>With more decimals where two would make a failure read as 1.00.</summary>
    private static OutputCell Share(double? utilization) =>
        OutputCell.Of(utilization, utilization is > 1 and < 1.005 ? CellLook.FiveDecimals : CellLook.TwoDecimals);

    private static OutputCell Side(double value, Check check) => OutputCell.Of(value, check.Capacity switch
    {
        < 0.1 => CellLook.FiveDecimals,
        < 1 => CellLook.ThreeDecimals,
        _ => CellLook.TwoDecimals,
    });

    /// <summary>With a line for what else the verdict depends on, which other sheets list.</summary>
    private string Reason(MemberResult result)
    {
        int open = result.Incomplete.Count, conditions = result.Conditions.Count;
        bool isScopeUntold = result.Scope is not null && result.Verdict == result.VerdictWord;
        string?[] lines =
        [
            result.Reason().In(language),
            open > 0 ? Say($"Open items: {open}", $"Не завершено: {open}") : null,
            conditions > 0 ? Say($"Conditions: {conditions}", $"Условий: {conditions}") : null,
            isScopeUntold ? $"{Field.Scope.Name().In(language)}: {result.Scope!.In(language)}" : null,
        ];
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    private string? LoadsOf(Check check) => check.Id.Split('.')[0] switch
    {
        "deflection" or "crack" => Say("characteristic", "нормативные"),
        "strength" or "stability" or "anchorage" => Say("design", "расчётные"),
        _ => null,
    };

    private string Describe(CellEdit edit)
    {
        string place = edit.Cell?.ToString() ?? Say("add the column", "добавьте столбец");
        return $"{edit.Column.In(language)} ({place}): {edit.Shown.In(language)}";
    }

    private OutputCell Verdict(bool passes) => passes
        ? new(Say("passes", "проходит"), null, CellLook.Good)
        : new(Say("fails", "не проходит"), null, CellLook.Bad);

    private string Say(string english, string russian) => language == Language.Russian ? russian : english;
}
