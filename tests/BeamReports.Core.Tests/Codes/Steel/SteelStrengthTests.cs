using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Steel.WorkedValues;

namespace BeamReports.Core.Tests.Codes.Steel;

public class SteelStrengthTests
{
    [Theory]
    [InlineData(200, 0, 0, 174)]
    [InlineData(100, 100, 50, 115.09)]
    [InlineData(100, -100, 50, 168.475)]
    public void The_combined_stress(double along, double across, double shear, double expected) =>
        Agree(expected, SteelStrength.CombinedStress<Real>(along, across, shear));

    [Theory]
    [InlineData(100, 20, 240)]
    [InlineData(100, 120, 209.373)]
    [InlineData(-150, 60, 145.057)]
    public void The_local_stress_that_is_left_room_for(double along, double shear, double expected) =>
        Agree(expected, SteelStrength.LocalStressLimit<Real>(along, shear, 240));

    [Fact]
    public void The_formulas_and_figures_with_no_branch()
    {
        Agree(206000, SteelStrength.ElasticModulus);
        Agree(139.2, SteelStrength.ShearStrength<Real>(240));
        Agree(200, SteelStrength.NormalStress<Real>(100e6, 500e3));
        Agree(220, SteelStrength.NormalStress<Real>(100e6, 500e3, 100e3, 5000));
        Agree(-125, SteelStrength.StressAlong<Real>(100e6, -150, 1e8, 100e3, 5000, 5));
        Agree(50, SteelStrength.ShearStress<Real>(100e3, 400e3, 1e8, 8));
        Agree(310000, SteelStrength.FirstMomentBeyond<Real>(400e3, 8, 150));
        Agree(150, SteelStrength.SpreadLength<Real>(100, 25));
        Agree(200, SteelStrength.LocalStress<Real>(240e3, 150, 8));
        Agree(100, SteelStrength.BearingNeeded<Real>(240e3, 200, 8, 25));
    }
}
