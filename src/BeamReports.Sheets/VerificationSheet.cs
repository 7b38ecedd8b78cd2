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
        sheet.Add(new Heading(0, sheet.Say(Title) + $": {Product.Name} {Product.Version}"));
        sheet.Add(Banner(comparisons, sheet));
        sheet.Paragraph(
            "'Recomputed' marks a value that the source does not print, computed independently for its example. "
            + "Where a source is wrong or approximate, the difference is from the corrected value, and a numbered "
            + "note says why. The textbooks are quoted at second hand.",
            "«Пересчёт» — значение, которого нет в источнике и которое независимо вычислено для его примера. "
            + "Если в источнике ошибка или приближение, отклонение дано от исправленного значения, а причина — в "
            + "примечании. Учебники цитируются по вторичным источникам.");
        (string[] header, string[][] rows, string[] notes) = Cells(comparisons, language);
        double[] weights = [36, 46, 14, 19, 22, 21, 16, 14];
        Column ColumnOf(string name, int i) => new(name, weights[i], i < 2 ? Align.Left : Align.Centre);
        TableRow RowOf(string[] cells, int i) =>
            new([.. cells.Select(RichText.Markup)], comparisons[i].Agrees ? Outcome.Neutral : Outcome.Fail);

        sheet.Add(new Table([.. header.Select(ColumnOf)], [.. rows.Select(RowOf)]));
        sheet.Add(new Heading(1, sheet.Say("Known misprints and approximations", "Известные опечатки и приближения")));
        sheet.Add(new BulletList([.. notes.Select(note => (RichText)note)]));
        return sheet.ToSheet(Title.In(language));
    }

    /// <summary>The table and its notes as plain text. The manual holds the same.</summary>
    public static (string[] Header, string[][] Rows, string[] Notes) Cells(
        IReadOnlyList<Comparison> comparisons, Language language)
    {
        List<Text> remarks = [.. comparisons.Select(comparison => comparison.Remark).OfType<Text>().Distinct()];
        string Note(Text remark) => FormattableString.Invariant($"[{remarks.IndexOf(remark) + 1}]");
        string Number(double value) => Numbers.Format(value, language, Digits);
        string[] RowOf(Comparison comparison) =>
        [
            comparison.Source.In(language),
            comparison.Quantity.In(language),
            comparison.Unit.Symbol.In(language),
            Number(comparison.Published),
            comparison.Corrected is { } corrected ? $"{Number(corrected)} {Note(comparison.Remark!)}" : "",
            Numbers.Format(comparison.Computed, language, Digits - 1),
            Numbers.Fixed(100 * comparison.Difference, language, 3),
            Numbers.Format(100 * comparison.Tolerance, language),
        ];

        Text[] header =
        [
            new("Source", "Источник"), new("Quantity", "Величина"), new("Unit", "Ед."),
            new("Published", "В источнике"), new("Corrected", "Исправлено"), new("Computed", "Вычислено"),
            new("Difference, %", "Откл., %"), new("Allowed, %", "Допуск, %"),
        ];
        string[] notes =
        [
            .. remarks.Select(remark => $"{Note(remark)} {remark.In(language)}"),
            .. PublishedExamples.Errata.Select(erratum => erratum.In(language)),
        ];
        return ([.. header.Select(name => name.In(language))], [.. comparisons.Select(RowOf)], notes);
    }

    private static VerdictBanner Banner(IReadOnlyList<Comparison> comparisons, SheetWriter sheet)
    {
        int count = comparisons.Count;
        int wrong = comparisons.Count(comparison => !comparison.Agrees);
        Text word = wrong == 0 ? new("AGREES", "СОВПАДАЕТ") : new("DIFFERS", "РАСХОЖДЕНИЕ");
        Text detail = wrong == 0
            ? Text.Of(
                $"All values are within their tolerances: {count}.", $"Все значения в пределах допусков: {count}.")
            : Text.Of(
                $"Values outside their tolerances: {wrong} of {count}. Do not use this installation.",
                $"Значений вне допусков: {wrong} из {count}. Не пользуйтесь этой установкой программы.");
        return new VerdictBanner(wrong == 0 ? Outcome.Pass : Outcome.Fail, word.In(sheet.Language), sheet.Say(detail));
    }
}
