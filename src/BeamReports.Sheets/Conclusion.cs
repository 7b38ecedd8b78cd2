using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets;

/// <summary>The end of a sheet: its verdict in a sentence and, set apart, what would pass.</summary>
internal static class Conclusion
{
    public static void Write(SheetWriter sheet, MemberResult result)
    {
        sheet.Section("Conclusion", "Вывод");
        if (result.Status == Status.Fail)
        {
            sheet.Add(new Paragraph(sheet.Say("The member does NOT pass:", "Элемент НЕ проходит проверку:").Bold()));
            IEnumerable<Text> reasons = result.Failures.Concat(result.Checks.Where(check => !check.Passes).Select(check => Exceeded(result, check, sheet.Language)));
            sheet.Add(new BulletList([.. reasons.Select(reason => (RichText)reason.In(sheet.Language))]));
        }
        else if (result.Utilization is { } largest)
        {
            string utilization = Numbers.Utilization(largest, sheet.Language);
            sheet.Add(new Paragraph(sheet.Say(Text.Of(
                $"Every check made is satisfied; the largest utilization is {utilization}.",
                $"Все выполненные проверки удовлетворены; наибольшее использование {utilization}.")).Bold()));
        }
        else
        {
            sheet.Paragraph("Nothing was checked against a limit.", "Сравнение с пределами не выполнялось.");
        }

        sheet.Paragraph("The verdict does not cover what the first page lists as not checked.", "Вывод не относится к тому, что указано на первом листе как непроверенное.");
        if (result.Advice.Count > 0 || result.AdviceNote is not null)
        {
            Advice(sheet, result);
        }
    }

    private static Text Exceeded(MemberResult result, Check check, Language language)
    {
        string utilization = Numbers.Utilization(check.Utilization, language);
        return Text.Of($"{result.NameOf(check)}: utilization {utilization}.", $"{result.NameOf(check)}: использование {utilization}.");
    }

    private static void Advice(SheetWriter sheet, MemberResult result)
    {
        sheet.Add(new Heading(1, sheet.Say("Advice: what would pass (not part of the calculation)", "Рекомендации: что пройдёт (не являются частью расчёта)")));
        if (result.Advice.Count > 0)
        {
            sheet.Paragraph(
                "Any one of these changes is enough: the full check was run on each. Enter the one you choose in the workbook, and sign that sheet instead.",
                "Достаточно любого одного изменения: для каждого выполнена полная проверка. Внесите выбранное в книгу и подписывайте новый расчёт.");
            sheet.Table(
                null,
                [sheet.Column("Change", "Изменение", 90, Align.Left), sheet.Column("What to enter", "Что ввести", 58, Align.Left), sheet.Column("Utilization", "Использование", 27)],
                result.Advice.Select(RichText[] (advice) =>
                [
                    advice.Description.In(sheet.Language),
                    string.Join("; ", advice.Edits.Select(edit => $"{edit.Cell?.ToString() ?? edit.Column.In(sheet.Language)}: {edit.Value}")),
                    Numbers.Utilization(advice.Utilization, sheet.Language),
                ]));
        }

        if (result.AdviceNote is { } note)
        {
            sheet.Paragraph(note, Emphasis.Note);
        }
    }
}
