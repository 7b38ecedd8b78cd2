using BeamReports.Core.Quantities;

namespace BeamReports.Excel.Writing;

/// <summary>The sheets of results.xlsx that list materials.</summary>
internal sealed class QuantityTables(IReadOnlyList<MemberResult> results, Language language)
{
    private (string, int)[] Columns =>
    [
        (Say("Item", "Наименование"), 70), (Say("Class or grade", "Класс или марка"), 14),
        (Say("Length, m", "Длина, м"), 14), (Say("Mass, kg", "Масса, кг"), 14), (Say("Volume, m³", "Объём, м³"), 14),
    ];

    public OutputTable Totals()
    {
        var bill = Bill.Of(results);
        OutputCell[] total =
        [
            new(Say("Total", "Всего"), null, CellLook.Header), default, default,
            OutputCell.Of(bill.Kilograms), OutputCell.Of(bill.CubicMetres),
        ];
        IEnumerable<OutputCell[]> notes = bill.Notes.Select(note => new OutputCell[] { note.In(language) });
        return new(Say("Quantities", "Расход"), Columns, [.. bill.Lines.Select(RowOf), total, .. notes]);
    }

    public OutputTable ByMember() => new(
        Say("Quantities by mark", "Расход по маркам"),
        [(Field.Mark.Name().In(language), 14), .. Columns],
        results.SelectMany(result => result.Materials.Select(line => (OutputCell[])[result.Mark, .. RowOf(line)])));

    private OutputCell[] RowOf(MaterialLine line) =>
    [
        line.Item.Name.In(language), line.Item.Grade,
        OutputCell.Of(line.Metres), OutputCell.Of(line.Kilograms), OutputCell.Of(line.CubicMetres),
    ];

    private string Say(string english, string russian) => language == Language.Russian ? russian : english;
}
