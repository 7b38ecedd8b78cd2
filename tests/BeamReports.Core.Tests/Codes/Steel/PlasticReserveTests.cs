using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Steel.WorkedValues;

namespace BeamReports.Core.Tests.Codes.Steel;

public class PlasticReserveTests
{
    [Theory]
    [InlineData(0.2, 1.19)]
    [InlineData(0.25, 1.19)]
    [InlineData(0.375, 1.155)]
    [InlineData(0.5, 1.12)]
    [InlineData(0.75, 1.095)]
    [InlineData(1, 1.07)]
    [InlineData(1.5, 1.055)]
    [InlineData(2, 1.04)]
    public void The_factor_is_interpolated(double areaRatio, double expected) =>
        Agree(expected, PlasticReserve.Factor<Real>(areaRatio));

    [Theory]
    [InlineData(2, true)]
    [InlineData(2.01, false)]
    public void The_table_ends(double areaRatio, bool expected) =>
        Assert.Equal(expected, PlasticReserve.Covers(areaRatio));

    [Theory]
    [InlineData(1, 1.15)]
    [InlineData(1.2, 1.19)]
    public void The_load_factor_caps_it(double loadFactor, double expected) =>
        Agree(expected, PlasticReserve.Capped<Real>(1.19, loadFactor));

    [Theory]
    [InlineData(90, true)]
    [InlineData(91, false)]
    public void High_shear_forbids_it(double shear, bool expected) =>
        Assert.Equal(expected, PlasticReserve.AllowsShear(shear, 100));

    [Theory]
    [InlineData(50, 1)]
    [InlineData(55, 0.985359)]
    [InlineData(90, 0.895024)]
    public void Shear_reduces_it(double shear, double expected) =>
        Agree(expected, PlasticReserve.ShearReduction<Real>(shear, 100, 1));

    [Theory]
    [InlineData(0.8, 0.8, 1)]
    [InlineData(0.8, 0.95, 1.045)]
    [InlineData(1.08, 0.95, 1.08)]
    [InlineData(1.2, 1, 1.1)]
    public void The_part_that_is_used(double elastic, double reduction, double expected) =>
        Agree(expected, PlasticReserve.Used<Real>(elastic, reduction, 1.1));

    [Theory]
    [InlineData(2, 0.302)]
    [InlineData(3, 0.35)]
    [InlineData(6, 0.5)]
    public void The_limit_of_a_flange(double web, double expected) =>
        Agree(expected, PlasticReserve.FlangeLimit<Real>(web));

    [Fact]
    public void The_formulas_and_figures_with_no_branch()
    {
        Agree(440, PlasticReserve.MostYield);
        Agree(1.06, PlasticReserve.InPureBending<Real>(1.12));
        Agree(200, PlasticReserve.Stress<Real>(99e6, 1.1, 0.9, 500e3));
        Agree(0.7, PlasticReserve.ExemptionShare<Real>(1.05, 1.1));
    }
}
