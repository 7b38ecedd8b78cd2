using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Loads;

/// <summary>Expected values are closed forms. W is 10⁶ mm³, so that a stress in MPa is a moment in kN·m.</summary>
public class LoadRuleTests
{
    internal static Beam Stressed { get; } =
        Elastic.With(section => section with { SectionModulus = 1e6 }) with { Strength = 200 };

    [Fact]
    public void Under_uplift_the_permanent_load_takes_0_9_and_the_supports_are_held_down()
    {
        MemberResult result = Checker.Check(Stressed with { Permanent = 5, Loads = [Uniform(LoadCase.Wind, -12)] });
        const double Uplift = (1.4 * 12) - (0.9 * 5);

        Near.Equal(Uplift * 36 / 8, result.Worst("strength.stress").Demand, 1e-9);
        Assert.All(result.LeastDesignReactions, reaction => Near.Equal(-Uplift * 3, reaction, 1e-9));
        Assert.All(result.LargestDesignReactions, reaction => Near.Equal(1.2 * 5 * 3, reaction, 1e-9));
        Assert.Equal(2, result.Conditions.Count(condition => condition.Id == "hold-down"));
        Near.Equal(Uplift * 3, result.Conditions[0].Value, 1e-9);
    }

    [Fact]
    public void The_permanent_load_on_an_overhang_takes_its_factor_by_itself()
    {
        Beam beam = Stressed with { Spans = [6000, 2000], RightEnd = EndCondition.Free, Permanent = 10 };
        const double LeftReaction = (12 * 3) - (9 * 2.0 / 6);

        Near.Equal(LeftReaction * LeftReaction / (2 * 12), Moment(beam), 1e-9);
    }

    [Fact]
    public void Two_permanent_loads_that_oppose_each_other_take_their_factors_apart()
    {
        Beam beam = Stressed with { Permanent = 10, Loads = [Uniform(LoadCase.Permanent, -8)] };

        Near.Equal(((1.2 * 10) - (0.9 * 8)) * 4.5, Moment(beam), 1e-9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_wind_that_lifts_never_rescues_a_beam(bool pattern)
    {
        Beam beam = Stressed with { Pattern = pattern, Permanent = 20, Loads = [Uniform(LoadCase.Wind, -10)] };

        Near.Equal(1.2 * 20 * 4.5, Moment(beam), 1e-9);
    }

    [Fact]
    public void Of_a_group_only_the_worst_load_acts()
    {
        Load[] loads =
        [
            Uniform(LoadCase.ShortTerm, 4.2) with { Group = "roof" },
            Uniform(LoadCase.Snow, 4) with { Group = "Roof" },
            Uniform(LoadCase.ShortTerm, 1),
        ];
        MemberResult result = Checker.Check(Stressed with { Loads = loads });

        Near.Equal(((1.4 * 4) + 1.3) * 4.5, result.Worst("strength.stress").Demand, 1e-9);
        Near.Equal(5.2 * 4.5, result.Values["moment_max_kNm"], 1e-9);
    }

    [Fact]
    public void A_group_never_drops_a_permanent_load()
    {
        Load grouped = Uniform(LoadCase.Permanent, 3) with { Group = "a", AutoCombination = true };

        Near.Equal(1.2 * 6 * 4.5, Moment(Stressed with { Loads = [grouped, grouped] }), 1e-9);
    }

    [Fact]
    public void Automatic_factors_go_by_the_order_of_effect()
    {
        (LoadCase Case, double Value)[] typed =
        [
            (LoadCase.ShortTerm, 1), (LoadCase.ShortTerm, 8), (LoadCase.Live, 2), (LoadCase.ShortTerm, 4),
            (LoadCase.LongTerm, 3), (LoadCase.LongTerm, 7),
        ];
        Load[] loads = [.. typed.Select(load => Uniform(load.Case, load.Value) with { AutoCombination = true })];
        const double Sum = 8 + (0.9 * 4) + (0.7 * (2 + 1)) + 7 + (0.95 * 3);

        Near.Equal(1.3 * Sum * 4.5, Moment(Stressed with { Loads = loads }), 1e-9);
    }

    [Fact]
    public void A_concrete_beam_deflects_under_the_rival_that_is_worse_for_each_limit()
    {
        Load brief = Uniform(LoadCase.ShortTerm, 12);
        Load lasting = Uniform(LoadCase.LongTerm, 5);
        Beam bare = Concrete with { LongTerm = 0, ShortTerm = 0 };
        Beam both = bare with { Loads = [brief with { Group = "g" }, lasting with { Group = "g" }] };

        foreach (string id in new[] { "deflection.appearance", "deflection.total", "crack.long", "crack.short" })
        {
            double worse = new[] { brief, lasting }.Max(load => Checker.Check(bare with { Loads = [load] }).Worst(id).Demand);
            Near.Equal(worse, Checker.Check(both).Worst(id).Demand, 1e-6);
        }
    }

    [Fact]
    public void Responsibility_multiplies_design_effects_and_not_deflections()
    {
        MemberResult result = Checker.Check(Stressed with { Permanent = 10, Responsibility = 1.1 });

        Near.Equal(1.1 * 1.2 * 10 * 4.5, result.Worst("strength.stress").Demand, 1e-9);
        Near.Equal(5 * 10 * Math.Pow(6000, 4) / (384 * Stiffness), result.Worst("deflection.total").Demand, 1e-9);
    }

    [Fact]
    public void A_settlement_that_helps_is_left_out_of_the_check_but_not_of_the_values()
    {
        Beam beam = Stressed with { Spans = [6000, 6000], Permanent = 20, Joints = [new(JointType.Settlement, 6000, 3)] };
        MemberResult result = Checker.Check(beam);
        const double Relief = 3 * Stiffness * 3 / (6000.0 * 6000) / 1e6;

        Near.Equal(1.2 * 90, result.Worst("strength.stress").Demand, 1e-9);
        Near.Equal(Relief - 90, result.Values["moment_min_kNm"], 1e-9);
    }

    [Fact]
    public void A_low_factor_is_used_as_typed_with_a_warning_and_a_condition()
    {
        Load slight = Uniform(LoadCase.ShortTerm, 50) with { CombinationFactor = 0 };
        MemberResult result = Checker.Check(Stressed with { Permanent = 10, PermanentFactor = 0.5, Loads = [slight] });

        Near.Equal(0.5 * 10 * 4.5, result.Worst("strength.stress").Demand, 1e-9);
        Assert.Equal(["load-factor", "combination-factor"], result.Conditions.Select(condition => condition.Id));
        Assert.Equal(2, result.Problems.Count(problem => problem.Severity == Severity.Warning));
    }

    [Theory]
    [InlineData(1490, EndCondition.Pinned, true)]
    [InlineData(1500, EndCondition.Pinned, false)]
    [InlineData(740, EndCondition.Free, true)]
    [InlineData(750, EndCondition.Free, false)]
    public void A_span_under_three_heights_is_open(double span, EndCondition rightEnd, bool isOpen)
    {
        EndCondition leftEnd = rightEnd == EndCondition.Free ? EndCondition.Fixed : EndCondition.Pinned;
        Beam beam = Stressed with { Spans = [span], LeftEnd = leftEnd, RightEnd = rightEnd, Permanent = 1 };

        Assert.Equal(isOpen, Checker.Check(beam with { Section = new() { Width = 100, Height = 500 } }).IsIncomplete);
    }

    [Theory]
    [InlineData(500, false)]
    [InlineData(510, true)]
    public void An_overhang_has_a_limit_only_if_it_is_longer_than_the_height(double reach, bool isLimited)
    {
        Beam beam = Stressed with { Spans = [6000, reach], RightEnd = EndCondition.Free, Permanent = 1 };
        MemberResult result = Checker.Check(beam with { Section = new() { Width = 100, Height = 500 } });

        Assert.Equal(isLimited, result.Checks.Any(check => check is { Id: "deflection.total", Span: 2 }));
        Assert.Empty(result.Incomplete);
    }

    [Fact]
    public void A_narrowed_scope_is_named_and_leaves_nothing_open()
    {
        MemberResult whole = Checker.Check(Elastic with { Permanent = 5 });
        MemberResult narrowed = Checker.Check(Elastic with { Permanent = 5, Scope = CheckScope.Deflection });

        Assert.Equal((Status.Pass, "incomplete"), (whole.Status, whole.Verdict.English));
        Assert.Equal("passes (deflection only)", narrowed.Verdict.English);
        Assert.Contains(narrowed.NotChecked, item => item.English.Contains("Normal stress", StringComparison.Ordinal));
    }

    internal static Load Uniform(LoadCase loadCase, double value) => new(loadCase, LoadType.Distributed, value);

    private static double Moment(Beam beam) => Checker.Check(beam).Worst("strength.stress").Demand;
}
