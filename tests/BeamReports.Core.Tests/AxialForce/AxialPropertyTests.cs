using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.RandomAxialBeams;

namespace BeamReports.Core.Tests.AxialForce;

public class AxialPropertyTests
{
    private static readonly string[] Subjects = ["strength.bending", "crack.", "deflection."];

    public static TheoryData<int> Seeds => RandomBeams.Seeds(32);

    /// <summary>The code itself jumps in φ3 under tension, and in over-reinforced sections under compression.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_vanishing_force_gives_the_results_without_it(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete() with { Method = (DeflectionMethod)(seed % 4) };
        if (seed > 16)
        {
            beam = beam.With(s => s with { TopBars = Bars.Of(3, 25) });
            beam = beam with { Spans = [beam.Length, 0.8 * beam.Length] };
        }

        MemberResult plain = Result(beam);
        bool isOverReinforced = plain.Problems.Any(problem => problem.Message.English.Contains("over-reinforced"));
        foreach (double axial in new[] { -0.01, 0.01 })
        {
            MemberResult loaded = Result(beam with { Loads = [Axial(axial)] });

            Assert.Equal(plain.Failures.Count, loaded.Failures.Count);
            Assert.Equal(Own(plain).Select(check => check.Name), Own(loaded).Select(check => check.Name));
            Assert.All(plain.Values, value => Near.Equal(value.Value, loaded.Values[value.Key], 1e-3, 1e-3));
            foreach ((Check without, Check with) in Own(plain).Zip(Own(loaded)))
            {
                double phi3 = axial < 0 && without.Id.StartsWith("crack.", StringComparison.Ordinal) ? 1.2 : 1;
                bool jumps = axial > 0 && isOverReinforced && without.Id == CheckIds.StrengthBending;
                Near.Equal(phi3 * without.Utilization, with.Utilization, jumps ? 0.2 : 1e-3, 1e-3);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_simple_beam_given_by_its_forces_equals_that_given_by_its_loads(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete().With(s => s with { TopBars = Bars.Of(3, 20) }) with
        {
            Method = (DeflectionMethod)(seed % 4),
            SelfWeight = false,
            Permanent = 0,
            LongTerm = 0,
            ShortTerm = 0,
            PermanentFactor = 0.9,
        };
        double load = random.Between(4, 25);
        double axial = random.Between(-150e3, 600e3);
        double shear = load * beam.Length / 2;
        ForceRow End(double x, double value) =>
            new(LoadCase.Permanent) { X = x, Moment = 0, Shear = value, Axial = axial };

        // With γf = 0.9 the load and the force cannot vary apart, as they cannot within one case of forces.
        MemberResult byLoads = Result(beam with { Permanent = load, Loads = [Axial(axial)] });
        MemberResult byForces = Result(beam with { Forces = [End(0, shear), End(beam.Length, -shear)] });

        Assert.Equal(byLoads.Status, byForces.Status);
        Assert.Equal(Own(byLoads).Select(check => check.Name), Own(byForces).Select(check => check.Name));
        Assert.All(
            Own(byLoads).Zip(Own(byForces)),
            pair => Near.Equal(pair.First.Utilization, pair.Second.Utilization, 1e-6, 1));
        Assert.All(byLoads.Values, value => Near.Equal(value.Value, byForces.Values[value.Key], 1e-6, 1));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_force_that_may_be_absent_never_helps(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete().With(s => s with { TopBars = Bars.Of(3, 25) }) with
        {
            Method = (DeflectionMethod)(seed % 4),
            Pattern = seed % 3 > 0,
        };
        beam = beam with { Spans = random.OneOf(beam.Spans, [beam.Length, beam.Length]) };
        Load force = Axial(random.Between(-50e3, 500e3), random.OneOf(LoadCase.LongTerm, LoadCase.Live, LoadCase.Wind));

        MemberResult without = Result(beam);
        MemberResult with = Result(beam with { Loads = [force] });

        Assert.True(with.Failures.Count >= without.Failures.Count);
        Assert.All(with.Failures.Count > 0 ? [] : Own(without), check =>
        {
            double loaded = Own(with).Where(each => each.Id == check.Id).Max(each => each.Utilization);
            Assert.InRange(loaded, check.Utilization - 1e-6, double.MaxValue);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_choice_of_temporary_loads_is_worse_than_the_one_found(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete().With(s => s with { TopBars = Bars.Of(3, 25) });
        beam = beam with { LongTerm = 0, ShortTerm = 0 };
        Load[] temporary =
        [
            Axial(random.Between(100e3, 900e3), LoadCase.Wind),
            Axial(random.Between(-200e3, -10e3), LoadCase.ShortTerm),
            SampleBeams.Force(0.4 * beam.Length, random.Between(10e3, 90e3), LoadCase.Live),
            SampleBeams.Force(0.6 * beam.Length, random.Between(-90e3, -10e3), LoadCase.Wind),
        ];
        double Utilization(IEnumerable<Load> loads) => Result(beam with { Loads = [.. loads] }).Checks
            .Where(check => check.Id == CheckIds.StrengthBending)
            .Max(check => check.Utilization);
        int mask = 1 + (seed % 14);
        IEnumerable<Load> some = temporary.Where((_, i) => ((mask >> i) & 1) == 1);

        Assert.InRange(Utilization(temporary), Utilization(some) - 1e-6, double.MaxValue);
    }

    private static MemberResult Result(Beam beam) => BeamCheck.Run(beam).Result;

    private static IEnumerable<Check> Own(MemberResult result) =>
        result.Checks.Where(check => Subjects.Any(subject => check.Id.StartsWith(subject, StringComparison.Ordinal)));
}
