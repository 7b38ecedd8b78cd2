using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Tests.Mechanics;

public sealed class FlexureTableTests
{
    [Theory]
    [InlineData(0.11)]
    [InlineData(0.5)]
    [InlineData(1.9)]
    public void InvertsASmoothCurve(double moment)
    {
        // M = ∛κ, so κ = M³ and dκ/dM = 3M².
        var table = new FlexureTable(Math.Cbrt, new CurvePoint(0.001, 0.1), new CurvePoint(8, 2));
        Assert.Equal(1, table.At(moment).Curvature / Math.Pow(moment, 3), 4e-6);
        Assert.Equal(1, table.At(moment).Tangent / (3 * moment * moment), 1e-3);
    }

    [Fact]
    public void FollowsAKinkWhateverTheOrderOfTheQuestions()
    {
        // Twenty times softer above M = 0.7.
        static double Law(double curvature) => Math.Min(curvature, 0.7 + ((curvature - 0.7) / 20));
        static FlexureTable Table() => new(Law, new CurvePoint(1e-4, 1e-4), new CurvePoint(6.7, 1));
        double[] moments = [.. Enumerable.Range(1, 999).Select(step => step / 1000.0)];
        FlexureTable upwards = Table();
        double[] found = [.. moments.Select(moment => upwards.At(moment).Curvature)];
        FlexureTable downwards = Table();
        foreach ((double moment, double curvature) in moments.Zip(found).Reverse())
        {
            double expected = Math.Max(moment, 0.7 + (20 * (moment - 0.7)));
            Assert.Equal(expected, curvature, 1e-5 * expected);
            Assert.Equal(curvature, downwards.At(moment).Curvature);
        }
    }
}
