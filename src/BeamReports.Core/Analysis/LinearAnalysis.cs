using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>The elastic analysis: all of it for a steel or elastic beam; the design forces of a concrete one.</summary>
internal sealed class LinearAnalysis(Scheme scheme)
{
    private readonly Dictionary<Combination, Superposition> solved = [];

    public BeamSolver Solver { get; } = new(scheme.Structure);

    public Compliance Compliance { get; } = scheme.ElasticCompliance();

    public Superposition this[Combination combination]
    {
        get
        {
            if (!solved.TryGetValue(combination, out Superposition? known))
            {
                known = new Superposition(scheme.Loads, combination, [.. Parts(combination)]);
                solved[combination] = known;
            }

            return known;
        }
    }

    public Response Response()
    {
        Superposition total = this[Combination.Total];
        Superposition sustained = this[Combination.Sustained];
        Loading everything = scheme.Loads.With(scheme.Mesh, Combination.Total, scheme.Loads.Nominal);
        Solution fullyLoaded = Solver.Solve(everything, Compliance);
        Envelope? pressure = scheme.Structure.HasFoundation
            ? total.Of(part => part.Solution.FoundationPressure(scheme.Structure), isValue: true)
            : null;
        var deflections = new Deflections(
            total.Of(part => part.Solution.Deflection, isValue: true),
            sustained.Of(part => part.Solution.Deflection, isValue: true),
            Measured(total),
            Measured(sustained));
        Reaction[] reactions = fullyLoaded.Reactions(scheme.Structure, everything);
        return new Response(total.Moment, total.Shear, fullyLoaded, reactions, pressure, deflections);
    }

    public MeasuredDeflection Measured(Superposition loads) =>
        new(scheme, measure => loads.Of(part => measure(part.Solution.Deflection)));

    private static Diagram Times(double factor, Diagram diagram) =>
        Diagram.Build(diagram.Mesh, element => factor * diagram.Pieces[element]);

    private IEnumerable<LoadPart> Parts(Combination combination)
    {
        LoadSet loads = scheme.Loads;
        if (scheme.Beam.Trial?.Row is { } forces)
        {
            yield return OneSection(forces, combination);
            yield break;
        }

        foreach (LoadGroup group in loads.Groups)
        {
            yield return group.Sense == Sense.Settlement
                ? Settlements(loads.Responsibility(combination))
                : Solve(loads.Factored(group.Loads, combination));
        }

        double LeastShare(AppliedLoad load) =>
            combination.Design ? Math.Min(LoadRules.FavourableFactor / load.Factor, 1) : 1;
        foreach (AppliedLoad[] set in combination.Design ? loads.PermanentSets(scheme.Overhangs) : [])
        {
            yield return Solve(loads.Factored(set, combination).Select(load => load.Times(1 - LeastShare(load))));
        }

        yield return Solve(loads.Factored(loads.Permanent, combination).Select(load => load.Times(LeastShare(load))));
    }

    private LoadPart Solve(IEnumerable<AppliedLoad> factored)
    {
        AppliedLoad[] loads = [.. factored];
        Loading loading = LoadSet.Gathered(scheme.Mesh, loads, settles: false);
        return new LoadPart(scheme, loads, Solver.Solve(loading, Compliance));
    }

    private LoadPart OneSection(ForceRow forces, Combination combination)
    {
        LoadPart bent = Solve(scheme.Loads.Factored(scheme.Loads.Permanent, combination));
        var shear = new Quintic(scheme.Loads.Responsibility(combination) * (forces.Shear ?? 0));
        return new LoadPart(scheme, bent.Loads, bent.Solution) { Shear = Diagram.Build(scheme.Mesh, _ => shear) };
    }

    private LoadPart Settlements(double factor)
    {
        Solution settled = Solver.Solve(new Loading(scheme.Mesh) { Settles = true }, Compliance);
        return new LoadPart(scheme, [], new Solution(Times(factor, settled.Deflection), Times(factor, settled.Moment)));
    }
}
