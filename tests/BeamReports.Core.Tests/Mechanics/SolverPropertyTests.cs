using BeamReports.Core.Analysis;
using BeamReports.Core.Model;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Mechanics;

public class SolverPropertyTests
{
    private const double Exact = 1e-6;

    public static TheoryData<int> Seeds => RandomBeams.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_balance_the_loads_in_force_and_moment(int seed)
    {
        Beam beam = new RandomBeams(seed).Elastic();
        var solved = new Solved(beam);
        (double force, double moment) = solved.Solution.FoundationPressure(new Scheme(beam).Structure).Resultant();

        // A trapezoid is two triangles, each with its resultant at a third of its length.
        (double Force, double Moment)[] loads = [.. beam.Loads.Select(load =>
        {
            (double x, double length) = (load.X!.Value, (load.EndX ?? 0) - load.X.Value);
            (double first, double second) = (load.Value * length / 2, (load.EndValue ?? 0) * length / 2);
            return load.Type switch
            {
                LoadType.Force => (load.Value, load.Value * x),
                LoadType.Moment => (0, load.Value),
                _ => (first + second, (first * (x + (length / 3))) + (second * (x + (2 * length / 3)))),
            };
        })];

        Near.Equal(loads.Sum(load => load.Force), force + solved.Reactions.Sum(r => r.Force), Exact, 1e4);
        Near.Equal(loads.Sum(load => load.Moment), moment + solved.Reactions.Sum(r => (r.Force * r.X) - r.Couple), Exact, 1e4 * beam.Length);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mirrored_beam_gives_the_mirrored_result(int seed)
    {
        Beam beam = new RandomBeams(seed).Elastic();
        double length = beam.Length;
        Load Mirror(Load load) => load.Type switch
        {
            LoadType.Distributed => load with { X = length - load.EndX, EndX = length - load.X, Value = load.EndValue!.Value, EndValue = load.Value },
            _ => load with { X = length - load.X, Value = load.Type == LoadType.Moment ? -load.Value : load.Value },
        };

        var solved = new Solved(beam);
        var mirrored = new Solved(beam.With(s => s with { Height = s.EndHeight, EndHeight = s.Height }) with
        {
            Spans = [.. beam.Spans.Reverse()],
            LeftEnd = beam.RightEnd,
            RightEnd = beam.LeftEnd,
            Loads = [.. beam.Loads.Select(Mirror)],
            Joints = [.. beam.Joints.Select(joint => joint with { X = length - joint.X })],
        });

        Assert.All(Places(beam), x =>
        {
            Near.Equal(solved.W(x), mirrored.W(length - x), Exact, 1);
            Near.Equal(solved.M(x), mirrored.M(length - x, left: true), Exact, 1e7);
            Near.Equal(solved.Q(x), -mirrored.Q(length - x, left: true), Exact, 1e4);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Two_sets_of_loads_superpose(int seed)
    {
        var random = new RandomBeams(seed);
        Beam first = random.Elastic();
        Beam second = first with { Loads = random.Loads(first.Length, LoadCase.Permanent), Joints = [.. first.Joints.Where(joint => joint.Type != JointType.Settlement)] };
        (var one, var other, var both) = (new Solved(first), new Solved(second), new Solved(first with { Loads = [.. first.Loads, .. second.Loads] }));

        Assert.All(Places(first), x =>
        {
            Near.Equal(one.W(x) + other.W(x), both.W(x), Exact, 1);
            Near.Equal(one.M(x) + other.M(x), both.M(x), Exact, 1e7);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_envelope_equals_the_worst_of_all_placements_solved_one_by_one(int seed)
    {
        Beam beam = new RandomBeams(seed).Elastic();
        double[] edges = beam.SpanEdges();
        IReadOnlyDictionary<string, double>[] placements = [.. Enumerable.Range(0, 1 << beam.Spans.Count).Select(mask => (beam with
        {
            Loads = [.. beam.Loads, .. Enumerable.Range(0, beam.Spans.Count).Where(i => ((mask >> i) & 1) == 1).Select(i => SampleBeams.Spread(edges[i], edges[i + 1], 9, 9))],
        }).Result().Values)];
        IReadOnlyDictionary<string, double> envelope = (beam with { ShortTerm = 9 }).Result().Values;

        foreach (string name in (string[])["deflection_total_mm", "moment_max_kNm", "moment_min_kNm", "shear_max_kN"])
        {
            Near.Equal(placements.Max(values => Math.Abs(values[name])), Math.Abs(envelope[name]), 1e-4, 0.1);
        }
    }

    private static IEnumerable<double> Places(Beam beam) => Enumerable.Range(0, 12).Select(i => beam.Length * (i + 0.4142) / 12);
}
