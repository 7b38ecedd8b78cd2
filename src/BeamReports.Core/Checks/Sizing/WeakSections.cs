using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>
/// The one rule by which more steel can weaken a beam: bars at the other face raise the cracking moment, and a section
/// that is weaker than that counts less of its own.
/// </summary>
internal static class WeakSections
{
    private const double LeanRatio = 0.005;
    private const double WidestKern = 0.25;

    private static readonly double Loss = 1.01 / BendingStrength<Real>.CountedArea(1).Value;

    /// <summary>Whether a trial may have failed by that rule alone, so that less steel might pass.</summary>
    public static bool MayExplain(BeamCalculation trial) =>
        trial.Result.Failures.Count == 0
        && trial.Result.Checks.All(check => check.Passes || MayExplain(trial.Analysed, check));

    private static bool MayExplain(AnalysedBeam beam, Check check)
    {
        if (check.Id != CheckIds.StrengthBending || check.Utilization > Loss)
        {
            return false;
        }

        int sign = check.Detail == CheckDetails.Top ? -1 : 1;
        Station at = beam.Beam.IsOneSection ? default : beam.Scheme.Mesh.Locate(check.X ?? 0);
        double cracking = beam.Sections.At(at, sign).CrackingMoment;
        if (!beam.Scheme.Loads.HasAxial)
        {
            return check.Unit.ToModel(check.Demand) < cracking;
        }

        // Compression delays the crack by its moment about the kern.
        LocalSection section = beam.Scheme.SectionAt(at);
        double delay = Math.Max(0, beam.Design().Axial.At(1, at)) * WidestKern * section.Outline.Height;
        bool isLean = Faces.BarsOf(section.Given, sign).Area < LeanRatio * section.Outline.Area;
        return isLean && sign * beam.Design(Duration.Long).Moment.At(sign, at) < cracking + delay;
    }
}
