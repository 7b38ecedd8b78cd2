using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>The cracking moment and the stiffnesses of a result, where the moment is largest.</summary>
internal static class StiffnessValues
{
    public static void Record(AnalysedBeam beam, bool formulasApply, Findings findings)
    {
        Extreme peak = beam.Response.Moment.Largest();
        if (!beam.IsConcrete)
        {
            double stiffness = beam.Scheme.ElasticStiffness(beam.Scheme.SectionAt(peak.At));
            findings.Value(ValueNames.StiffnessShort, stiffness, Unit.KNm2);
            findings.Value(ValueNames.StiffnessLong, stiffness, Unit.KNm2);
            return;
        }

        ConcreteCase solved = beam.Analysis.Cases[peak.Case];
        double cracking = CrackingMoment(beam.Sections, peak, solved.Loads.Axial(LoadState.TotalShort, peak.At));
        findings.Value(ValueNames.CrackingMoment, cracking, Unit.KNm);
        if (!formulasApply)
        {
            return;
        }

        findings.Value(ValueNames.StiffnessShort, solved.StiffnessAt(LoadState.TotalShort, peak.At), Unit.KNm2);
        findings.Value(ValueNames.StiffnessLong, solved.StiffnessAt(LoadState.SustainedLong, peak.At), Unit.KNm2);
        Extreme lowest = beam.Response.Deflections.Total.Peak(1);
        if (beam.Analysis.Cases[lowest.Case].Shear is { } shear)
        {
            findings.Value(ValueNames.DeflectionShear, shear.Total[lowest.At], Unit.Mm);
        }
    }

    private static double CrackingMoment(ConcreteSections sections, Extreme peak, double axial)
    {
        int sign = ConcreteSections.SignOf(peak.Value);
        if (!sections.IsByDeformationModel)
        {
            return sections.At(peak.At, sign).CrackingMomentWith(axial);
        }

        return axial == 0
            ? sections.DeformedAt(peak.At, sign).CrackingMoment
            : Math.Max(0, sections.DeformedAt(peak.At, sign, axial).CrackingMoment);
    }
}
