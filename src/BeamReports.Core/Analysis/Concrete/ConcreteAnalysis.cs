using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A concrete beam under characteristic loads: each placement solved in its three load states.</summary>
internal sealed class ConcreteAnalysis
{
    public ConcreteAnalysis(ConcreteSections sections, LinearAnalysis elastic)
    {
        Sections = sections;
        ShearDeflection = new ShearDeflection(sections);
        Scheme scheme = sections.Scheme;
        (Func<LoadGroup[], Loading, Loading, ConcreteCase> solve, Compliance longTerm) = Method(sections, elastic);
        Loading Loads(Combination combination, IEnumerable<LoadGroup> placed) => scheme.Loads.With(scheme.Mesh, combination, placed);

        Cases = Placements.Of(scheme).ConvertAll(placed =>
            ShearDeflection.AddTo(solve(placed, Loads(Combination.Total, placed), Loads(Combination.Sustained, placed)), elastic.Solver, longTerm));

        Envelope Of(Func<ConcreteCase, Diagram> quantity) => new([.. Cases.Select(quantity)]);
        Diagram Measured(Diagram bending, Diagram? shear) => scheme.FromSupports(shear is null ? bending : bending + shear);
        Diagram[] totals = [.. Cases.Select(solved => solved.TotalDeflection)];
        Solution fullyLoaded = Cases[0][LoadState.TotalShort];
        Response = new Response(
            Of(solved => solved[LoadState.TotalShort].Moment),
            Of(solved => solved[LoadState.TotalShort].Moment.Derivative()),
            fullyLoaded,
            fullyLoaded.Reactions(scheme.Structure, Loads(Combination.Total, scheme.Loads.Groups)),
            scheme.Structure.HasFoundation ? Of(solved => solved[LoadState.TotalShort].FoundationPressure(scheme.Structure)) : null,
            new Deflections(
                new Envelope(totals),
                Of(solved => solved[LoadState.SustainedLong].Deflection),
                new Envelope([.. Cases.Select((solved, i) => Measured(totals[i], solved.Shear?.Total))]),
                Of(solved => Measured(solved[LoadState.SustainedLong].Deflection, solved.Shear?.Sustained))));
    }

    public ConcreteSections Sections { get; }

    public ShearDeflection ShearDeflection { get; }

    /// <summary>In the order of the cases of the response's envelopes. The first has every span loaded.</summary>
    public IReadOnlyList<ConcreteCase> Cases { get; }

    public Response Response { get; }

    private static (Func<LoadGroup[], Loading, Loading, ConcreteCase>, Compliance) Method(ConcreteSections sections, LinearAnalysis elastic)
    {
        if (sections.Scheme.Beam.Method is DeflectionMethod.Simplified or DeflectionMethod.PsiOne)
        {
            var simplified = new SimplifiedMethod(sections, elastic);
            return (simplified.Solve, simplified.LongTermCompliance);
        }

        var refined = new RefinedMethod(sections, elastic);
        return (refined.Solve, refined.LongTermCompliance);
    }
}
