using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Bending;

/// <summary>What the check of a compressed beam cannot tell, and what it assumes.</summary>
internal static class CompressionLimits
{
    // Under this share of the force that buckles the bare web sideways, a restraint is not worth asking for.
    private const double NotableShare = 0.25;

    /// <summary>Whether some compressed part has no known buckling length.</summary>
    public static bool LacksLength(AnalysedBeam beam, EccentricSearch search) =>
        Compressed(beam, search).Any(peak => search.SpanAt(peak.At).BucklingLength == 0);

    public static void OpenForLength(AnalysedBeam beam, Findings findings)
    {
        if (beam.Beam.HasLength)
        {
            findings.Open(CheckIds.StrengthBending, new Text(
                "The beam is compressed, and its buckling length is not known with these hinges, springs or "
                + "foundation. Its sections hold if slenderness is ignored; check its stability apart.",
                "Балка сжата, а её расчётная длина при таких шарнирах, упругих опорах или основании неизвестна. Без "
                + "учёта гибкости прочность сечений обеспечена; проверьте устойчивость отдельно."));
            return;
        }

        var why = new Text(
            "The section is compressed, and its slenderness is not known. It holds if it is short: give its span.",
            "Сечение сжато, а гибкость неизвестна. При малой длине прочность обеспечена: задайте пролёт.");
        findings.Open(CheckIds.StrengthBending, why, Field.Spans);
    }

    /// <summary>Only buckling in the plane of bending is checked.</summary>
    public static void AssumeRestraint(AnalysedBeam beam, EccentricSearch search, Findings findings)
    {
        bool IsNotable(Extreme peak)
        {
            SectionTerms<Real> terms = beam.Sections.At(peak.At, 1).Terms;
            double length = search.SpanAt(peak.At).BucklingLength;
            Real inertia = terms.Height * terms.Web.Pow(3) / 12;
            Real share = SlenderMember.ConcreteShare<Real>(2, SlenderMember.RelativeEccentricity(0, terms.Web));
            Real rigidity = SlenderMember.Rigidity(share, beam.Beam.Concrete!.Eb, inertia, 0, 0);
            return SlenderMember.IsSlender(SlenderMember.Slenderness(length, inertia, terms.Height * terms.Web).Value)
                && peak.Value > NotableShare * SlenderMember.CriticalForce(rigidity, length).Value;
        }

        double force = Compressed(beam, search).Where(IsNotable).Select(peak => peak.Value).DefaultIfEmpty().Max();
        if (force > 0)
        {
            Text shown = Unit.KN.Show(force);
            var message = Text.Of(
                $"The beam is held sideways along its length, as by a floor, against buckling under {shown}.",
                $"Балка раскреплена из плоскости по длине, например перекрытием, от выпучивания при сжатии {shown}.");
            findings.Assume("lateral-restraint", message, force, Unit.KN);
        }
    }

    private static IEnumerable<Extreme> Compressed(AnalysedBeam beam, EccentricSearch search) =>
        Enumerable.Range(0, beam.Scheme.Mesh.Count)
            .Select(element => search.Compression(new ElementRange(element, element + 1)))
            .Where(peak => peak.Value > 0);
}
