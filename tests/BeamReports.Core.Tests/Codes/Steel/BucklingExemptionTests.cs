using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using static BeamReports.Core.Tests.Codes.Steel.WorkedValues;

namespace BeamReports.Core.Tests.Codes.Steel;

public class BucklingExemptionTests
{
    [Theory]
    [InlineData(1260, 6, 157.5, true)]
    [InlineData(1261, 6, 210, false)]
    [InlineData(600, 5.9, 210, false)]
    [InlineData(600, 10, 157, false)]
    public void The_table_covers(double height, double thickness, double other, bool expected) =>
        Assert.Equal(expected, BucklingExemption.Covers(height, 210, thickness, other));

    [Theory]
    [InlineData(140, 15)]
    [InlineData(160, 16)]
    public void A_thick_flange_counts_as_fifteen_thicknesses_wide(double width, double expected) =>
        Agree(expected, BucklingExemption.Thinness<Real>(width, 10));

    [Theory]
    [InlineData(180, 0.9)]
    [InlineData(220, 1)]
    public void A_flange_counts_as_no_wider_than_the_height(double width, double expected) =>
        Agree(expected, BucklingExemption.Breadth<Real>(width, 200));

    [Theory]
    [InlineData("TopFlange", 0.558)]
    [InlineData("BottomFlange", 0.842)]
    [InlineData("BetweenRestraints", 0.638)]
    public void The_limit_of_each_row(string row, double expected) =>
        Agree(expected, BucklingExemption.Limit<Real>(Enum.Parse<ExemptionRow>(row), 20, 0.4));

    [Theory]
    [InlineData(240, 0.5)]
    [InlineData(60, 1)]
    public void The_limit_rises_at_a_low_stress(double stress, double expected) =>
        Agree(expected, BucklingExemption.Raised<Real>(0.5, 240, stress));

    [Theory]
    [InlineData(400, true)]
    [InlineData(401, false)]
    public void A_box_is_stocky(double height, bool expected) =>
        Assert.Equal(expected, BucklingExemption.IsStockyBox(height, 100));

    [Theory]
    [InlineData(200, true)]
    [InlineData(201, false)]
    public void A_bar_is_stocky(double height, bool expected) =>
        Assert.Equal(expected, BucklingExemption.IsStockyBar(height, 100));
}
