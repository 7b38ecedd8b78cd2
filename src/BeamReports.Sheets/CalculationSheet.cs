using BeamReports.Core;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Beams;
using BeamReports.Sheets.Diagrams;
using BeamReports.Sheets.Torsion;

namespace BeamReports.Sheets;

/// <summary>Chooses what a member's sheet says.</summary>
internal static class CalculationSheet
{
    public static Sheet Build(Calculation calculation, Language language)
    {
        var sheet = new SheetWriter(language);
        switch (calculation)
        {
            case BeamCalculation beam:
                BeamSheet.Write(sheet, beam);
                return Drawn(sheet, beam.Result.Mark) with { Basis = DesignBasis.For(beam, language) };
            case TorsionCalculation block:
                TorsionSheet.Write(sheet, block);
                break;
            default:
                FrontPage.Open(sheet, calculation.Result, new Text("No calculation was made", "Расчёт не выполнен"));
                break;
        }

        return Drawn(sheet, calculation.Result.Mark);
    }

    private static Sheet Drawn(SheetWriter sheet, string title)
    {
        Block Draw(Block block) => block is ChartFigure figure
            ? new Figure([ChartDrawing.Draw(figure.Chart, sheet.Language)], figure.Caption)
            : block;
        return new Sheet(title, [.. sheet.ToSheet(title).Blocks.Select(Draw)]);
    }
}
