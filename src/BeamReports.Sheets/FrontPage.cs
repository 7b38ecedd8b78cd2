using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets;

/// <summary>What a reader sees at a glance: the verdict, its reasons, the checks, and what was not checked.</summary>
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

        Outcome outcome = result.Status != Status.Pass ? Outcome.Fail : result.Checks.Count > 0 ? Outcome.Pass : Outcome.Neutral;
        sheet.Add(new VerdictBanner(outcome, result.Verdict.In(language).ToUpperInvariant(), Summary(result, language).In(language)));
        foreach (Problem problem in result.Problems.OrderByDescending(problem => problem.Severity))
        {
            Text kind = problem.Severity == Severity.Error ? new("Error", "Ошибка") : new("Warning", "Внимание");
            RichText lead = problem.Cell is null ? $"{kind.In(language)}. " : $"{kind.In(language)} ({problem.Cell}). ";
            sheet.Add(new Paragraph(lead.Bold() + problem.Message.In(language), Emphasis.Warning));
        }

        if (result.Checks.Count > 0)
        {
            Checks(sheet, result);
        }
    }

    public static void NotChecked(SheetWriter sheet, MemberResult result)
    {
        sheet.Add(new Heading(2, sheet.Say("Not checked", "Не проверено")));
        sheet.Add(new BulletList([.. result.NotChecked.Select(item => (RichText)item.In(sheet.Language))], Emphasis.Note));
    }

    private static Text Summary(MemberResult result, Language language)
    {
        if (result.Status == Status.Error)
        {
            return new("This member could not be checked. Correct the errors below and run again.", "Элемент не проверен. Исправьте указанные ниже ошибки и повторите расчёт.");
        }

        if (result.Governing is not { } governing)
        {
            return result.Failures.Count > 0
                ? Text.Join(" ", result.Failures)
                : new("The values are computed, but none was held against a limit.", "Величины вычислены, но ни одна не сравнивалась с пределом.");
        }

        string utilization = Numbers.Utilization(governing.Utilization, language);
        Text warnings = result.Problems.Count > 0 ? new(" See the warnings below.", " См. предупреждения ниже.") : Text.Same("");
        return Text.Of($"Largest utilization {utilization}. {result.Reason()}.{warnings}", $"Наибольшее использование {utilization}. {result.Reason()}.{warnings}");
    }

    /// <summary>The worst of each kind. The section on deflection lists every span.</summary>
    private static void Checks(SheetWriter sheet, MemberResult result)
    {
        RichText Amount(double value, Unit unit) => RichText.Markup(unit.Show(unit.ToModel(value), sheet.Language));
        TableRow Row(Check check) => new(
            [
                sheet.Say(check.Name), check.X is { } x ? sheet.Number(Math.Round(x), Unit.M) : "—",
                Amount(check.Demand, check.Unit), Amount(check.Capacity, check.Unit), .. Standing.Cells(sheet, check), check.Clause.In(sheet.Language),
            ],
            check.Passes ? Outcome.Neutral : Outcome.Fail);

        sheet.Add(new Table(
            [
                sheet.Column("Check", "Проверка", 63, Align.Left), sheet.Column("x", Unit.M, 11), sheet.Column("Demand", "Значение", 20),
                sheet.Column("Limit", "Предел", 20), .. Standing.Columns(sheet), sheet.Column("Clause", "Норма", 36, Align.Left),
            ],
            [.. result.Checks.GroupBy(check => check.Name).Select(alike => Row(alike.MaxBy(check => check.Severity)!))]));
    }
}
