using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Pdf.Report;

namespace BeamReports.Pdf.Content;

/// <summary>Chooses what a member's sheet says.</summary>
internal static class CalculationSheet
{
    public static Sheet Build(Calculation calculation, Language language)
    {
        var sheet = new SheetWriter(language);
        sheet.Add(new Heading(0, calculation.Result.Mark));
        sheet.Add(new BulletList([.. calculation.Result.Problems.Select(problem => (RichText)problem.Message.In(language))]));
        return sheet.ToSheet(calculation.Result.Mark);
    }
}
