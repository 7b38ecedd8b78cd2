using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>Which temporary loads may act together, and with what ψ: exclusive groups, and SP 20 6.3 and 6.4.</summary>
internal sealed class PlacingRules
{
    private readonly IReadOnlyList<LoadGroup> groups;
    private readonly RuledLoad[][] exclusive;
    private readonly RuledLoad[][] ranked;

    public PlacingRules(IReadOnlyList<LoadGroup> groups)
    {
        this.groups = groups;
        RuledLoad[] ruled =
        [
            .. groups.Where(group => group.Ruled is not null).GroupBy(group => group.Ruled!.Number)
                .Select(spans => new RuledLoad(spans.First().Ruled!, [.. spans.Select(group => group.Index)])),
        ];
        exclusive =
        [
            .. ruled.Where(each => each.Load.Excludes is not null)
                .GroupBy(each => each.Load.Excludes!.Trim(), StringComparer.OrdinalIgnoreCase)
                .Select(rivals => rivals.ToArray()),
        ];

        // Among rivals of different kinds the largest need not be the worst once ψ is applied, so they keep ψ = 1.
        IEnumerable<RuledLoad> mixed = exclusive.Where(AreMixed).SelectMany(rivals => rivals);
        ranked =
        [
            .. ruled.Except(mixed).Where(each => each.Load.IsRanked)
                .GroupBy(each => each.IsLongTerm)
                .Select(kind => kind.ToArray()),
        ];
    }

    /// <summary>Whether any load excludes another or takes its ψ by rank.</summary>
    public bool Apply => exclusive.Length + ranked.Length > 0;

    /// <summary>The placement that makes an effect largest.</summary>
    public LoadGroup[] Place(Func<LoadGroup, double> effect)
    {
        var factors = new double[groups.Count];
        Choose([.. groups.Select(effect)], factors);
        return Placement(factors);
    }

    public LoadGroup[] Placement(double[] factors) =>
        [.. groups.Where(group => factors[group.Index] > 0).Select(group => group with { Psi = factors[group.Index] })];

    /// <summary>Gives each group the factor, 0 or its ψ, that makes the sum of the effects largest.</summary>
    public void Choose(double[] effects, double[] factors)
    {
        for (int i = 0; i < groups.Count; i++)
        {
            factors[i] = effects[i] > 0 ? 1 : 0;
        }

        if (Apply)
        {
            ApplyRules(effects, factors);
        }
    }

    private static bool AreMixed(RuledLoad[] rivals) =>
        rivals.Any(each => each.Load.IsRanked)
        && rivals.DistinctBy(each => (each.Load.IsRanked, each.IsLongTerm)).Count() > 1;

    private void ApplyRules(double[] effects, double[] factors)
    {
        double Effect(RuledLoad load) => load.Groups.Sum(i => factors[i] * effects[i]);
        void Multiply(RuledLoad load, double factor) => Array.ForEach(load.Groups, i => factors[i] *= factor);

        foreach (RuledLoad[] rivals in exclusive)
        {
            foreach (RuledLoad lesser in rivals.OrderByDescending(Effect).Skip(1))
            {
                Multiply(lesser, 0);
            }
        }

        foreach (RuledLoad[] kind in ranked)
        {
            foreach ((int place, RuledLoad load) in kind.OrderByDescending(Effect).Index())
            {
                Multiply(load, load.Psi(place));
            }
        }
    }

    /// <param name="Groups">The indices of its parts, one for each span that it is on.</param>
    private sealed record RuledLoad(AppliedLoad Load, int[] Groups)
    {
        public bool IsLongTerm => Load.Case == LoadCase.LongTerm;

        public double Psi(int place) =>
            IsLongTerm ? LoadRules.LongTermCombination(place) : LoadRules.ShortTermCombination(place);
    }
}
