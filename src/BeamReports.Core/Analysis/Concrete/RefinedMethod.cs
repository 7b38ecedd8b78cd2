using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The methods refined and ndm: every section has its own curvature, and each state is solved to compatibility.</summary>
internal sealed class RefinedMethod
{
    // A face without bars has no cracked stiffness. It is analysed as whole, and the beam fails if it does crack.
    private const double NeverCracks = 1e30;

    private readonly ConcreteSections sections;
    private readonly LinearAnalysis elastic;
    private readonly NonlinearSolver solver;
    private readonly Diagram sagging, hogging;
    private readonly SectionLaw[] laws;
    private readonly bool byDeformationModel;

    public RefinedMethod(ConcreteSections sections, LinearAnalysis elastic)
    {
        (this.sections, this.elastic) = (sections, elastic);
        byDeformationModel = sections.Scheme.Beam.Method == DeflectionMethod.Ndm;
        (sagging, hogging) = (sections.Along(at => Threshold(at, 1)), sections.Along(at => Threshold(at, -1)));
        solver = new NonlinearSolver(elastic.Solver, 0.01 * sections.At(default, 1).CrackingMoment);
        SectionLaw shortTerm = Law(Duration.Short);
        laws = [shortTerm, shortTerm, Law(Duration.Long)];
    }

    /// <summary>The tangent of the long-term state that was solved last.</summary>
    public Compliance LongTermCompliance => solver.Compliance;

    public ConcreteCase Solve(LoadGroup[] placement, Loading total, Loading sustained)
    {
        List<Zone> trialCracks = [];
        Solution first = Converged(solver.Solve(total, Elastic(total), moment => Zoning.Fill(trialCracks, moment, sagging, hogging), laws[0]));
        List<Zone> cracks = Zoning.Frozen(trialCracks);
        Solution second = Converged(solver.Solve(sustained, Elastic(sustained), _ => cracks, laws[1]));
        Solution third = Converged(solver.Solve(sustained, second.Moment, _ => cracks, laws[2]));
        return new ConcreteCase(placement, [first, second, third], cracks, laws, cracks, null);
    }

    private Diagram Elastic(Loading loading) => elastic.Solver.Solve(loading, elastic.Compliance).Moment;

    private double Threshold(Station at, int sign)
    {
        BendingSection section = sections.At(at, sign);
        return !section.HasTensionBars ? NeverCracks : byDeformationModel ? sections.DeformedAt(at, sign).CrackingMoment : section.CrackingMoment;
    }

    private SectionLaw Law(Duration duration) => (at, crackSign, moment) =>
    {
        int sign = ConcreteSections.SignOf(moment);
        Flexure flexure = byDeformationModel ? sections.DeformedAt(at, sign).Flexure(duration, crackSign == sign, sign * moment)
            : crackSign == sign ? sections.At(at, sign).CrackedFlexure(duration, sign * moment)
            : Flexure.Linear(sign * moment, sections.At(at, sign).Uncracked(duration));
        return flexure with { Curvature = sign * flexure.Curvature };
    };

    private Solution Converged(Solution? solution) => solution ?? throw new CalculationException(Problem.Error(sections.Scheme.Beam.Origin, Field.Method, new Text(
        "The redistribution of moments did not converge, so there is no result. Try the method 'simplified'.",
        "Перераспределение моментов не сошлось, результата нет. Попробуйте метод «упрощённый».")));
}
