using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;
using BeamReports.Core.Verification;

namespace BeamReports.Sheets;

/// <summary>The verification report: each published example beside what the installed program computes.</summary>
internal static class VerificationSheet
{
    private const int Digits = 6;

    private static readonly Text Title = new("Verification report", "Отчёт о верификации");

    public static Sheet Build(IReadOnlyList<Comparison> comparisons, Language language)
    {
        var sheet = new SheetWriter(language);
        int wrong = comparisons.Count(comparison => !comparison.Agrees);
        sheet.Add(new Heading(0, sheet.Say(Title) + $": {Product.Name} {Product.Version}"));
        sheet.Add(wrong == 0
            ? new VerdictBanner(Outcome.Pass, sheet.Say("AGREES", "СОВПАДАЕТ").ToString(), sheet.Say(Text.Of($"All values are within their tolerances: {comparisons.Count}.", $"Все значения в пределах допусков: {comparisons.Count}.")))
            : new VerdictBanner(Outcome.Fail, sheet.Say("DIFFERS", "РАСХОЖДЕНИЕ").ToString(), sheet.Say(Text.Of(
                $"Values outside their tolerances: {wrong} of {comparisons.Count}. Do not use this installation.", $"Значений вне допусков: {wrong} из {comparisons.Count}. Не пользуйтесь этой установкой программы."))));
        sheet.Paragraph(
            "'Recomputed' marks a value that the source does not print, computed independently for its example. Where a source is wrong or approximate, the difference is from the corrected value, and a numbered note says why. The textbooks are quoted at second hand.",
            "«Пересчёт» — значение, которого нет в источнике и которое независимо вычислено для его примера. Если в источнике ошибка или приближение, отклонение дано от исправленного значения, а причина — в примечании. Учебники цитируются по вторичным источникам.");
        (string[] header, string[][] rows, string[] notes) = Cells(comparisons, language);
        double[] weights = [36, 46, 14, 19, 22, 21, 16, 14];
        sheet.Add(new Table(
            [.. header.Select((name, i) => new Column(name, weights[i], i < 2 ? Align.Left : Align.Centre))],
            [.. rows.Select((cells, i) => new TableRow([.. cells.Select(RichText.Markup)], comparisons[i].Agrees ? Outcome.Neutral : Outcome.Fail))]));
        sheet.Add(new Heading(1, sheet.Say("Known misprints and approximations", "Известные опечатки и приближения")));
        sheet.Add(new BulletList([.. notes.Select(note => (RichText)note)]));
        return sheet.ToSheet(Title.In(language));
    }

    /// <summary>The table and its notes as plain text. The manual holds the same.</summary>
    public static (string[] Header, string[][] Rows, string[] Notes) Cells(IReadOnlyList<Comparison> comparisons, Language language)
    {
        List<Text> remarks = [.. comparisons.Select(comparison => comparison.Remark).OfType<Text>().Distinct()];
        string Note(Text remark) => FormattableString.Invariant($"[{remarks.IndexOf(remark) + 1}]");
        string Number(double value) => Numbers.Format(value, language, Digits);
        Text[] header =
        [
            new("Source", "Источник"), new("Quantity", "Величина"), new("Unit", "Ед."), new("Published", "В источнике"), new("Corrected", "Исправлено"),
            new("Computed", "Вычислено"), new("Difference, %", "Откл., %"), new("Allowed, %", "Допуск, %"),
        ];
        return (
            [.. header.Select(name => name.In(language))],
            [
                .. comparisons.Select(string[] (c) =>
                [
                    c.Source.In(language), c.Quantity.In(language), c.Unit.Symbol.In(language), Number(c.Published), c.Corrected is { } corrected ? $"{Number(corrected)} {Note(c.Remark!)}" : "",
                    Numbers.Format(c.Computed, language, Digits - 1), Numbers.Fixed(100 * c.Difference, language, 3), Numbers.Format(100 * c.Tolerance, language),
                ]),
            ],
            [.. remarks.Select(remark => $"{Note(remark)} {remark.In(language)}"), .. PublishedExamples.Errata.Select(erratum => erratum.In(language))]);
    }
}
