using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Steel.WorkedValues;

namespace BeamReports.Core.Tests.Codes.Steel;

public class PlateStabilityTests
{
    [Theory]
    [InlineData(3.19, 1500)]
    [InlineData(3.2, 1200)]
    public void The_spacing_of_stiffeners(double slenderness, double expected) =>
        Agree(expected, PlateStability.StiffenerSpacing(600, slenderness));

    [Theory]
    [InlineData(8e7, 200)]
    [InlineData(1.2e8, 240)]
    public void The_stress_of_a_flange(double moment, double expected) =>
        Agree(expected, PlateStability.FlangeStress<Real>(moment, 500e3, 20, 0.9, 240));

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 3)]
    public void The_limit_of_a_flange(bool isBetweenWebs, double expected) =>
        Agree(expected, PlateStability.FlangeLimit<Real>(isBetweenWebs, 240, 60));

    [Fact]
    public void The_slenderness_and_its_limits()
    {
        Agree(3, PlateStability.Slenderness<Real>(900, 10, 200, 180e3));
        Agree(3.5, PlateStability.RolledWebLimit);
        Agree(3.2, PlateStability.WeldedWebLimit);
        Agree(2.5, PlateStability.LoadedWebLimit);
    }
}
