using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A concrete beam under characteristic loads: each placement solved in its three load states.</summary>
internal sealed class ConcreteAnalysis
{
    private readonly LinearAnalysis elastic;
    private readonly Func<ServiceLoads, ConcreteCase> solveStates;
    private readonly Compliance longTerm;

    public ConcreteAnalysis(ConcreteSections sections, LinearAnalysis elastic)
    {
        this.elastic = elastic;
        Sections = sections;
        ShearDeflection = new ShearDeflection(sections);
        if (Scheme.Beam.Method is DeflectionMethod.Simplified or DeflectionMethod.PsiOne)
        {
            var simplified = new SimplifiedMethod(sections, elastic);
            solveStates = simplified.Solve;
            longTerm = simplified.LongTermCompliance;
        }
        else
        {
            var refined = new RefinedMethod(sections, elastic);
            solveStates = refined.Solve;
            longTerm = refined.LongTermCompliance;
        }

        Cases = Placements.Of(Scheme, elastic).ConvertAll(Solve);
        Response = Respond();
    }

    public ConcreteSections Sections { get; }

    public ShearDeflection ShearDeflection { get; }

    /// <summary>In the order of the cases of the response's envelopes. The first has every span loaded.</summary>
    public IReadOnlyList<ConcreteCase> Cases { get; }

    public Response Response { get; }

    private Scheme Scheme => Sections.Scheme;

    public ConcreteCase Solve(LoadGroup[] placed) =>
        ShearDeflection.AddTo(solveStates(new ServiceLoads(Scheme, placed)), elastic.Solver, longTerm);

    /// <summary>A deflected shape of every case, as the limits measure it.</summary>
    public MeasuredDeflection Measured(Func<ConcreteCase, Diagram> shape) =>
        new(Scheme, measure => new Envelope([.. Cases.Select(solved => measure(shape(solved)))]));

    private Response Respond()
    {
        ConcreteCase[] inValues = [.. Cases.Where(solved => Placements.CountsInValues(Scheme, solved.Placement))];
        Envelope Of(Func<ConcreteCase, Diagram> quantity) => new([.. inValues.Select(quantity)]);

        Structure structure = Scheme.Structure;
        Solution fullyLoaded = Cases[0][LoadState.TotalShort];
        Loading everything = Scheme.Loads.With(Scheme.Mesh, Combination.Total, Cases[0].Placement);
        var deflections = new Deflections(
            Of(solved => solved.TotalDeflection),
            Of(solved => solved[LoadState.SustainedLong].Deflection),
            Measured(solved => solved.TotalWithShear),
            Measured(solved => solved.SustainedWithShear));
        return new Response(
            Of(solved => solved[LoadState.TotalShort].Moment),
            Of(solved => solved[LoadState.TotalShort].Moment.Derivative()),
            fullyLoaded,
            fullyLoaded.Reactions(structure, everything),
            structure.HasFoundation ? Of(solved => solved[LoadState.TotalShort].FoundationPressure(structure)) : null,
            deflections);
    }
}
