using BeamReports.Core.Formulas;
using BeamReports.Core.Report;

namespace BeamReports.Core.Steps;

/// <summary>Figures taken from the standards, each with its symbol and its table.</summary>
internal sealed class FiguresTable(SheetWriter sheet)
{
    private readonly List<RichText[]> rows = [];

    public Term Add(Text meaning, string symbol, double value, Unit unit, Text source)
    {
        RichText shown = RichText.Markup(unit.Show(value, sheet.Language, digits: 6));
        rows.Add([sheet.Say(meaning), RichText.Symbol(symbol), shown, source.In(sheet.Language)]);
        return Term.Of(symbol, value, unit);
    }

    public void Write(Text? caption) => sheet.Table(
        caption,
        [
            sheet.Column("Quantity", "Величина", 92, Align.Left),
            sheet.Column("Symbol", "Обозначение", 21),
            sheet.Column("Value", "Значение", 26),
            sheet.Column("Source", "Источник", 36, Align.Left),
        ],
        rows);
}
