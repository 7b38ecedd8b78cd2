using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Checks;

/// <summary>The search for the weakest section, against plain statics and the code's formulas on a dense grid.</summary>
public class StrengthSearchTests
{
    private const double Span = 6000, Web = 300, Offset = 50, Rb = 14.5, Rs = 435, Step = 10;

    public static TheoryData<int> Seeds => RandomBeams.Seeds(25);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_section_of_a_simple_span_is_weaker_than_the_one_found(int seed)
    {
        var random = new RandomBeams(seed);
        (double load, double left, double right) = (random.Between(3, 25), 500, random.OneOf(500, 500, 750));
        (double X, double P)[] forces = [.. Enumerable.Range(0, seed % 4).Select(_ => (Step * Math.Round(random.Between(20, 580)), random.Between(10e3, 50e3)))];
        var stirrups = new Stirrups(2, random.OneOf(6, 8, 10), random.OneOf(100, 150, 250));
        MemberResult result = (SampleBeams.Concrete with
        {
            Section = new() { Width = Web, Height = left, EndHeight = right, BottomBars = Bars.Of(3, 22), BottomBarOffset = Offset, Stirrups = stirrups },
            SelfWeight = false,
            Permanent = 0,
            LongTerm = 0,
            ShortTerm = load,
            ShortTermFactor = 1,
            Loads = [.. forces.Select(force => SampleBeams.Force(force.X, force.P, LoadCase.ShortTerm))],
        }).Result();

        double reaction = (load * Span / 2) + forces.Sum(force => force.P * (1 - (force.X / Span)));
        double Moment(double x) => (reaction * x) - (load * x * x / 2) - forces.Sum(force => force.P * Math.Max(0, x - force.X));
        double Depth(double x) => left + ((right - left) * x / Span) - Offset;

        double[] grid = [.. Enumerable.Range(0, (int)(Span / Step) + 1).Select(i => i * Step)];
        double tension = Rs * Bars.Of(3, 22).Area;
        double bending = grid.Max(x => Moment(x) / (tension * (Depth(x) - (tension / (2 * Rb * Web)))));

        Assert.InRange(result.Worst("strength.bending").Utilization / bending, 1 - 1e-6, 1.001);
    }
}
