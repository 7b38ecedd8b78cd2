using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Codes;

/// <summary>The figures of SP 20, worked by hand.</summary>
public class Sp20Tests
{
    [Theory]
    [InlineData(600, null, 5)]
    [InlineData(2000, null, 14.1667)]
    [InlineData(4500, null, 25)]
    [InlineData(9000, null, 39)]
    [InlineData(18000, 6000.0, 64)]
    [InlineData(30000, null, 100)]
    [InlineData(600, 6001.0, 5)]
    [InlineData(2000, 6001.0, 14.1667)]
    [InlineData(4500, 6001.0, 25)]
    [InlineData(15000, 6001.0, 63)]
    [InlineData(30000, 6001.0, 108)]
    [InlineData(45000, 6001.0, 150)]
    public void The_limit_for_appearance(double span, double? roomHeight, double limit) =>
        Near.Equal(limit, DeflectionLimits.Appearance<Real>(span, roomHeight).Value, 1e-5);

    [Fact]
    public void The_overall_limit() => Assert.Equal(40, DeflectionLimits.Overall<Real>(6000).Value);

    [Theory]
    [InlineData(LoadCase.Permanent, 1, 1.2)]
    [InlineData(LoadCase.LongTerm, 1, 1.3)]
    [InlineData(LoadCase.ShortTerm, 0, 1.3)]
    [InlineData(LoadCase.Live, 0.35, 1.3)]
    [InlineData(LoadCase.Snow, 0.5, 1.4)]
    [InlineData(LoadCase.Wind, 0, 1.4)]
    public void Each_case_has_its_sustained_share_and_its_factor(LoadCase loadCase, double share, double factor) =>
        Assert.Equal(
            (share, factor), (LoadRules.SustainedShare(loadCase), LoadRules.DefaultFactor(loadCase, SampleBeams.Elastic)));

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(1, 0.95, 0.9)]
    [InlineData(2, 0.95, 0.7)]
    [InlineData(3, 0.95, 0.7)]
    public void Combination_factors_go_by_place(int place, double longTerm, double shortTerm) => Assert.Equal(
        (longTerm, shortTerm), (LoadRules.LongTermCombination(place), LoadRules.ShortTermCombination(place)));

    [Theory]
    [InlineData(true, 0.3 * 0.5 * 25, 1.1)]
    [InlineData(false, 0.3 * 0.5 * 78.5, 1.05)]
    public void Self_weight_has_its_unit_weight_and_both_its_factors(bool isConcrete, double weight, double factor)
    {
        Beam plate = SampleBeams.Rolled with { Profile = null, Strength = 240, Section = new() { Width = 300, Height = 500 } };
        Beam beam = (isConcrete ? SampleBeams.Concrete : plate) with { Permanent = 0, LongTerm = 0, ShortTerm = 0 };
        Results.MemberResult result = beam.Result();

        Near.Equal(3 * weight * factor, result.LargestDesignReactions[0], 1e-9);
        Near.Equal(3 * weight * 0.9, result.LeastDesignReactions[0], 1e-9);
    }

    [Fact]
    public void A_profile_weighs_ten_newtons_a_kilogram()
    {
        Beam beam = SampleBeams.Rolled with { Profile = RolledProfile.Named("30"), Permanent = 0, ShortTerm = 0 };

        Near.Equal(3 * 0.365, beam.Result().Reactions[0], 1e-9);
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(9, 1)]
    [InlineData(36, 0.7)]
    public void The_reduction_for_area(double area, double factor) =>
        Near.Equal(factor, Comfort.AreaFactor<Real>(area).Value, 1e-12);

    [Theory]
    [InlineData(FloorUse.Dwelling, 0.25e-3, 1.5, null, null)]
    [InlineData(FloorUse.Office, 0.25e-3, 1.5, null, null)]
    [InlineData(FloorUse.Public, 0.5e-3, 1.5, null, null)]
    [InlineData(FloorUse.Dance, 1.5e-3, 2, 0.2e-3, 50.0)]
    public void The_rows_of_comfort(FloorUse use, double people, double frequency, double? reduced, double? factor) =>
        Assert.Equal(new ComfortRow(people, frequency, reduced, factor), Comfort.Row(use));

    [Fact]
    public void The_physiological_limit()
    {
        Near.Equal(50, Comfort.Factor<Real>(0.5, 2, 5).Value, 1e-12);
        Near.Equal(9.81 * 4.5 / (67.5 * 29), Comfort.Limit<Real>(0.5, 4, 1.5, 50).Value, 1e-12);
    }
}
