using BeamReports.Core;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Beams;
using BeamReports.Sheets.Common;
using BeamReports.Sheets.Diagrams;
using BeamReports.Sheets.Torsion;

namespace BeamReports.Sheets;

/// <summary>Chooses what a member's sheet says.</summary>
internal static class CalculationSheet
{
    // About as many as fill nine pages in the usual type.
    private const int ManySteps = 130;

    /// <summary>The blocks of a sheet, with its charts not yet drawn.</summary>
    public static IReadOnlyList<Block> Content(Calculation calculation, Language language) =>
        Written(calculation, language).ToSheet("").Blocks;

    public static Sheet Build(Calculation calculation, Language language)
    {
        Sheet sheet = Drawn(Written(calculation, language), calculation.Result.Mark);
        return calculation is BeamCalculation beam ? sheet with { Basis = DesignBasis.For(beam, language) } : sheet;
    }

    private static SheetWriter Written(Calculation calculation, Language language)
    {
        var sheet = new SheetWriter(language);
        switch (calculation)
        {
            case BeamCalculation beam:
                BeamSheet.Write(sheet, beam);
                break;
            case TorsionCalculation block:
                TorsionSheet.Write(sheet, block);
                break;
            default:
                FrontPage.Open(sheet, calculation.Result, new Text("No calculation was made", "Расчёт не выполнен"));
                break;
        }

        return sheet;
    }

    private static Sheet Drawn(SheetWriter sheet, string title)
    {
        Block Draw(Block block) => block is ChartFigure figure
            ? new Figure([ChartDrawing.Draw(figure.Chart, sheet.Language)], figure.Caption)
            : block;
        Block[] blocks = [.. sheet.ToSheet(title).Blocks.Select(Draw)];
        bool isLong = blocks.OfType<Step>().Count() > ManySteps;
        return new Sheet(title, blocks) { Typography = isLong ? Typography.Close : Typography.Usual };
    }
}
