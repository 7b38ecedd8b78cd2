using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>Tells which bars the strength of a stretch needs in compression.</summary>
internal static class CompressedBars
{
    // In N: less is rounding noise.
    private const double NoForce = 1;

    public static bool IsCompressedMember(AnalysedBeam beam, Stretch stretch) => IsUnderAxialForce(beam, stretch, 1);

    /// <param name="sign">+1 for compression, −1 for tension.</param>
    public static bool IsUnderAxialForce(AnalysedBeam beam, Stretch stretch, int sign) =>
        beam.Scheme.Loads.HasAxial
        && sign * beam.Design().Axial.Peak(sign, beam.Scheme.RangeOf(stretch)).Value > NoForce;

    /// <param name="face">+1 for the bottom bars, −1 for the top ones.</param>
    public static bool AreNeeded(AnalysedBeam beam, Stretch stretch, int face) =>
        Faces.BarsOf(stretch.Given, face).Area > 0
        && (IsCompressedMember(beam, stretch)
            || AnalysedBeam.Durations.Any(duration => FailsWithout(beam, stretch, -face, duration)));

    private static bool FailsWithout(AnalysedBeam beam, Stretch stretch, int sign, Duration duration)
    {
        Envelope moment = beam.Design(duration).Moment;
        ElementRange range = beam.Scheme.RangeOf(stretch);
        Extreme peak = moment.Peak(sign, range);
        if (sign * peak.Value <= 0 || Faces.BarsOf(stretch.Given, sign).Area == 0)
        {
            return false;
        }

        var strengths = new DesignStrengths(beam.Sections.Material, duration);
        double Utilization(Station at)
        {
            SectionTerms<Real> terms = SectionGeometry.Reinforced(beam.Scheme.SectionAt(at), sign);
            BendingStrength<Real> plain = strengths.Bending(terms).WithoutCompressedBars;
            double pull = beam.Scheme.Loads.HasAxial ? Math.Max(0, -beam.Design(duration).Axial.At(-1, at)) : 0;
            double acting = (sign * moment.At(sign, at)) + (pull * terms.EffectiveDepth.Value / 2);
            return acting / plain.Capacity(strengths.LimitDepth(plain)).Moment;
        }

        bool isUniform = !stretch.IsTapered && !beam.Scheme.Loads.HasAxial;
        return (isUniform ? Utilization(peak.At) : Scan.Max(range, Utilization).Value) > 1;
    }
}
