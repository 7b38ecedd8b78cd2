using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Common;

/// <summary>What a reader sees at a glance: the verdict, what is open, the conditions, and the checks.</summary>
internal static class FrontPage
{
    public static void Open(SheetWriter sheet, MemberResult result, Text subject)
    {
        Language language = sheet.Language;
        sheet.Add(new Heading(0, $"{result.Mark}. " + sheet.Say(subject)));
        if (!string.IsNullOrWhiteSpace(result.Note))
        {
            sheet.Add(new Paragraph(result.Note));
        }

        string word = result.VerdictWord.In(language).ToUpperInvariant();
        sheet.Add(new VerdictBanner(OutcomeOf(result), word, Summary(result, language).In(language)));
        foreach (Problem problem in result.Problems.OrderByDescending(problem => problem.Severity))
        {
            Text kind = problem.Severity == Severity.Error ? new("Error", "Ошибка") : new("Warning", "Внимание");
            Notice(sheet, kind, problem.Cell, problem.Message);
        }

        foreach (OpenItem item in result.Incomplete)
        {
            Text kind = item.Id == OpenItem.Input ? new("Not read", "Не прочитано") : new("Open", "Не завершено");
            Notice(sheet, kind, item.Cell, item.Message);
        }

        if (result.Checks.Count > 0)
        {
            Checks(sheet, result);
        }

        if (result.Conditions.Count > 0)
        {
            RichText title = sheet.Say("The verdict holds on these conditions", "Условия, при которых верен вывод");
            sheet.Add(new Heading(2, title));
            sheet.Add(new BulletList([.. result.Conditions.Select(each => (RichText)each.Message.In(language))]));
        }
    }

    /// <summary>One paragraph, so that the first page has room for what is open and for the conditions.</summary>
    public static void NotChecked(SheetWriter sheet, MemberResult result)
    {
        IEnumerable<string> items = result.NotChecked.Select(item => item.In(sheet.Language).TrimEnd('.') + ".");
        RichText lead = sheet.Say("Not checked. ", "Не проверено. ").Bold();
        sheet.Add(new Paragraph(lead + string.Join(' ', items), Emphasis.Note));
    }

    private static Outcome OutcomeOf(MemberResult result) => result switch
    {
        { Status: not Status.Pass } => Outcome.Fail,
        { IsIncomplete: true } => Outcome.Open,
        { Checks.Count: 0 } => Outcome.Neutral,
        _ => Outcome.Pass,
    };

    private static void Notice(SheetWriter sheet, Text kind, CellRef? cell, Text message)
    {
        RichText lead = cell is null ? $"{kind.In(sheet.Language)}. " : $"{kind.In(sheet.Language)} ({cell}). ";
        sheet.Add(new Paragraph(lead.Bold() + message.In(sheet.Language), Emphasis.Warning));
    }

    private static Text Summary(MemberResult result, Language language)
    {
        if (result.Status == Status.Error)
        {
            return new(
                "This member could not be checked. Correct the errors below and run again.",
                "Элемент не проверен. Исправьте указанные ниже ошибки и повторите расчёт.");
        }

        List<Text> sentences = [];
        if (result.IsIncomplete)
        {
            sentences.Add(new(
                "No check made fails, but the items below are open.",
                "Выполненные проверки удовлетворены, но пункты ниже не закрыты."));
        }

        sentences.Add(Figures(result, language));
        if (result.Scope is { } scope)
        {
            sentences.Add(Text.Of($"Scope: {scope}.", $"Объём проверки: {scope}."));
        }

        if (result.Conditions.Count > 0 && result.Status == Status.Pass)
        {
            sentences.Add(new("Conditions apply.", "Вывод верен при условиях ниже."));
        }

        if (result.Problems.Count > 0)
        {
            sentences.Add(new("See the warnings below.", "См. предупреждения ниже."));
        }

        return Text.Join(" ", sentences);
    }

    private static Text Figures(MemberResult result, Language language)
    {
        if (result.Failures.Count > 0)
        {
            return Text.Join(" ", result.Failures);
        }

        if (result.Governing is not { } governing)
        {
            return new(
                "The values are computed, but none was held against a limit.",
                "Величины вычислены, но ни одна не сравнивалась с пределом.");
        }

        string utilization = Numbers.Utilization(governing.Utilization, language);
        Text name = result.NameOf(governing);
        return Text.Of($"Largest utilization {utilization}. {name}.", $"Наибольшее использование {utilization}. {name}.");
    }

    /// <summary>The worst of each kind. The section on deflection lists every span.</summary>
    private static void Checks(SheetWriter sheet, MemberResult result)
    {
        RichText Amount(double value, Unit unit) => RichText.Markup(unit.Show(unit.ToModel(value), sheet.Language));
        TableRow Row(Check check) => new(
            [
                sheet.Say(check.Name),
                check.X is { } x ? sheet.Number(Math.Round(x), Unit.M) : "—",
                Amount(check.Demand, check.Unit),
                Amount(check.Capacity, check.Unit),
                .. Standing.Cells(sheet, check),
                check.Clause.In(sheet.Language),
            ],
            check.Passes ? Outcome.Neutral : Outcome.Fail);

        Column[] columns =
        [
            sheet.Column("Check", "Проверка", 63, Align.Left),
            sheet.Column("x", Unit.M, 11),
            sheet.Column("Demand", "Значение", 20),
            sheet.Column("Limit", "Предел", 20),
            .. Standing.Columns(sheet),
            sheet.Column("Clause", "Норма", 36, Align.Left),
        ];
        IEnumerable<IGrouping<Text, Check>> kinds = result.Checks.GroupBy(check => check.Name);
        sheet.Add(new Table(columns, [.. kinds.Select(alike => Row(alike.MaxBy(check => check.Severity)!))]));
    }
}
