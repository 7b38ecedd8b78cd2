using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The methods refined and ndm, in which each section has its own curvature.</summary>
internal sealed class RefinedMethod(ConcreteSections sections, LinearAnalysis elastic)
{
    // A face without bars has no cracked stiffness. It is analysed as whole, and the beam fails if it does crack.
    private const double NeverCracks = 1e30;

    // In N·mm. A section that is cracked through and has no moment counts as sagging.
    private const double NoMoment = 1e-3;

    private static readonly Text NoConvergence = new(
        "The redistribution of moments did not converge, so there is no result. Try the method 'simplified'.",
        "Перераспределение моментов не сошлось, результата нет. Попробуйте метод «упрощённый».");

    private readonly NonlinearSolver solver = new(elastic.Solver, 0.01 * sections.At(default, 1).CrackingMoment);
    private (Diagram Sagging, Diagram Hogging)? plainThresholds;

    /// <summary>The tangent of the long-term state that was solved last.</summary>
    public Compliance LongTermCompliance => solver.Compliance;

    public ConcreteCase Solve(ServiceLoads loads)
    {
        Solution Converged(LoadState state, Diagram start, Func<Diagram, List<Zone>> zones) =>
            solver.Solve(loads[state], start, zones, (at, tag, moment) => FlexureOf(loads, state, at, tag, moment))
            ?? throw new CalculationException(Problem.Error(sections.Scheme.Beam.Origin, Field.Method, NoConvergence));
        Diagram Elastic(LoadState state) => elastic.Solver.Solve(loads[state], elastic.Compliance).Moment;

        (Diagram sagging, Diagram hogging) = loads.HasAxial ? Thresholds(loads) : plainThresholds ??= Thresholds(loads);
        List<Zone> trialCracks = [];
        List<Zone> Cracking(Diagram moment) => Zoning.Fill(trialCracks, moment, sagging, hogging);
        Solution first = Converged(LoadState.TotalShort, Elastic(LoadState.TotalShort), Cracking);
        List<Zone> cracks = Zoning.Frozen(trialCracks);
        Solution second = Converged(LoadState.SustainedShort, Elastic(LoadState.SustainedShort), _ => cracks);
        Solution third = Converged(LoadState.SustainedLong, second.Moment, _ => cracks);
        Bend Law(LoadState state, Station at, int tag, double moment) => BendOf(loads, state, at, tag, moment);
        return new ConcreteCase(loads, [first, second, third], cracks, Law, cracks);
    }

    private (Diagram Sagging, Diagram Hogging) Thresholds(ServiceLoads loads)
    {
        Diagram Of(int sign) => sections.Along(at => Threshold(at, sign, loads.Axial(LoadState.TotalShort, at)));
        return (Of(1), Of(-1));
    }

    private double Threshold(Station at, int sign, double axial)
    {
        BendingSection section = sections.At(at, sign);
        if (!section.HasTensionBars)
        {
            return NeverCracks;
        }

        if (axial == 0)
        {
            return sections.IsByDeformationModel
                ? sections.DeformedAt(at, sign).CrackingMoment
                : section.CrackingMoment;
        }

        return section.IsCrackedThroughBy(axial) ? -sign * NoMoment : sections.Under(at, sign, axial).CrackingMoment;
    }

    private Flexure FlexureOf(ServiceLoads loads, LoadState state, Station at, int crackSign, double moment)
    {
        double axial = loads.Axial(state, at);
        Duration duration = state.Duration();
        (int sign, bool cracked) = Face(at, crackSign, moment, axial);
        Flexure flexure = axial != 0
            ? sections.Under(at, sign, axial).Flexure(duration, cracked, sign * moment)
            : Plain(at, sign, duration, cracked, sign * moment);
        return flexure with { Curvature = sign * flexure.Curvature };
    }

    private Bend BendOf(ServiceLoads loads, LoadState state, Station at, int crackSign, double moment)
    {
        double axial = loads.Axial(state, at);
        if (axial == 0)
        {
            Flexure flexure = FlexureOf(loads, state, at, crackSign, moment);
            return new(moment, Math.Abs(moment) > NoMoment ? moment / flexure.Curvature : 1 / flexure.Tangent);
        }

        (int sign, bool cracked) = Face(at, crackSign, moment, axial);
        Bend bend = sections.Under(at, sign, axial).BendUnder(state.Duration(), cracked, sign * moment);
        return bend with { Moment = sign * bend.Moment };
    }

    /// <summary>
    /// The face that a section is seen from, and whether it is cracked there. In plain bending a crack closes as the
    /// moment turns. With an axial force the section's own law says when it does.
    /// </summary>
    private (int Sign, bool Cracked) Face(Station at, int crackSign, double moment, double axial)
    {
        int sign = ConcreteSections.SignOf(moment);
        if (axial == 0)
        {
            return (sign, crackSign == sign);
        }

        BendingSection section = sections.At(at, sign);
        return crackSign != 0 ? (crackSign, true) : (sign, section.HasTensionBars && section.IsCrackedThroughBy(axial));
    }

    private Flexure Plain(Station at, int sign, Duration duration, bool cracked, double moment)
    {
        if (sections.IsByDeformationModel)
        {
            return sections.DeformedAt(at, sign).Flexure(duration, cracked, moment);
        }

        BendingSection section = sections.At(at, sign);
        return cracked ? section.CrackedFlexure(duration, moment) : Flexure.Linear(moment, section.Uncracked(duration));
    }
}
