using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Core.Tests.Loads;

/// <summary>No helpful input may turn a fail into a pass.</summary>
public class LoadPropertyTests
{
    // The envelopes and the cracked zones are found on a mesh that every added joint or load changes.
    private const double MeshError = 4e-3;

    private static readonly LoadCase[] Temporary = [LoadCase.LongTerm, LoadCase.ShortTerm, LoadCase.Live, LoadCase.Wind];

    public static TheoryData<int> Seeds => RandomBeams.Seeds(45);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_settlement_never_lowers_the_utilization(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = Loaded(random, seed);
        var settlement = new Joint(JointType.Settlement, beam.Spans[0], random.Between(1, 12));

        AssertNotLower(beam, beam with { Joints = [settlement] });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_vanishing_spring_never_lowers_the_utilization(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = Loaded(random, seed);
        bool atTip = beam.RightEnd == EndCondition.Free && seed % 2 == 0;
        double x = atTip ? beam.Length : Math.Round(random.Between(0.05, 0.95) * beam.Length) + 0.25;

        AssertNotLower(beam, beam with { Joints = [new(JointType.Spring, x, 0.01)] });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_added_temporary_load_never_lowers_the_utilization(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = Loaded(random, seed);
        Load added = random.Loads(beam.Length, Temporary)[0] with
        {
            Group = random.OneOf(null, null, "a"),
            AutoCombination = random.OneOf(false, false, true),
        };

        AssertNotLower(beam, beam with { Loads = [.. beam.Loads, added] });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_very_stiff_spring_gives_the_utilizations_of_a_pinned_support(int seed)
    {
        Beam pinned = Loaded(new RandomBeams(seed), seed);
        Beam sprung = pinned with
        {
            Spans = [pinned.Spans[0] + pinned.Spans[1], .. pinned.Spans.Skip(2)],
            Joints = [new(JointType.Spring, pinned.Spans[0], 1e11)],
        };
        (MemberResult expected, MemberResult result) = (BeamCheck.Run(pinned).Result, BeamCheck.Run(sprung).Result);

        Assert.Equal(expected.Status, result.Status);
        Assert.NotEmpty(expected.Checks);
        foreach (string id in expected.Checks.Select(check => check.Id).Distinct())
        {
            Near.Equal(expected.Worst(id).Utilization, result.Worst(id).Utilization, MeshError);
        }
    }

    /// <summary>Two to four spans; every third is of concrete.</summary>
    private static Beam Loaded(RandomBeams random, int seed)
    {
        Beam beam = seed % 3 == 0 ? Continuous : LoadRuleTests.Stressed;
        EndCondition rightEnd = random.OneOf(Enum.GetValues<EndCondition>());
        double[] spans = [.. Enumerable.Range(0, random.OneOf(2, 3, 4)).Select(_ => 100 * Math.Round(random.Between(30, 60)))];
        spans[^1] = rightEnd == EndCondition.Free ? 1500 : spans[^1];
        Load[] loads = random.Loads(spans.Sum(), [LoadCase.Permanent, .. Temporary]);
        return beam with
        {
            Spans = spans,
            LeftEnd = random.OneOf(EndCondition.Pinned, EndCondition.Fixed),
            RightEnd = rightEnd,
            Pattern = random.OneOf(true, true, true, false),
            Permanent = random.Between(2, 12),
            LongTerm = random.Between(0, 6),
            Loads = [.. loads.Select(load => load with { Group = random.OneOf(null, null, "a") })],
        };
    }

    private static void AssertNotLower(Beam before, Beam after)
    {
        double Utilization(Beam beam) => BeamCheck.Run(beam).Result.Utilization ?? double.PositiveInfinity;

        Assert.InRange(Utilization(after), (1 - MeshError) * Utilization(before), double.PositiveInfinity);
    }
}
