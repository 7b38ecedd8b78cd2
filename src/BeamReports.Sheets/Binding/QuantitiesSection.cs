using BeamReports.Core;
using BeamReports.Core.Quantities;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Binding;

/// <summary>The materials of a run, with what the figures leave out.</summary>
internal static class QuantitiesSection
{
    public static IReadOnlyList<Block> Blocks(IReadOnlyList<MemberResult> results, Language language)
    {
        var bill = Bill.Of(results);
        if (bill.Lines.Count == 0)
        {
            return [];
        }

        RichText Amount(double? value, int decimals) =>
            value is > 0 ? Numbers.Fixed(value.Value, language, decimals) : "";
        RichText[] RowOf(MaterialLine line) =>
        [
            line.Item.Name.In(language),
            line.Item.Grade,
            Amount(line.Metres, 1),
            Amount(line.Kilograms, 1),
            Amount(line.CubicMetres, 2),
        ];

        var sheet = new SheetWriter(language);
        Column[] columns =
        [
            sheet.Column("Item", "Наименование", 75, Align.Left),
            sheet.Column("Class or grade", "Класс или марка", 28),
            sheet.Column("Length, m", "Длина, м", 24, Align.Right),
            sheet.Column("Mass, kg", "Масса, кг", 24, Align.Right),
            sheet.Column("Volume, m³", "Объём, м³", 24, Align.Right),
        ];
        RichText[] total =
            [sheet.Say("Total", "Всего"), "", "", Amount(bill.Kilograms, 1), Amount(bill.CubicMetres, 2)];
        sheet.Add(new Heading(1, sheet.Say("Quantities", "Расход материалов")));
        sheet.Table(null, columns, [.. bill.Lines.Select(RowOf), [.. total.Select(cell => cell.Bold())]]);
        sheet.Paragraph(Text.Join(" ", bill.Notes), Emphasis.Note);
        return sheet.ToSheet("").Blocks;
    }
}
