using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Steel.WorkedValues;

namespace BeamReports.Core.Tests.Codes.Steel;

public class UnequalBucklingTests
{
    [Theory]
    [InlineData("MidspanForce", true, true, 0.9835)]
    [InlineData("MidspanForce", true, false, -0.0165)]
    [InlineData("MidspanForce", false, true, 0.0165)]
    [InlineData("MidspanForce", false, false, -0.9835)]
    [InlineData("Uniform", true, true, 1.08625)]
    [InlineData("Uniform", false, false, -1.08625)]
    [InlineData("ConstantMoment", true, false, 0.25)]
    [InlineData("ConstantMoment", false, false, -0.25)]
    public void B_goes_by_the_flange_and_the_level(string load, bool isLarger, bool hangs, double expected) =>
        Agree(expected, UnequalBuckling.B<Real>(Row(load), 0.8, 0.25, isLarger, hangs));

    [Theory]
    [InlineData("MidspanForce", 5.28633)]
    [InlineData("Uniform", 4.22336)]
    [InlineData("ConstantMoment", 4.62293)]
    public void Psi_of_each_load(string load, double expected) =>
        Agree(expected, UnequalBuckling.Psi<Real>(Row(load), 0.3, 5));

    [Theory]
    [InlineData(5, 0.88)]
    [InlineData(10, 0.96)]
    [InlineData(15, 1)]
    public void A_short_tee_is_reduced(double eta, double expected) =>
        Agree(expected, UnequalBuckling.TeeReduction<Real>(eta));

    [Theory]
    [InlineData(0.6, 0.85, 0.6)]
    [InlineData(0.6, 0.9, 0.760667)]
    [InlineData(1.1, 0.8, 1)]
    [InlineData(2, 3, 1)]
    public void The_factor_of_the_larger_flange(double first, double second, double expected) =>
        Agree(expected, UnequalBuckling.LargerFactor<Real>(first, second, 0.8));

    [Theory]
    [InlineData(0.7, 10, false)]
    [InlineData(0.71, 5, true)]
    [InlineData(0.71, 4.9, false)]
    public void A_flange_is_narrow(double share, double slenderness, bool expected) =>
        Assert.Equal(expected, UnequalBuckling.IsNarrow(share, slenderness));

    [Theory]
    [InlineData(0.8, 25, false)]
    [InlineData(0.8, 25.1, true)]
    [InlineData(0.7, 30, false)]
    public void A_flange_is_too_narrow(double share, double slenderness, bool expected) =>
        Assert.Equal(expected, UnequalBuckling.IsTooNarrow(share, slenderness));

    [Theory]
    [InlineData(0.8, 0.7)]
    [InlineData(1.2, 0.95)]
    public void A_narrow_flange_is_reduced(double second, double expected) =>
        Agree(expected, UnequalBuckling.Reduced<Real>(second, 1000, 100));

    [Fact]
    public void The_formulas_with_no_branch()
    {
        Agree(0.8, UnequalBuckling.Share<Real>(8e6, 2e6));
        Agree(0.266439, UnequalBuckling.Beta<Real>(0.8, 0.5));
        Agree(3.1192, UnequalBuckling.Eta<Real>(0.8, 4e5, 1e7, 6000, 600));
        Agree(4.5, UnequalBuckling.Between<Real>(0.925, 4, 6));
        Agree(0.48, UnequalBuckling.ElasticFactor<Real>(3, 1e7, 5e8, 600, 240, 6000, 2e5, 200));
    }
}
