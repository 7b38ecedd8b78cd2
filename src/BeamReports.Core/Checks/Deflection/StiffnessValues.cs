using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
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

        int sign = ConcreteSections.SignOf(peak.Value);
        double cracking = beam.Beam.Method == DeflectionMethod.Ndm
            ? beam.Sections.DeformedAt(peak.At, sign).CrackingMoment
            : beam.Sections.At(peak.At, sign).CrackingMoment;
        findings.Value(ValueNames.CrackingMoment, cracking, Unit.KNm);
        if (!formulasApply)
        {
            return;
        }

        ConcreteCase solved = beam.Analysis.Cases[peak.Case];
        findings.Value(ValueNames.StiffnessShort, solved.StiffnessAt(LoadState.TotalShort, peak.At), Unit.KNm2);
        findings.Value(ValueNames.StiffnessLong, solved.StiffnessAt(LoadState.SustainedLong, peak.At), Unit.KNm2);
        Extreme lowest = beam.Response.Deflections.Total.Peak(1);
        if (beam.Analysis.Cases[lowest.Case].Shear is { } shear)
        {
            findings.Value(ValueNames.DeflectionShear, shear.Total[lowest.At], Unit.Mm);
        }
    }
}
