using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Checks;

/// <summary>Beams that are given by their forces along the span.</summary>
public class GivenForcesTests
{
    private static readonly Beam Girder = Unloaded(Continuous) with { Spans = [6000] };

    public static TheoryData<int> Seeds => RandomBeams.Seeds(24);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_simple_beam_by_its_forces_equals_the_same_by_its_loads(int seed)
    {
        var random = new Random(seed);
        double span = 100 * random.Next(40, 70);
        Beam kind = seed % 3 == 2 ? Rolled with { Bracing = Bracing.Deck } : Continuous;
        Beam bare = Unloaded(kind) with { Spans = [span], SelfWeight = false };
        bare = bare.Concrete is null ? bare : bare with { Method = (DeflectionMethod)(seed % 4) };
        List<Load> loads = [];
        List<ForceRow> rows = [];
        foreach (LoadCase loadCase in new[] { LoadCase.Permanent, LoadCase.Live, LoadCase.ShortTerm })
        {
            double q = 1 + (6 * random.NextDouble());
            double force = seed % 2 == 0 ? 0 : 1e3 * random.Next(2, 12);

            // Within 3·h0 of a support a force relieves an inclined section. A load may be absent; half a case may not.
            double at = 100 * random.Next(14, 26);
            loads.Add(new Load(loadCase, LoadType.Distributed, q));
            loads.Add(Force(at, force, loadCase));
            double reaction = (q * span / 2) + (force * (span - at) / span);
            ForceRow Cut(double x, bool isPastForce) => new(loadCase)
            {
                X = x,
                Moment = (reaction * x) - (q * x * x / 2) - (isPastForce ? force * (x - at) : 0),
                Shear = reaction - (q * x) - (isPastForce ? force : 0),
            };
            rows.AddRange([Cut(0, false), Cut(at, false), Cut(at, true), Cut(3700, true), Cut(span, true)]);
        }

        MemberResult expected = Checker.Check(bare with { Loads = loads });
        MemberResult actual = Checker.Check(bare with { Forces = rows });

        Assert.Equal(expected.Verdict, actual.Verdict);
        Assert.Equal(expected.Checks.Select(check => check.Name), actual.Checks.Select(check => check.Name));
        Assert.NotEmpty(expected.Checks);
        foreach ((Check byLoads, Check byForces) in expected.Checks.Zip(actual.Checks))
        {
            // Beside a force the spread load of its case eases the web's shear, and only as a load may it be absent.
            bool mayPart = byLoads.Id == "strength.combined" && seed % 2 == 1;
            Near.Equal(byLoads.Utilization, byForces.Utilization, mayPart ? 1e-2 : 1e-3);
        }

        Assert.All(expected.Values, value => Near.Equal(value.Value, actual.Values[value.Key], 1e-3, 1));
    }

    [Theory]
    [InlineData(EndCondition.Pinned)]
    [InlineData(EndCondition.Fixed)]
    public void End_moments_are_kept_and_the_curvature_is_integrated_from_the_chord(EndCondition ends)
    {
        // q = 20 kN/m and hogging moments of 30 kN·m: f = 5ql⁴/384EI − Ml²/8EI.
        Beam beam = Elastic with { LeftEnd = ends, RightEnd = ends, Forces = [Row(0, -30, 60), Row(6, -30, -60)] };

        MemberResult result = Checker.Check(beam);

        double expected = ((5 * 20 * Math.Pow(6000, 4) / 384) - (30e6 * 6000 * 6000 / 8)) / Stiffness;
        Near.Equal(expected, result.Values[ValueNames.DeflectionTotal], 1e-9);
        Near.Equal(60, result.Values[ValueNames.MomentMax], 1e-9);
        Near.Equal(-30, result.Values[ValueNames.MomentMin], 1e-9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cantilever_deflects_from_its_root(bool isFixedAtLeft)
    {
        Beam beam = isFixedAtLeft
            ? Elastic with { LeftEnd = EndCondition.Fixed, RightEnd = EndCondition.Free, Forces = [Row(0, -60, 10), Row(6, 0, 10)] }
            : Elastic with { LeftEnd = EndCondition.Free, RightEnd = EndCondition.Fixed, Forces = [Row(0, 0, -10), Row(6, -60, -10)] };

        Near.Equal(10e3 * Math.Pow(6000, 3) / (3 * Stiffness), Checker.Check(beam).Values[ValueNames.DeflectionTotal], 1e-9);
    }

    [Theory]
    [InlineData(0, -20e6, true)]
    [InlineData(-20e6, 0, false)]
    public void A_cantilever_whose_forces_run_from_its_tip_gets_a_warning(double left, double right, bool isSwapped)
    {
        ForceRow At(double x, double moment) =>
            new(LoadCase.Live) { X = x, Moment = moment, Shear = (right - left) / 2600 };
        Beam beam = Unloaded(SampleBeams.Cantilever) with { Loads = [], Forces = [At(0, left), At(2600, right)] };

        IEnumerable<string> warnings = Checker.Check(beam).Problems.Select(problem => problem.Message.English);

        Assert.Equal(isSwapped, warnings.Any(text => text.Contains("which end is fixed", StringComparison.Ordinal)));
    }

    [Fact]
    public void Without_Q_the_moment_is_the_parabola_through_three_stations()
    {
        // M = 10·x·(6 − x), whose crest lies between the stations.
        MemberResult result = Checker.Check(Elastic with { Forces = [Row(0, 0), Row(2, 80), Row(6, 0)] });

        Near.Equal(90, result.Values[ValueNames.MomentMax], 1e-9);
        Near.Equal(60, result.Values[ValueNames.ShearMax], 1e-9);
    }

    [Fact]
    public void A_table_may_run_from_right_to_left()
    {
        ForceRow[] rows = [Row(6, 0, -10), Row(2, 40, -10), Row(2, 40, 20), Row(0, 0, 20)];

        MemberResult result = Checker.Check(Elastic with { Forces = rows });

        Assert.Empty(result.Problems);
        Near.Equal(40, result.Values[ValueNames.MomentMax], 1e-9);
    }

    [Fact]
    public void A_case_acts_whole_or_not_at_all_and_never_helps()
    {
        ForceRow[] permanent = [Row(0, 0, 60), Row(6, 0, -60)];
        ForceRow[] lifting = [Row(0, 0, -30, LoadCase.Wind), Row(6, 0, 30, LoadCase.Wind)];
        ForceRow[] clamped = [Row(0, -30, 30, LoadCase.ShortTerm), Row(6, -30, -30, LoadCase.ShortTerm)];

        MemberResult result = Checker.Check(Girder with { Forces = [.. permanent, .. lifting, .. clamped] });

        Check sagging = result.Checks.First(check => check.Id == CheckIds.StrengthBending);
        Near.Equal((1.2 * 90) + (1.3 * (45 - 30)), sagging.Demand, 1e-9);
    }

    [Fact]
    public void Forces_beside_loads_are_not_used_and_leave_the_beam_incomplete()
    {
        MemberResult result = Checker.Check(Concrete with { Forces = [new ForceRow(null) { Moment = 900e6 }] });

        Assert.Equal(Checker.Check(Concrete).Utilization, result.Utilization);
        Assert.Equal(OpenItem.Input, Assert.Single(result.Incomplete).Id);
    }

    [Fact]
    public void End_moments_alone_leave_the_beam_incomplete() => Assert.Contains(
        Checker.Check(Girder with { Forces = [Row(0, -40), Row(6, -30)] }).Incomplete, item => item.Id == OpenItem.Input);

    [Fact]
    public void Rows_that_make_no_diagram_are_refused()
    {
        ForceRow[] whole = [Row(0, 0, 60), Row(6, 0, -60)];
        (Beam Beam, string Words)[] cases =
        [
            (Girder with { Forces = [Row(0, 0, 60), Row(3, 90, 0)] }, "at both ends"),
            (Girder with { Forces = [.. whole, Row(7, 0, 0)] }, "outside the beam"),
            (Girder with { Forces = [.. whole, Row(3, 90, 0), Row(3, 90, 0), Row(3, 90, 0)] }, "too many rows"),
            (Girder with { Forces = [.. whole, Row(3, 90, 0) with { Moment = null }] }, "each of its stations"),
            (Girder with { Forces = [.. whole, Row(3, 90, 0) with { X = null }] }, "need their position"),
            (Girder with { Forces = [Row(0, 0, -60), Row(3, 90, 0), Row(6, 0, 60)] }, "opposite signs"),
            (Girder with { Forces = [.. whole, new ForceRow(null) { Moment = 1e6 }] }, "design forces too"),
            (Girder with { Forces = whole, Spans = [3000, 3000] }, "one span"),
            (Girder with { Forces = whole, Foundation = 5 }, "cannot act"),
            (Girder with { Forces = whole, Joints = [new(JointType.Spring, 2000, 500)] }, "cannot act"),
            (Girder with { Forces = [Row(0, double.NaN, 60), whole[1]] }, "finite"),
        ];

        Assert.All(cases, each => Assert.Contains(
            Checker.Check(each.Beam).Problems,
            problem => problem.Severity == Severity.Error && problem.Message.English.Contains(each.Words)));
    }

    [Fact]
    public void Doubtful_signs_and_units_get_a_warning()
    {
        (ForceRow[] Rows, string Words)[] cases =
        [
            ([Row(0, 0), Row(3, -90), Row(6, 0)], "upward"),
            ([Row(0, -30, -60), Row(6, -30, 60)], "upward"),
            ([Row(0, 0, 6), Row(3, 90, 0), Row(6, 0, -6)], "does not agree"),
        ];

        Assert.All(cases, each => Assert.Contains(
            Checker.Check(Girder with { Forces = each.Rows }).Problems,
            problem => problem.Severity == Severity.Warning && problem.Message.English.Contains(each.Words)));
    }

    internal static Beam Unloaded(Beam beam) => beam with { Permanent = 0, LongTerm = 0, ShortTerm = 0 };

    private static ForceRow Row(double x, double moment, double? shear = null, LoadCase loadCase = LoadCase.Permanent) =>
        new(loadCase) { X = 1e3 * x, Moment = 1e6 * moment, Shear = 1e3 * shear };
}
