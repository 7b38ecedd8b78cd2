using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Checks;

public class TorsionalStrengthTests
{
    private const string Id = "strength.torsion";

    public static TheoryData<int> Seeds => RandomBeams.Seeds(12);

    /// <summary>300×500, 4Ø22 at both faces, 2Ø8/150, under design loads that are all sustained.</summary>
    private static Beam Cantilever { get; } = SampleBeams.Cantilever with
    {
        SelfWeight = false,
        Permanent = 0,
        LongTerm = 0,
        ShortTerm = 0,
        PermanentFactor = 1,
        Loads = [SampleBeams.Force(2600, 30e3), Torque(2600, 8e6)],
    };

    // By hand: one leg has qsw,1 = 170·50.27/150 = 56.97, and the bars count up to 2·qsw,1·Z1.
    // Top: δ = 3/13, Ns = 34.18 kN, C = 883.2; T0 = 0.9·(56.97·δ·883.2·500 + 34180·300·500/883.2) = 10.450 kN·m.
    // Side: δ = 5/11, Ns = 56.97 kN, C = 1048.8; T0 = 14.666 kN·m.
    // M0, with x < 2a′, is 435·1520.5·400 = 264.6 kN·m or more; the strut carries 58.725 kN·m and 528.5 kN.
    [Theory]
    [InlineData("strut", (8 / 58.725) + (30 / 528.525))]
    [InlineData("reinforcement", 8 / 10.450)]
    [InlineData("with bending", (8 / 10.450 * 8 / 10.450) + (78 / 264.57 * 78 / 264.57))]
    [InlineData("with shear", (8 / 14.666) + (30 / ((1.5 * 0.945 * 300 * 450 * 450 / 1100e3) + 76.906)))]
    public void A_twisted_cantilever_has_the_sums_worked_by_hand(string detail, double expected)
    {
        MemberResult result = Cantilever.Result();

        Near.Equal(expected, Sum(result, detail), 1e-3);
        Assert.Equal(8, Assert.Single(result.Conditions, condition => condition.Id == "closed-stirrups").Value, 1e-6);
    }

    [Fact]
    public void A_vanishing_spring_at_the_tip_does_not_hold_the_twist()
    {
        Beam sprung = Cantilever with { Joints = [new(JointType.Spring, 2600, 1e-3)] };

        Near.Equal(8 / 10.450, Sum(sprung.Result(), "reinforcement"), 1e-3);
    }

    [Fact]
    public void One_section_takes_the_rule_for_normal_sections()
    {
        Beam beam = Cantilever with { Loads = [], Forces = [new ForceRow(null) { Shear = 30e3, Torque = -8e6 }] };

        MemberResult result = beam.Result();

        // Top: 56.97·(3/13)·300·500 + 0.5·34180·500. Side: 56.97·(5/11)·500·300 + 0.5·56968·300.
        Near.Equal(8 / 10.517, Sum(result, "reinforcement"), 1e-3);
        Near.Equal((8 / 12.429) + (30 / (63.7875 + 51.271)), Sum(result, "with shear"), 1e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_vanishing_torque_gives_the_results_without_it(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.Any();

        MemberResult plain = beam.Result();
        MemberResult twisted = (beam with { Loads = [.. beam.Loads, Torque(beam.Length, 1)] }).Result();

        Assert.Equal(plain.Verdict, twisted.Verdict);
        Assert.Equal(plain.Conditions.Count, twisted.Conditions.Count);
        Assert.Equal(plain.Checks.Select(check => check.Name), twisted.Checks.Select(check => check.Name));
        Assert.All(plain.Checks.Zip(twisted.Checks), pair => Near.Equal(pair.First.Demand, pair.Second.Demand, 1e-3));
    }

    [Fact]
    public void Tension_takes_strength_from_the_bars()
    {
        Beam beam = Cantilever.With(section => section with { Stirrups = new(2, 14, 50), BottomBars = Bars.Of(2, 12) });
        Beam pulled = beam with { Loads = [.. beam.Loads, new Load(LoadCase.Permanent, LoadType.Axial, -98.39e3)] };

        // The stirrups count in proportion to the bars, and half of N is half of what 2Ø12 carry.
        Near.Equal(2 * Sum(beam.Result(), "reinforcement"), Sum(pulled.Result(), "reinforcement"), 1e-3);
    }

    [Theory]
    [InlineData(-500e3, true)]
    [InlineData(2400e3, true)]
    [InlineData(0.01, false)]
    public void An_axial_force_that_weakens_the_section_raises_the_sum_with_bending(double force, bool weakens)
    {
        Beam beam = Cantilever with { Spans = [1500], Loads = [SampleBeams.Force(1500, 50e3), Torque(1500, 2e6)] };
        Beam loaded = beam with { Loads = [.. beam.Loads, new Load(LoadCase.Permanent, LoadType.Axial, force)] };

        double ratio = Sum(loaded.Result(), "with bending") / Sum(beam.Result(), "with bending");

        Assert.InRange(ratio, weakens ? 1.5 : 0.999, weakens ? 100 : 1.001);
    }

    [Fact]
    public void A_torque_is_never_passed_unchecked()
    {
        Beam tee = Cantilever.With(section => section with { TopFlangeWidth = 600, TopFlangeThickness = 100 });
        Beam unknown = Cantilever.With(section => section with { Stirrups = null });
        Beam[] bare =
        [
            Cantilever.With(section => section with { Stirrups = Stirrups.None }),
            Cantilever.With(section => section with { BottomBars = Bars.None }),
        ];

        Assert.All([tee, unknown], beam => Assert.Contains(beam.Result().Incomplete, item => item.Id == Id));
        Assert.All(bare, beam => Assert.Contains(
            beam.Result().Failures, text => text.English.Contains("design torque of 8", StringComparison.Ordinal)));
    }

    [Fact]
    public void Bars_that_no_stirrups_could_save_fail_though_the_stirrups_are_unknown()
    {
        Beam beam = Cantilever.With(section => section with { Stirrups = null, BottomBars = Bars.Of(2, 6) });

        // Bottom: Ns = 24.6 kN, qsw,1 = 1.5·Ns/300, so T0 = 1.8·500·Ns·√(1.5·3/13) = 13.03 kN·m.
        MemberResult result = (beam with { Loads = [Torque(2600, 20e6)] }).Result();

        Near.Equal(20 / 13.025, Sum(result, "reinforcement"), 1e-3);
    }

    private static Load Torque(double x, double value) => new(LoadCase.Permanent, LoadType.Torque, value) { X = x };

    private static double Sum(MemberResult result, string detail) =>
        result.Checks.Single(check => check.Id == Id && check.Detail!.English == detail).Utilization;
}
