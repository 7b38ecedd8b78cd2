using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Steel.WorkedValues;

namespace BeamReports.Core.Tests.Codes.Steel;

public class LateralBucklingTests
{
    [Theory]
    [InlineData("SymmetricI", 129)]
    [InlineData("UnequalI", 125)]
    [InlineData("Tee", 120)]
    [InlineData("Channel", 112)]
    public void The_torsion_constant(string shape, double expected) =>
        Agree(expected, LateralBuckling.TorsionConstant<Real>(Enum.Parse<OpenShape>(shape), 300));

    [Theory]
    [InlineData(false, 20)]
    [InlineData(true, 30.8)]
    public void Alpha_of_a_rolled_beam(bool isHeld, double expected) =>
        Agree(expected, LateralBuckling.RolledAlpha<Real>(isHeld, 15e4, 300e4, 6000, 300));

    [Theory]
    [InlineData(false, 3.69778)]
    [InlineData(true, 7.39556)]
    public void Alpha_of_a_welded_beam(bool isHeld, double expected) =>
        Agree(expected, LateralBuckling.WeldedAlpha<Real>(isHeld, 8000, 600, 200, 12, 8));

    [Theory]
    [InlineData("MidspanForce", 1.37, 0.55)]
    [InlineData("QuarterForce", 1.49, 0.41)]
    [InlineData("ThirdForces", 1.1, 0.5)]
    [InlineData("FixedMidspanForce", 1.73, 1.4)]
    [InlineData("Uniform", 1.13, 0.46)]
    [InlineData("FixedUniform", 1.25, 1.01)]
    [InlineData("ConstantMoment", 1, 0)]
    [InlineData("EndMoment", 1.88, 0)]
    [InlineData("DoubleCurvature", 2.77, 0)]
    public void The_coefficients_of_each_load(string load, double c1, double c2) =>
        Assert.Equal((c1, c2), LateralBuckling.Coefficients(Row(load)));

    [Theory]
    [InlineData(false, 4.33)]
    [InlineData(true, 6.89782)]
    public void Psi_with_no_restraint(bool hangs, double expected) =>
        Agree(expected, LateralBuckling.FreePsi<Real>(18.54, 1.13, 0.46, hangs));

    [Theory]
    [InlineData(10, 2.95)]
    [InlineData(40, 5.05)]
    [InlineData(41, 5.18117)]
    [InlineData(400, 14)]
    [InlineData(420, 14)]
    public void Psi_between_restraints(double alpha, double expected) =>
        Agree(expected, LateralBuckling.RestrainedPsi<Real>(alpha));

    [Theory]
    [InlineData("MidspanForce", false, 1.75)]
    [InlineData("MidspanForce", true, 1.75)]
    [InlineData("QuarterForce", false, 1.14)]
    [InlineData("QuarterForce", true, 1.6)]
    [InlineData("Uniform", false, 1.14)]
    [InlineData("Uniform", true, 1.3)]
    [InlineData("EndMoment", false, 1)]
    [InlineData("EndMoment", true, 1)]
    public void The_gain_of_a_restraint_at_midspan(string load, bool hangs, double expected) =>
        Agree(expected, LateralBuckling.MidspanGain(Row(load), hangs));

    [Theory]
    [InlineData("TipForce", 28, false, 5.48)]
    [InlineData("TipForce", 29, false, 5.45)]
    [InlineData("TipForce", 28, true, 8.44)]
    [InlineData("TipForce", 29, true, 8.45)]
    [InlineData("Uniform", 25, false, 7.1)]
    [InlineData("Uniform", 64, true, 11.36)]
    public void Psi_of_a_cantilever(string load, double alpha, bool hangs, double expected) =>
        Agree(expected, LateralBuckling.CantileverPsi<Real>(Row(load), alpha, hangs));

    [Theory]
    [InlineData(0.85, 0.85)]
    [InlineData(0.86, 0.8606)]
    [InlineData(1.5, 0.995)]
    [InlineData(1.6, 1)]
    public void The_factor_of_an_I_beam(double elastic, double expected) =>
        Agree(expected, LateralBuckling.Factor<Real>(elastic));

    [Theory]
    [InlineData(1, 0.7)]
    [InlineData(1.5, 1)]
    public void The_factor_of_a_channel(double elastic, double expected) =>
        Agree(expected, LateralBuckling.ChannelFactor<Real>(elastic));

    [Fact]
    public void The_formulas_and_figures_with_no_branch()
    {
        Agree(200, LateralBuckling.Stress<Real>(50e6, 0.5, 500e3));
        Agree(7, LateralBuckling.RestrainedCantileverPsi<Real>(4));
        Agree(0.4, LateralBuckling.ElasticFactor<Real>(4, 3e6, 75e6, 300, 6000, 2e5, 200));
        Agree(4, LateralBuckling.LeastCantileverAlpha);
        Agree(100, LateralBuckling.MostCantileverAlpha);
    }
}
