using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Common;

/// <summary>The end of a sheet: its verdict in a sentence and, set apart, what would pass.</summary>
internal static class Conclusion
{
    public static void Write(SheetWriter sheet, MemberResult result)
    {
        sheet.Section("Conclusion", "Вывод");
        if (result.Status == Status.Fail)
        {
            IEnumerable<Check> failed = result.Checks.Where(check => !check.Passes);
            IEnumerable<Text> reasons = result.Failures.Concat(failed.Select(check => Exceeded(sheet, result, check)));
            List(sheet, new("The member does NOT pass:", "Элемент НЕ проходит проверку:"), reasons);
        }
        else if (!result.IsIncomplete)
        {
            sheet.Add(new Paragraph(sheet.Say(Satisfied(result, sheet.Language)).Bold()));
        }

        if (result.Incomplete.Count > 0)
        {
            Text lead = new("The calculation is NOT complete:", "Расчёт НЕ завершён:");
            List(sheet, lead, result.Incomplete.Select(item => item.Message));
        }

        if (result.Conditions.Count > 0)
        {
            sheet.Paragraph(
                "The verdict holds on the conditions of the first page, and leaves out what it lists as not checked.",
                "Вывод верен при условиях первого листа и не относится к тому, что указано там как непроверенное.");
        }
        else
        {
            sheet.Paragraph(
                "The verdict does not cover what the first page lists as not checked.",
                "Вывод не относится к тому, что указано на первом листе как непроверенное.");
        }

        if (result.Advice.Count > 0 || result.AdviceNote is not null)
        {
            Advice(sheet, result);
        }
    }

    private static void List(SheetWriter sheet, Text lead, IEnumerable<Text> items)
    {
        sheet.Add(new Paragraph(sheet.Say(lead).Bold()));
        sheet.Add(new BulletList([.. items.Select(item => (RichText)item.In(sheet.Language))]));
    }

    private static Text Satisfied(MemberResult result, Language language)
    {
        if (result.Utilization is not { } largest)
        {
            return new("Nothing was checked against a limit.", "Сравнение с пределами не выполнялось.");
        }

        string utilization = Numbers.Utilization(largest, language);
        Text scope = result.Scope is null ? Text.Same("") : Text.Of($" ({result.Scope})");
        return Text.Of(
            $"Every check made{scope} is satisfied; the largest utilization is {utilization}.",
            $"Все выполненные проверки{scope} удовлетворены; наибольшее использование {utilization}.");
    }

    private static Text Exceeded(SheetWriter sheet, MemberResult result, Check check)
    {
        string utilization = Numbers.Utilization(check.Utilization, sheet.Language);
        Text name = result.NameOf(check);
        return Text.Of($"{name}: utilization {utilization}.", $"{name}: использование {utilization}.");
    }

    private static void Advice(SheetWriter sheet, MemberResult result)
    {
        Language language = sheet.Language;
        RichText title = sheet.Say(
            "Advice: what would pass (not part of the calculation)",
            "Рекомендации: что пройдёт (не являются частью расчёта)");
        sheet.Add(new Heading(1, title));
        if (result.Advice.Count > 0)
        {
            sheet.Paragraph(
                "Any one of these changes is enough: the full check was run on each. Enter the one you choose in "
                + "the workbook, and sign that sheet instead.",
                "Достаточно любого одного изменения: для каждого выполнена полная проверка. Внесите выбранное в "
                + "книгу и подписывайте новый расчёт.");
            Column[] columns =
            [
                sheet.Column("Change", "Изменение", 90, Align.Left),
                sheet.Column("What to enter", "Что ввести", 58, Align.Left),
                sheet.Column("Utilization", "Использование", 27),
            ];
            string Entry(CellEdit edit) =>
                $"{edit.Cell?.ToString() ?? edit.Column.In(language)}: {edit.Shown.In(language)}";
            sheet.Table(null, columns, result.Advice.Select(RichText[] (advice) =>
            [
                advice.Description.In(language),
                string.Join("; ", advice.Edits.Select(Entry)),
                Numbers.Utilization(advice.Utilization, language),
            ]));
        }

        if (result.AdviceNote is { } note)
        {
            sheet.Paragraph(note, Emphasis.Note);
        }
    }
}
