using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Sheets;
using BeamReports.Sheets.Diagrams;
using BeamReports.Tests;

namespace BeamReports.Pdf.Tests.Content;

public class SteelSheetTests
{
    private static readonly Bracing?[] Bracings =
        [null, Bracing.None, Bracing.Every(600), Bracing.Every(2000), Bracing.Deck];

    public static TheoryData<int> Seeds => RandomBeams.Seeds(80);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_calculator_redoes_the_steps_of_any_steel_beam(int seed)
    {
        Bracing? bracing = Bracings[seed % Bracings.Length];
        Redo(SteelBeams.Any(seed) with { Bracing = bracing, BottomBracing = bracing }, (Language)(seed % 2));
    }

    [Fact]
    public void And_those_of_a_beam_that_yields_between_restraints()
    {
        Beam beam = SteelBeams.Welded(432, 8, 200, 16, 2000) with
        {
            Loads = [SampleBeams.Force(1000, 600e3)],
            Plastic = true,
            Bracing = Bracing.Every(500),
            Stiffeners = Stiffeners.Every(800),
        };

        Assert.Contains(Redo(beam, Language.English), step => step.Clause == "SP 16, 8.4.6");
    }

    [Fact]
    public void And_those_of_a_prestressed_beam_in_tension()
    {
        Load tension = new(LoadCase.Permanent, LoadType.Axial, -1e5);
        Beam beam = SampleBeams.Prestressed with { Loads = [tension], ServiceFactor = 1.1, Bracing = Bracing.None };

        Assert.Contains(Redo(beam, Language.English), step => step.Clause == "SP 16, 8.4.1");
    }

    [Fact]
    public void The_scheme_names_every_load_and_restraint()
    {
        Beam beam = SampleBeams.Rolled with
        {
            Live = 2,
            Loads =
            [
                new(LoadCase.Wind, LoadType.Distributed, -3),
                new(LoadCase.Snow, LoadType.Axial, -5e4),
                new(LoadCase.Permanent, LoadType.Torque, 2e6) { X = 2000 },
            ],
            Bracing = Bracing.Every(2000),
            BottomBracing = Bracing.Deck,
            Stiffeners = Stiffeners.Every(1000),
        };
        IEnumerable<Label> labels = SchemeDrawing.Draw(beam, Language.English, Block.PageWidth).Shapes.OfType<Label>();
        string text = string.Join("\n", labels.Select(label => label.Text.ToString()));

        Assert.All(
            ["(live)", "(wind)", "Tension 50", "kN·m", "Top flange: restraints", "Bottom flange: held", "Stiffeners"],
            words => Assert.Contains(words, text, StringComparison.Ordinal));
    }

    private static Step[] Redo(Beam beam, Language language)
    {
        Calculation calculation = Checker.Calculate(beam);
        Assert.NotEqual(Status.Error, calculation.Result.Status);
        Step[] steps = [.. CalculationSheet.Build(calculation, language).Blocks.OfType<Step>()];
        Assert.All(steps, step =>
        {
            (double redone, double printed) = Calculator.Redo(step) ?? default;
            Assert.True(Math.Abs(redone - printed) <= 0.002 * Math.Abs(printed), $"{step.Description}: {redone}");
        });
        return steps;
    }
}
