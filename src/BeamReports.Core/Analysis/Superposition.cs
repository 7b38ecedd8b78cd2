using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>A linear beam under one combination, solved once for each group of temporary loads: that covers every placement.</summary>
internal sealed class Superposition
{
    private readonly Scheme scheme;
    private readonly Solution always;
    private readonly Solution[] parts;

    public Superposition(Scheme scheme, BeamSolver solver, Compliance compliance, Combination combination)
    {
        this.scheme = scheme;
        always = solver.Solve(scheme.Loads.With(scheme.Mesh, combination, []), compliance);
        parts = [.. scheme.Loads.Groups.Select(group => solver.Solve(LoadSet.Alone(scheme.Mesh, combination, group), compliance))];
    }

    public Envelope Moment => field ??= Of(solution => solution.Moment);

    public Envelope Shear => field ??= Of(solution => solution.Moment.Derivative());

    /// <param name="quantity">It must be linear in the solution.</param>
    public Envelope Of(Func<Solution, Diagram> quantity) => Envelope.Superposed(quantity(always), [.. parts.Select(quantity)]);

    /// <summary>The groups that push a quantity, at a station, in the direction of the sign.</summary>
    public LoadGroup[] WorstFor(Func<Solution, Diagram> quantity, Station at, int sign) =>
        [.. scheme.Loads.Groups.Where((_, i) => sign * quantity(parts[i])[at] > 0)];

    public Solution Under(IReadOnlyList<LoadGroup> placed) =>
        parts.Where((_, i) => placed.Contains(scheme.Loads.Groups[i])).Aggregate(always, (sum, part) => sum + part);
}
