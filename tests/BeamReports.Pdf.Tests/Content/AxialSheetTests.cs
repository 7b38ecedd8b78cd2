using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Report;
using BeamReports.Sheets;
using BeamReports.Tests;

namespace BeamReports.Pdf.Tests.Content;

public class AxialSheetTests
{
    public static TheoryData<int> Seeds => RandomBeams.Seeds(48);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_calculator_redoes_the_steps_of_any_beam_with_an_axial_force(int seed)
    {
        Calculation calculation = BeamCheck.Run(RandomAxialBeams.Any(seed));
        Step[] steps = [.. CalculationSheet.Build(calculation, (Language)(seed / 4 % 2)).Blocks.OfType<Step>()];

        Assert.NotEmpty(steps);
        Assert.All(steps, step =>
        {
            (double redone, double printed) = Calculator.Redo(step) ?? default;
            Near.Equal(printed, redone, 0.002);
        });
    }
}
