using BeamReports.Core.Verification;

namespace BeamReports.Core.Tests.Checks;

public class PublishedExampleTests
{
    private static readonly Dictionary<string, Comparison> Examples = PublishedExamples.Run().ToDictionary(c => $"{c.Source}: {c.Quantity}");

    public static TheoryData<string> Names => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_program_meets_the_published_value(string name)
    {
        Comparison example = Examples[name];

        Assert.InRange(example.Computed / (example.Corrected ?? example.Published), 1 - example.Tolerance, 1 + example.Tolerance);
        Assert.InRange(example.Tolerance, 0, 0.005);
    }

    [Theory]
    [InlineData(100.09, true)]
    [InlineData(100.2, false)]
    [InlineData(double.NaN, false)]
    public void A_value_outside_its_tolerance_does_not_agree(double computed, bool agrees) =>
        Assert.Equal(agrees, new Comparison(Text.Same(""), Text.Same(""), 100, computed, 0.001, Unit.Mm).Agrees);
}
