using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Checks;

public class VerdictTests
{
    [Fact]
    public void An_ordinary_concrete_beam_gets_every_check_and_a_list_of_what_was_not_checked()
    {
        MemberResult result = Concrete.Result();

        Assert.Equal(Status.Pass, result.Status);
        Assert.Equal(
            ["deflection.appearance", "deflection.total", "crack.long", "crack.short", "strength.bending", "reinforcement.minimum", "strength.shear",
                "detailing.cover", "detailing.fit", "detailing.spacing", "detailing.stirrups"],
            result.Checks.Select(check => check.Id).Distinct());
        Assert.All(["Laps", "buckling", "fire"], word => Assert.Contains(result.NotChecked, Says(word)));
        Assert.DoesNotContain(Rolled.Result().NotChecked, Says("Laps"));
    }

    [Fact]
    public void Yielding_bars_fail_the_beam_and_leave_no_deflection()
    {
        MemberResult result = Concrete.With(s => s with { BottomBars = Bars.Of(2, 14) }).Result();

        Assert.Equal(Status.Fail, result.Status);
        Assert.Contains(result.Failures, Says("bars yield"));
        Assert.Null(result.Utilization);
        Assert.DoesNotContain("deflection_total_mm", result.Values.Keys);
        Assert.DoesNotContain(result.Checks, check => check.Id.StartsWith("deflection", StringComparison.Ordinal));
    }

    [Fact]
    public void A_cracked_face_without_bars_fails_the_beam()
    {
        MemberResult result = Continuous.With(s => s with { TopBars = null, TopBarOffset = null }).Result();

        Assert.Equal(Status.Fail, result.Status);
        Assert.Contains(result.Failures, Says("The top face cracks"));
        Assert.DoesNotContain("deflection_total_mm", result.Values.Keys);
    }

    [Fact]
    public void An_over_reinforced_section_has_the_strength_of_its_limit_depth_and_a_warning()
    {
        MemberResult result = (Concrete.With(s => s with { BottomBars = Bars.Of(4, 36), TopBars = null, TopBarOffset = null }) with { ShortTerm = 20 }).Result();
        const double Xi = 0.8 / (1 + (435 / 2e5 / 0.0035));

        Near.Equal(14.5 * 300 * 450 * 450 * Xi * (1 - (Xi / 2)) / 1e6, result.Worst("strength.bending").Capacity, 1e-9);
        Assert.Contains(result.Problems.Select(problem => problem.Message), Says("over-reinforced"));
    }

    [Fact]
    public void Shear_that_needs_stirrups_is_open_if_none_are_given_and_fails_if_there_are_none()
    {
        Beam heavy = Concrete with { Loads = [Force(1500, 50e3)] };
        MemberResult unknown = heavy.With(s => s with { Stirrups = null }).Result();

        Assert.Contains(unknown.Incomplete, item => item.Id == "strength.shear");
        Assert.False(heavy.With(s => s with { Stirrups = Stirrups.None }).Result().Worst("strength.shear").Passes);
    }

    [Fact]
    public void Curtailed_bars_govern_at_their_end_and_not_at_the_largest_moment()
    {
        Check bending = (Concrete with { Segments = [new(0, 2000) { Section = new() { BottomBars = Bars.Of(2, 22) } }] }).Result().Worst("strength.bending");
        const double DesignLoad = (1.2 * 14) + (1.3 * 11) + (1.1 * 3.75);

        Assert.Equal(2000, bending.X!.Value, 6);
        Near.Equal(DesignLoad * 2 * 4 / 2, bending.Demand, 1e-9);
    }

    [Fact]
    public void Short_term_crack_width_pairs_the_two_largest_moments()
    {
        // The sustained moment peaks at midspan, 45 kN·m, and the moment under all loads at the force, 33.75 + 67.5.
        Beam apart = Concrete with { SelfWeight = false, Permanent = 10, LongTerm = 0, ShortTerm = 0, Loads = [Force(1500, 60e3, LoadCase.ShortTerm)] };
        Beam together = apart with { Loads = [Force(3000, (101.25e6 - 45e6) / 1500, LoadCase.ShortTerm)] };

        Near.Equal(together.Result().Worst("crack.short").Demand, apart.Result().Worst("crack.short").Demand, 1e-9);
    }

    [Fact]
    public void Shear_deformation_of_an_uncracked_short_beam_meets_its_closed_form()
    {
        MemberResult result = (Concrete with { Spans = [2000], SelfWeight = false, Permanent = 10, LongTerm = 0, ShortTerm = 4 }).Result();

        Near.Equal(1.2 * ((10 * 3.5) + 4) * 2000 * 2000 / 8 / (0.4 * 30000 * 300 * 450), result.Values["deflection_shear_mm"], 1e-6);
        Near.Equal(result.Values["deflection_total_mm"] + result.Values["deflection_shear_mm"], result.Worst("deflection.total").Demand, 1e-6);
        Assert.DoesNotContain("deflection_shear_mm", Concrete.Result().Values.Keys);
    }

    [Theory]
    [InlineData(800, null, 800 / 120.0)]
    [InlineData(2000, null, 14.17)]
    [InlineData(4500, null, 25)]
    [InlineData(5600, null, 28.67)]
    [InlineData(9000, null, 39)]
    [InlineData(18000, 6000.0, 64)]
    [InlineData(24000, 8000.0, 96)]
    [InlineData(42000, 8000.0, 140)]
    public void The_appearance_limit_follows_table_D1(double span, double? room, double limit) =>
        Near.Equal(limit, (Elastic with { Spans = [span], RoomHeight = room, Permanent = 1 }).Result().Worst("deflection.appearance").Capacity, 3e-4);

    [Fact]
    public void A_cantilever_counts_twice_its_reach_and_camber_is_not_deducted_from_the_overall_limit()
    {
        const double Sag = 10 * 81e12 / (8 * Stiffness);
        MemberResult result = (Elastic with
        {
            Spans = [3000],
            LeftEnd = EndCondition.Fixed,
            RightEnd = EndCondition.Free,
            Permanent = 10,
            ShortTerm = 10,
            Camber = 1,
            Limit = DeflectionLimit.SpanOver(500),
        }).Result();

        Assert.Equal([30, 40, 12], result.Checks.Select(check => Math.Round(check.Capacity, 6)));
        Assert.Equal([Math.Round(Sag - 1, 6), Math.Round(2 * Sag, 6), Math.Round((2 * Sag) - 1, 6)], result.Checks.Select(check => Math.Round(check.Demand, 6)));
    }

    [Fact]
    public void A_rolled_beam_has_its_stresses_from_the_tables_of_the_standard()
    {
        MemberResult result = (Rolled with { Profile = RolledProfile.Named("30") }).Result();
        const double DesignLoad = (1.2 * 7) + (1.3 * 5) + (1.05 * 0.365);

        Near.Equal(DesignLoad * 6000 * 6000 / 8 / 472e3, result.Worst("strength.stress").Demand, 1e-9);
        Near.Equal(DesignLoad * 3000 * 268e3 / (7080e4 * 6.5), result.Worst("strength.shear").Demand, 1e-9);
        Near.Equal(0.58 * 240, result.Worst("strength.shear").Capacity, 1e-9);
    }

    [Fact]
    public void A_failing_beam_gets_the_smallest_changes_that_pass()
    {
        Beam failing = Concrete with { Permanent = 30 };
        Advice height = Assert.Single(failing.Result().Advice, advice => advice.Description.English.StartsWith("Height", StringComparison.Ordinal));
        double needed = Enumerable.Range(1, 20).Select(i => 500.0 + (50 * i)).First(h => failing.With(s => s with { Height = h }).Result().Status == Status.Pass);

        Assert.Equal(FormattableString.Invariant($"{needed} mm"), Assert.Single(height.Edits).Value);
        Assert.Empty(Concrete.Result().Advice);
    }

    [Fact]
    public void A_search_that_finds_nothing_says_so()
    {
        MemberResult result = Checker.Check(Rolled with { Spans = [30000], Permanent = 400 });

        Assert.Empty(result.Advice);
        Assert.StartsWith("No single change was found", result.AdviceNote!.English, StringComparison.Ordinal);
    }

    private static Predicate<Text> Says(string words) => text => text.English.Contains(words, StringComparison.Ordinal);
}
