using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Analysis;

/// <summary>Temporary loads of opposite sense are switched apart, so that one never hides the other.</summary>
internal enum Sense
{
    Down,
    Up,
    Clockwise,
    Anticlockwise,
}

/// <summary>The temporary loads of one sense on one span, numbered from 1. They act together or not at all.</summary>
internal sealed record LoadGroup(int Span, Sense Sense, List<AppliedLoad> Loads);

/// <summary>Every load of a beam, sorted into those that always act and the groups that are placed for the worst effect.</summary>
internal sealed class LoadSet
{
    private readonly List<AppliedLoad> always = [];
    private readonly List<LoadGroup> groups = [];

    public LoadSet(Beam beam, IReadOnlyList<Stretch> stretches, double[] spanEdges)
    {
        All = [.. SelfWeight(beam, stretches), .. Given(beam, spanEdges[^1]).Where(load => load.Value != 0 || load.EndValue != 0)];
        foreach (AppliedLoad load in All)
        {
            if (load.Case == LoadCase.Permanent || !beam.Pattern)
            {
                always.Add(load);
            }
            else
            {
                Distribute(load, spanEdges);
            }
        }

        groups.Sort((first, second) => (first.Span, first.Sense).CompareTo((second.Span, second.Sense)));
    }

    public IReadOnlyList<AppliedLoad> All { get; }

    public IReadOnlyList<LoadGroup> Groups => groups;

    public bool IsAllDownward => All.All(load => load.Type != LoadType.Moment && load.Value >= 0 && load.EndValue >= 0);

    /// <summary>The loads that always act, the settlements, and these groups.</summary>
    public Loading With(Mesh mesh, Combination combination, IEnumerable<LoadGroup> placed)
    {
        Loading loading = Put(new Loading(mesh) { Settles = true }, always, combination);
        foreach (LoadGroup group in placed)
        {
            Put(loading, group.Loads, combination);
        }

        return loading;
    }

    public static Loading Alone(Mesh mesh, Combination combination, LoadGroup group) => Put(new Loading(mesh), group.Loads, combination);

    private static Loading Put(Loading loading, List<AppliedLoad> loads, Combination combination)
    {
        foreach (AppliedLoad load in loads)
        {
            double k = load.Multiplier(combination);
            switch (load.Type)
            {
                case LoadType.Distributed:
                    loading.AddDistributed(load.From, load.To, k * load.Value, k * load.EndValue);
                    break;
                case LoadType.Force:
                    loading.AddForce(load.From, k * load.Value);
                    break;
                default:
                    loading.AddCouple(load.From, k * load.Value);
                    break;
            }
        }

        return loading;
    }

    private static List<AppliedLoad> SelfWeight(Beam beam, IReadOnlyList<Stretch> stretches)
    {
        (double unitWeight, double factor) = beam.Concrete is null
            ? (LoadRules.SteelUnitWeight, LoadRules.SteelWeightFactor)
            : (LoadRules.ConcreteUnitWeight, LoadRules.ConcreteWeightFactor);
        double Weight(Stretch stretch, double x) => beam.Profile is { } rolled ? rolled.MassPerMetre * LoadRules.WeightPerMass : unitWeight * stretch.OutlineAt(x).Area;

        List<AppliedLoad> weights = [];
        foreach (Stretch s in beam.SelfWeight && (beam.Concrete is not null || beam.Steel is not null) ? stretches : [])
        {
            (double start, double end) = (Weight(s, s.Start), Weight(s, s.End));
            if (start == end && weights is [.., var last] && last.Value == start && last.EndValue == start)
            {
                weights[^1] = last with { To = s.End };
            }
            else
            {
                weights.Add(new AppliedLoad(LoadCase.Permanent, LoadType.Distributed, s.Start, s.End, start, end, factor) { IsSelfWeight = true });
            }
        }

        return weights;
    }

    private static IEnumerable<AppliedLoad> Given(Beam beam, double length)
    {
        AppliedLoad Uniform(LoadCase loadCase, double value) =>
            new(loadCase, LoadType.Distributed, 0, length, value, value, LoadRules.DefaultFactor(loadCase, beam));

        AppliedLoad Listed(Load load)
        {
            bool spread = load.Type == LoadType.Distributed;
            double from = Math.Clamp(load.X ?? 0, 0, length);
            return new(
                load.Case, load.Type, from, spread ? Math.Min(load.EndX ?? length, length) : from,
                load.Value, spread ? load.EndValue ?? load.Value : load.Value, load.LoadFactor ?? LoadRules.DefaultFactor(load.Case, beam), load);
        }

        return [Uniform(LoadCase.Permanent, beam.Permanent), Uniform(LoadCase.LongTerm, beam.LongTerm), Uniform(LoadCase.ShortTerm, beam.ShortTerm), .. beam.Loads.Select(Listed)];
    }

    private void Distribute(AppliedLoad load, double[] spanEdges)
    {
        bool positive = load.Value + load.EndValue >= 0;
        Sense sense = load.Type == LoadType.Moment ? (positive ? Sense.Clockwise : Sense.Anticlockwise) : (positive ? Sense.Down : Sense.Up);
        for (int span = 1; span < spanEdges.Length; span++)
        {
            (double from, double to) = (Math.Max(load.From, spanEdges[span - 1]), Math.Min(load.To, spanEdges[span]));
            if (load.Type != LoadType.Distributed && load.From <= spanEdges[span] + Beam.SamePoint)
            {
                Group(span, sense).Loads.Add(load);
                return;
            }

            if (to - from > Beam.SamePoint)
            {
                Group(span, sense).Loads.Add(load.Clip(from, to));
            }
        }
    }

    private LoadGroup Group(int span, Sense sense)
    {
        LoadGroup? group = groups.Find(candidate => candidate.Span == span && candidate.Sense == sense);
        if (group is null)
        {
            groups.Add(group = new LoadGroup(span, sense, []));
        }

        return group;
    }
}
