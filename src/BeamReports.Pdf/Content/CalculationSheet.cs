using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Pdf.Content.Beams;
using BeamReports.Pdf.Content.Torsion;
using BeamReports.Pdf.Report;

namespace BeamReports.Pdf.Content;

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
                return sheet.ToSheet(calculation.Result.Mark) with { Basis = DesignBasis.For(beam, language) };
            case TorsionCalculation block:
                TorsionSheet.Write(sheet, block);
                break;
            default:
                FrontPage.Open(sheet, calculation.Result, new Text("No calculation was made", "Расчёт не выполнен"));
                break;
        }

        return sheet.ToSheet(calculation.Result.Mark);
    }
}
