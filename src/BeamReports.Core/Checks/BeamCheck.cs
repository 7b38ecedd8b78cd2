using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <summary>The full check of one valid beam.</summary>
internal static class BeamCheck
{
    public static BeamCalculation Run(Beam beam) => Run(beam, stopAtFailure: false)!;

    /// <summary>The result of the full check if the beam passes; otherwise null, as early as that is known.</summary>
    public static MemberResult? IfPasses(Beam beam) => Run(beam, stopAtFailure: true)?.Result is { Status: Status.Pass } result ? result : null;

    private static BeamCalculation? Run(Beam beam, bool stopAtFailure)
    {
        var scheme = new Scheme(beam);
        var findings = new Findings(scheme);
        var elastic = new LinearAnalysis(scheme);
        return beam.Concrete is null ? Linear(scheme, elastic, findings) : Concrete(scheme, elastic, findings, stopAtFailure);
    }

    private static LinearCalculation Linear(Scheme scheme, LinearAnalysis elastic, Findings findings)
    {
        Response response = elastic.Response();
        Prestress? prestress = scheme.Beam.PrestressForce is null ? null : new Prestress(scheme);
        List<DeflectionFinding> deflections = DeflectionChecks.Run(scheme, response.Deflections, prestress?.Camber ?? scheme.Beam.Camber, findings);
        double stiffness = scheme.ElasticStiffness(scheme.SectionAt(response.Moment.Largest().At));
        findings.Value(ValueNames.StiffnessShort, stiffness, Unit.KNm2);
        findings.Value(ValueNames.StiffnessLong, stiffness, Unit.KNm2);
        StressFindings stresses = StressChecks.Run(scheme, elastic, prestress, findings);
        return new LinearCalculation(Finish(scheme, response, findings), scheme, elastic, response, deflections, stresses, prestress);
    }

    private static ConcreteCalculation? Concrete(Scheme scheme, LinearAnalysis elastic, Findings findings, bool stopAtFailure)
    {
        var sections = new ConcreteSections(scheme);
        StrengthFindings strength = StrengthChecks.Run(sections, elastic, findings);
        if (stopAtFailure && findings.HasFailed)
        {
            return null;
        }

        var analysis = new ConcreteAnalysis(sections, elastic);
        var cracks = new CrackChecks(analysis);
        Breakdown? breakdown = Breakdown.Find(analysis, cracks, findings);
        List<DeflectionFinding> deflections = breakdown is null ? DeflectionChecks.Run(scheme, analysis.Response.Deflections, scheme.Beam.Camber, findings) : [];
        List<CrackFinding> widths = breakdown is null ? cracks.Run(findings) : [];
        ConcreteValues(analysis, breakdown is null, findings);
        return new ConcreteCalculation(Finish(scheme, analysis.Response, findings), scheme, elastic, analysis, deflections, widths, strength, breakdown);
    }

    private static void ConcreteValues(ConcreteAnalysis analysis, bool formulasApply, Findings findings)
    {
        ConcreteSections sections = analysis.Sections;
        Extreme peak = analysis.Response.Moment.Largest();
        int sign = ConcreteSections.SignOf(peak.Value);
        bool byDeformationModel = sections.Scheme.Beam.Method == DeflectionMethod.Ndm;
        findings.Value(ValueNames.CrackingMoment, byDeformationModel ? sections.DeformedAt(peak.At, sign).CrackingMoment : sections.At(peak.At, sign).CrackingMoment, Unit.KNm);
        if (formulasApply)
        {
            findings.Value(ValueNames.StiffnessShort, analysis.Cases[peak.Case].StiffnessAt(LoadState.TotalShort, peak.At), Unit.KNm2);
            findings.Value(ValueNames.StiffnessLong, analysis.Cases[peak.Case].StiffnessAt(LoadState.SustainedLong, peak.At), Unit.KNm2);
            if (analysis.Cases[0].Shear is not null)
            {
                Extreme lowest = analysis.Response.Deflections.Total.Peak(1);
                findings.Value(ValueNames.DeflectionShear, analysis.Cases[lowest.Case].Shear!.Value.Total[lowest.At], Unit.Mm);
            }
        }
    }

    private static MemberResult Finish(Scheme scheme, Response response, Findings findings)
    {
        findings.Forces(response);
        if (response.Pressure?.Peak(-1) is { } pull && pull.Value < -1e-6 * Math.Max(response.Pressure.Peak(1).Value, 1e-3))
        {
            Text pressure = Unit.KNPerM.Show(pull.Value);
            findings.Warn(scheme.StretchAt(pull.At).Segment is { Foundation: not null } segment ? segment.Origin : scheme.Beam.Origin, Field.Foundation, Text.Of(
                $"The foundation pressure is tensile, down to {pressure} at {findings.Where(pull.At)}. Soil cannot pull: unless the beam is anchored it lifts off there, and the real forces differ from these.",
                $"Отпор основания растягивающий, до {pressure} при {findings.Where(pull.At)}. Грунт не работает на отрыв: без анкеровки балка здесь отрывается, и усилия будут иными."));
        }

        foreach (Text item in Scope.NotChecked(scheme))
        {
            findings.Skip(item);
        }

        return findings.ToResult();
    }
}
