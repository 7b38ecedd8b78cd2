using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>The elastic analysis: all of it for a steel or elastic beam, and the design forces of a concrete one.</summary>
internal sealed class LinearAnalysis(Scheme scheme)
{
    private readonly Dictionary<Combination, Superposition> solved = [];

    public BeamSolver Solver { get; } = new(scheme.Structure);

    public Compliance Compliance { get; } = scheme.ElasticCompliance();

    public Superposition this[Combination combination] =>
        solved.TryGetValue(combination, out Superposition? known) ? known : solved[combination] = new Superposition(scheme, Solver, Compliance, combination);

    public Response Response()
    {
        (Superposition total, Superposition sustained) = (this[Combination.Total], this[Combination.Sustained]);
        Loading everything = scheme.Loads.With(scheme.Mesh, Combination.Total, scheme.Loads.Groups);
        Solution fullyLoaded = Solver.Solve(everything, Compliance);
        return new Response(
            total.Moment, total.Shear, fullyLoaded, fullyLoaded.Reactions(scheme.Structure, everything),
            scheme.Structure.HasFoundation ? total.Of(solution => solution.FoundationPressure(scheme.Structure)) : null,
            new Deflections(total.Of(s => s.Deflection), sustained.Of(s => s.Deflection), total.Of(Measured), sustained.Of(Measured)));
    }

    public Diagram Measured(Solution solution) => scheme.FromSupports(solution.Deflection);
}
