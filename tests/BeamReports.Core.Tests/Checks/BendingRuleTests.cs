using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Checks;

public class BendingRuleTests
{
    private static readonly Beam Lintel = SampleBeams.Concrete with
    {
        Spans = [200, 2100, 200],
        LeftEnd = EndCondition.Free,
        RightEnd = EndCondition.Free,
        Section = new() { Width = 300, Height = 220, BottomBars = Bars.Of(3, 12), BottomBarOffset = 35 },
        SelfWeight = false,
        Permanent = 10,
        LongTerm = 0,
        ShortTerm = 0,
    };

    // 300×500 of B25 cracks at about 26 kN·m. 2Ø8 carry 19.4 kN·m, and 2Ø10 carry 30.1.
    [Theory]
    [InlineData(8, 1.15)]
    [InlineData(10, 1)]
    public void A_section_weaker_than_its_cracking_moment_counts_less_of_its_bars(double diameter, double divisor)
    {
        Beam beam = SampleBeams.Concrete.With(s => s with { BottomBars = Bars.Of(2, diameter), TopBars = null });
        double force = 435 * Math.PI * diameter * diameter / 2 / divisor;
        double expected = force * (450 - (force / (0.9 * 14.5 * 300) / 2));

        Check check = Bending(beam with { ShortTerm = 0 }, "bottom")!;

        Near.Equal(expected / 1e6, check.Capacity, 1e-9);
    }

    [Fact]
    public void A_stub_without_bars_is_held_by_its_concrete()
    {
        Check check = Bending(Lintel, "top")!;

        Near.Equal(Lintel.PermanentFactor * 10 * 0.2 * 0.2 / 2, check.Demand, 1e-9);
        Near.Equal(0.9 * 1.05 * 300 * 220 * 220 / 6 / 1e6, check.Capacity, 1e-9);
        Assert.Empty(Checker.Check(Lintel).Failures);
    }

    [Fact]
    public void The_least_ratio_does_not_apply_over_a_stub()
    {
        Beam beam = Lintel.With(s => s with { TopBars = Bars.Of(1, 6), TopBarOffset = 30 });

        Assert.Single(Checker.Check(beam).Checks, check => check.Id == CheckIds.ReinforcementMinimum);
    }

    [Fact]
    public void A_stub_whose_concrete_is_too_weak_needs_bars() =>
        Assert.NotEmpty(Checker.Check(Lintel with { Loads = [SampleBeams.Force(0, 10e3)] }).Failures);

    [Fact]
    public void An_overhang_longer_than_the_height_needs_bars() =>
        Assert.NotEmpty(Checker.Check(Lintel with { Spans = [230, 2100, 200] }).Failures);

    [Fact]
    public void Hogging_that_the_stub_does_not_cause_needs_bars() =>
        Assert.NotEmpty(Checker.Check(Lintel with { Permanent = -1 }).Failures);

    [Theory]
    [InlineData(0.1, 0.2, 0.1, 0.2, false)]
    [InlineData(0.3, 0.4, 0.3, 0.4, false)]
    [InlineData(0.2, 0.5, 0.2, 0.4, true)]
    [InlineData(0.4, 0.4, 0.3, 0.4, true)]
    public void A_given_crack_limit_can_only_tighten_that_of_the_code(
        double longTerm, double shortTerm, double longUsed, double shortUsed, bool warns)
    {
        MemberResult result = Checker.Check(SampleBeams.Concrete with { CrackLimit = new(longTerm, shortTerm) });

        Assert.Equal(longUsed, result.Checks.Single(check => check.Id == CheckIds.CrackLong).Capacity);
        Assert.Equal(shortUsed, result.Checks.Single(check => check.Id == CheckIds.CrackShort).Capacity);
        Assert.Equal(warns, result.Problems.Any(problem => problem.Message.English.Contains("crack limit")));
    }

    private static Check? Bending(Beam beam, string face) => Checker.Check(beam).Checks
        .SingleOrDefault(check => check.Id == CheckIds.StrengthBending && check.Detail?.English == face);
}
