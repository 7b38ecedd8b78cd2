using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets;

/// <summary>The codes, the signs and every reading of the codes that a sheet may rely on.</summary>
internal static class DesignBasis
{
    public static readonly Text Caveat = new(
        "Their rules and figures were taken from secondary sources and not compared with the printed codes; † "
        + "marks an unconfirmed clause number.",
        "Правила и числовые данные взяты из вторичных источников и с официальным изданием не сверялись; знаком † "
        + "отмечен неподтверждённый номер пункта.");

    private static readonly Text Conventions = new(
        "x runs from the left end. Loads and deflections are positive down, "
        + "reactions up, an applied moment clockwise, and a bending moment when it sags. A formula's numbers are "
        + "in consistent units: kN and m, or N and mm with their powers of ten. Where the codes are silent or "
        + "their sources differ, they are read as follows:",
        "Ось x идёт от левого конца. Положительны нагрузки и прогибы "
        + "вниз, реакции вверх, внешний момент по часовой стрелке, изгибающий момент при растяжении низа. Числа в "
        + "формуле даны в согласованных единицах: кН и м либо Н и мм с множителями. Там, где нормы молчат или "
        + "источники расходятся, принято:");

    private static Text Sources => Text.Join(". ", [Text.Join(", ", Product.Codes), Caveat]);

    /// <summary>The codes and the standing of their rules, in one paragraph.</summary>
    public static IReadOnlyList<Block> Brief(Language language)
    {
        Text readings = new(
            "The full sheet states how the codes are read where they are silent.",
            "Принятые толкования норм перечислены в полном расчёте.");
        return [new Paragraph(RichText.Markup(Text.Join(" ", [Sources, readings]).In(language)), Emphasis.Note)];
    }

    /// <summary>The whole basis with its heading, for a volume.</summary>
    public static IReadOnlyList<Block> Whole(Language language) =>
        Blocks(ReadingsOf(Modules.All), language, Emphasis.Normal);

    public static IReadOnlyList<Block> For(BeamCalculation calculation, Language language)
    {
        IEnumerable<Reading> readings = ReadingsOf(calculation.Runs.Select(run => run.Module));
        return Blocks(readings.Where(reading => reading.Applies(calculation.Analysed)), language, Emphasis.Note);
    }

    private static IEnumerable<Reading> ReadingsOf(IEnumerable<CheckModule> modules) =>
        AnalysisReadings.All.Concat(modules.SelectMany(module => module.Readings));

    private static Block[] Blocks(IEnumerable<Reading> readings, Language language, Emphasis emphasis)
    {
        var sheet = new SheetWriter(language);
        return
        [
            new Heading(1, sheet.Say("Basis of design", "Основания расчёта")),
            new Paragraph(sheet.Say(Text.Join(" ", [Sources, Conventions])), emphasis),
            new BulletList([.. readings.Select(reading => reading.Text).Distinct().Select(sheet.Say)], emphasis),
        ];
    }
}
