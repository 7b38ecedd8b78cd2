using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Checks;

public class AnchorageTests
{
    private const string Moment = "strength.inclined-moment";
    private const string Anchorage = "anchorage";

    // Of 4Ø22 A500 in B25 under sustained loads: 435·22/(4·2.5·0.945), and Rs·As.
    private const double FullLength = 1012.698, FullForce = 661_431;

    public static TheoryData<int> Seeds => RandomBeams.Seeds(16);

    /// <summary>6 m, 300×500, h0 450, 4Ø22, 2Ø8/150 with qsw 113.94, under 30 kN/m, design and sustained.</summary>
    private static Beam Simple { get; } = SampleBeams.Concrete with
    {
        SelfWeight = false,
        Permanent = 30,
        LongTerm = 0,
        ShortTerm = 0,
        PermanentFactor = 1,
    };

    [Theory]
    [InlineData(120, false)]
    [InlineData(300, false)]
    [InlineData(120, true)]
    public void The_inclined_moment_is_the_worst_of_all_projections(double bearing, bool isAnchored)
    {
        double force = isAnchored ? FullForce : FullForce * (bearing - 10) / FullLength;
        double Utilization(int c)
        {
            double x = (bearing / 2) + c;
            return 15 * x * (6000 - x) / ((force * 405) + (0.5 * 113.935 * c * c));
        }

        MemberResult result = (Simple with { Bearing = bearing, Anchored = isAnchored }).Result();

        Near.Equal(Enumerable.Range(450, 451).Max(Utilization), result.Worst(Moment).Utilization, 1e-4);
        Assert.Equal(isAnchored, result.Checks.All(check => check.Id != Anchorage));
        Assert.Equal(isAnchored, result.Conditions.Any(condition => condition.Id == Anchorage));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(230)]
    public void A_vanishing_spring_beside_an_end_support_does_not_take_its_place(double x)
    {
        Beam beam = Simple with { Spans = [200, 6000], LeftEnd = EndCondition.Free, Bearing = 120 };
        beam = beam with { RightEnd = EndCondition.Fixed };
        Beam sprung = beam with { Joints = [new(JointType.Spring, x, 1e-3)] };

        Near.Equal(beam.Result().Worst(Moment).Utilization, sprung.Result().Worst(Moment).Utilization, 1e-4);
    }

    [Theory]
    [InlineData(LoadType.Moment, 40e6, true)]
    [InlineData(LoadType.Force, 10e3, false)]
    public void Bars_that_are_pulled_at_a_free_end_need_anchors(LoadType type, double value, bool arePulled)
    {
        Beam beam = SampleBeams.Cantilever with { Loads = [new(LoadCase.Permanent, type, value) { X = 2600 }] };

        IEnumerable<Condition> anchors = beam.Result().Conditions
            .Where(condition => condition.Message.English.Contains("pulled at a free end", StringComparison.Ordinal));

        Assert.Equal(arePulled ? [Math.Round(FullForce / 1e3)] : [], anchors.Select(each => Math.Round(each.Value)));
    }

    [Fact]
    public void Bars_that_only_torsion_needs_are_anchored_past_their_segment()
    {
        Segment twisted = new(1000, 5000) { Section = new() { TopBars = Bars.Of(2, 22), TopBarOffset = 50 } };
        Load Torque(double x, double value) => new(LoadCase.Permanent, LoadType.Torque, value) { X = x };
        Beam beam = Simple.With(section => section with { TopBars = null, TopBarOffset = null }) with
        {
            Segments = [twisted],
            Loads = [Torque(1000, 5e6), Torque(5000, -5e6)],
        };

        Condition stop = Assert.Single(
            beam.Result().Conditions,
            condition => condition.Message.English.StartsWith("The top bars that stop", StringComparison.Ordinal));
        Assert.Equal(10 * Math.Ceiling(FullLength / 10), stop.Value);
    }

    [Fact]
    public void Stirrups_that_change_along_the_section_each_count_with_their_own_arm()
    {
        // 2Ø10/100, with qsw 267.04, end 300 mm past the face.
        Segment close = new(0, 360) { Section = new() { Stirrups = new(2, 10, 100) } };
        Segment[] segments = [close, close with { Start = 5640, End = 6000 }];
        double Utilization(int c)
        {
            double x = 60 + c;
            double ofStirrups = (267.04 * 300 * (c - 150)) + (0.5 * 113.935 * (c - 300) * (c - 300));
            return 15 * x * (6000 - x) / ((FullForce * 110 / FullLength * 405) + ofStirrups);
        }

        MemberResult result = (Simple with { Bearing = 120, Segments = segments }).Result();

        Near.Equal(Enumerable.Range(450, 451).Max(Utilization), result.Worst(Moment).Utilization, 1e-4);
    }

    // Qb1 is 63.8 kN. The last load needs (70·1000·5000/2 − 56.97·900²)/405 = 318.2 kN of the bars.
    [Theory]
    [InlineData(21, 5 * 22)]
    [InlineData(22, 15 * 22)]
    [InlineData(70, FullLength * 318_163 / FullForce)]
    public void Bars_pass_the_face_by_5d_or_by_their_anchorage_length(double load, double length)
    {
        Check check = (Simple with { Permanent = load, Bearing = 200 }).Result().Worst(Anchorage);

        Near.Equal(length, check.Demand, 1e-3);
        Assert.Equal(190, check.Capacity, 1e-9);
    }

    [Fact]
    public void A_stub_lengthens_the_bars_beyond_the_face()
    {
        Beam beam = Simple with
        {
            Spans = [300, 6000, 300],
            LeftEnd = EndCondition.Free,
            RightEnd = EndCondition.Free,
            Bearing = 200,
        };

        Assert.Equal(100 + 300 - 10, beam.Result().Worst(Anchorage).Capacity, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_length_of_the_condition_is_enough_and_not_much_more(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete();
        beam = beam with { Loads = [SampleBeams.Force(random.Between(300, 2000), random.Between(0, 60e3))] };
        double Worst(double bearing) => (beam with { Bearing = bearing }).Result().Checks
            .Where(check => check.Id is Moment or Anchorage).Max(check => check.Utilization);

        double length = Assert.Single(beam.Result().Conditions, condition => condition.Id == Anchorage).Value;

        Assert.InRange(Worst(length + 10), 0, 1 + 1e-9);
        Assert.True(Worst(length - 20) > 1);
    }

    [Fact]
    public void Too_few_bars_at_a_support_fail_whatever_the_bearing()
    {
        // 2Ø8 over the first 100 mm give Ms = 17.7 kN·m.
        Beam beam = Simple with { Segments = [new(0, 100) { Section = new() { BottomBars = Bars.Of(2, 8) } }] };

        Assert.False(beam.Result().Worst(Moment).Passes);
    }

    [Fact]
    public void Unknown_stirrups_that_the_moment_needs_leave_it_open()
    {
        Beam beam = Simple.With(section => section with { Stirrups = null }) with { Permanent = 20, Bearing = 130 };

        MemberResult result = beam.Result();

        Assert.Contains(result.Incomplete, item => item.Id == Moment);
        Assert.DoesNotContain(result.Checks, check => check.Id == Moment);
    }

    [Fact]
    public void A_short_bearing_is_cured_by_a_longer_one_or_by_anchors()
    {
        MemberResult result = Checker.Check(SampleBeams.Concrete with { Bearing = 200 });

        Assert.False(result.Worst(Anchorage).Passes);
        Assert.Equal(["340 mm", "yes"], result.Advice.Take(2).Select(advice => advice.Edits[0].Value));
    }

    [Fact]
    public void A_cantilever_is_anchored_at_its_root_and_under_a_heavy_force_at_its_tip()
    {
        Beam light = SampleBeams.Cantilever with { SelfWeight = false, Permanent = 0, LongTerm = 0, ShortTerm = 0 };
        Beam heavy = light with { Loads = [SampleBeams.Force(2600, 80e3)], PermanentFactor = 1 };

        double[] Values(Beam beam) => [.. beam.Result().Conditions.Select(condition => Math.Round(condition.Value, 1))];

        // At C = Q/qsw = 702 mm the bars carry Q²/(2·qsw·zs) = 69.3 kN.
        Assert.Equal([1020], Values(light));
        Assert.Equal([1020, 69.3], Values(heavy));
    }

    // 2Ø22 carry 133.9 kN·m, which the moment reaches at x = 2734, where Q is 8 kN and w = Q/(2·qsw) + 5d = 145.
    // So bars that stop at 2900 need 166 + 145 for that, and lan less 100 to the largest moment.
    // Ø20 are other bars, and lap by 2·920.6.
    [Theory]
    [InlineData(22, 2900, 920)]
    [InlineData(20, 1000, 1850)]
    public void Bars_that_stop_run_past_the_largest_moment_or_lap(double diameter, double end, double length) =>
        Assert.Equal(length, Run(Simple, Bars.Of(2, diameter), end));

    [Theory]
    [InlineData(1300)]
    [InlineData(1480)]
    [InlineData(1600)]
    public void Bars_that_run_as_far_as_asked_let_every_inclined_section_hold(double end)
    {
        double run = Run(Simple with { Permanent = 40 }, Bars.Of(2, 22), end);
        double Utilization(int c)
        {
            double x = end - run + c;
            return 20 * x * (6000 - x) / ((FullForce / 2 * 405) + (0.5 * 113.935 * c * c));
        }

        // The moment reaches that of 2Ø22 at x = 1482, where Q = 60.7 kN gives w = 376.
        Assert.InRange(Enumerable.Range(0, 901).Max(Utilization), 0, 1);
        Assert.InRange(end - run, 1482 - 376 - 120, 1482 - 376);
    }

    private static double Run(Beam beam, Bars staying, double end)
    {
        Beam curtailed = beam with { Segments = [new(0, end) { Section = new() { BottomBars = staying } }] };
        static bool IsRun(Condition each) => each.Message.English.Contains("segments", StringComparison.Ordinal);
        return curtailed.Result().Conditions.Single(IsRun).Value;
    }
}
