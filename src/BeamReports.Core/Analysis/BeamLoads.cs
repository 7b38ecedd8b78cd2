using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Analysis;

/// <summary>Lists a beam's loads with their defaults filled in, numbered as its sheet numbers them.</summary>
internal static class BeamLoads
{
    public static List<AppliedLoad> Of(Beam beam, IReadOnlyList<Stretch> stretches, double length)
    {
        if (beam.IsGivenByForces)
        {
            return [.. EquivalentLoads.Of(beam).Select(each =>
                Applied(each.Load, beam, length) with { Number = each.Number, StandsForForces = true })];
        }

        IEnumerable<AppliedLoad> uniform = beam.UniformLoads.Select(load => Applied(load, beam, length));
        IEnumerable<AppliedLoad> listed = beam.Loads.Select(load => Applied(load, beam, length) with { Source = load });
        IEnumerable<AppliedLoad> given = uniform.Concat(listed).Where(load => load.Value != 0 || load.EndValue != 0);
        IEnumerable<AppliedLoad> all = SelfWeight(beam, stretches).Concat(given);
        return [.. all.Select((load, i) => load with { Number = i + 1 })];
    }

    private static AppliedLoad Applied(Load load, Beam beam, double length)
    {
        bool hasExtent = load.Type is LoadType.Distributed or LoadType.Axial || load.EndX is not null;
        double from = Math.Clamp(load.X ?? 0, 0, length);
        double to = hasExtent ? Math.Min(load.EndX ?? length, length) : from;
        double endValue = load.Type == LoadType.Distributed ? load.EndValue ?? load.Value : load.Value;
        double factor = load.LoadFactor ?? LoadRules.DefaultFactor(load.Case, beam);
        return new AppliedLoad(load.Case, load.Type, from, to, load.Value, endValue, factor);
    }

    private static List<AppliedLoad> SelfWeight(Beam beam, IReadOnlyList<Stretch> stretches)
    {
        bool isSteel = beam.Concrete is null;
        double unitWeight = isSteel ? LoadRules.SteelUnitWeight : LoadRules.ConcreteUnitWeight;
        double factor = isSteel ? LoadRules.SteelWeightFactor : LoadRules.ConcreteWeightFactor;
        double Weight(Stretch stretch, double x) => beam.Profile is { } rolled
            ? rolled.MassPerMetre * LoadRules.WeightPerMass
            : unitWeight * stretch.Whole.OutlineAt(x).Area;

        List<AppliedLoad> weights = [];
        foreach (Stretch stretch in beam.HasSelfWeight ? stretches : [])
        {
            (double from, double to) = (stretch.Start, stretch.End);
            (double start, double end) = (Weight(stretch, from), Weight(stretch, to));
            if (start == end && weights is [.., var last] && last.Value == start && last.EndValue == start)
            {
                weights[^1] = last with { To = to };
            }
            else
            {
                var weight = new AppliedLoad(LoadCase.Permanent, LoadType.Distributed, from, to, start, end, factor);
                weights.Add(weight with { IsSelfWeight = true });
            }
        }

        return weights;
    }
}
