using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Shear;

internal sealed record StrutFinding(Check Check, Station At, Duration Duration);

/// <param name="Section">The weakest inclined section; null if there is no shear.</param>
/// <param name="Inclined">Its check; null while that is open for want of stirrups.</param>
internal sealed record ShearFindings(StrutFinding Strut, InclinedSection? Section, Check? Inclined);

/// <summary>Shear strength of a concrete beam: the strut between inclined cracks, and the inclined sections.</summary>
internal sealed class ShearChecks(AnalysedBeam beam, Findings findings)
{
    private const double NoShear = 1;

    private readonly Scheme scheme = beam.Scheme;
    private readonly BeamWeb web = BeamWeb.Of(beam);

    /// <returns>Null if an axial force has left the concrete no strength in shear.</returns>
    public ShearFindings? Run()
    {
        (Station at, Duration duration) = AnalysedBeam.Durations
            .Select(duration => (At: WorstStrut(duration), Duration: duration))
            .MaxBy(each => StrutShare(each.At, each.Duration));
        double shear = beam.Design(duration).Shear.MagnitudeAt(at);
        if (web.Strut(at, duration) == 0)
        {
            if (shear > NoShear)
            {
                findings.Fail(AxialEffect.LeavesNoStrength(shear));
            }

            return null;
        }

        Check strut = Check.Of(CheckIds.StrengthShear, shear, web.Strut(at, duration), Unit.KN, Clauses.Strut);
        var found = new StrutFinding(findings.Add(strut with { Detail = CheckDetails.Strut }, at), at, duration);

        InclinedSection weakest = InclinedSearch.Weakest(beam, Stirrups.None);
        if (weakest.Utilization > 1 && scheme.Stretches.Any(stretch => stretch.Given.Stirrups is null))
        {
            InclinedSection withEnough = InclinedSearch.Weakest(beam, StirrupChoices.Enough);
            if (withEnough.Utilization <= 1)
            {
                OpenForStirrups(weakest, strut.Passes);
                return new ShearFindings(found, weakest, null);
            }

            weakest = withEnough;
        }

        return weakest.Utilization == 0 ? new(found, null, null) : new(found, weakest, Record(weakest));
    }

    private Check Record(InclinedSection section)
    {
        Text clause = Clauses.InclinedSection;
        Check check = Check.Of(CheckIds.StrengthShear, section.Shear, section.Capacity, Unit.KN, clause);
        return findings.Add(check with { Detail = CheckDetails.Inclined }, section.Start);
    }

    private double StrutShare(Station at, Duration duration)
    {
        double shear = beam.Design(duration).Shear.MagnitudeAt(at);
        double strut = web.Strut(at, duration);
        return strut > 0 ? shear / strut : 1e9 * (shear - NoShear);
    }

    private Station WorstStrut(Duration duration) => scheme.IsPrismatic && !scheme.Loads.HasAxial
        ? beam.Design(duration).Shear.Largest().At
        : Scan.Max(scheme.Mesh.All, at => StrutShare(at, duration)).At;

    /// <summary>With a crushed strut the check fails whatever the stirrups, so nothing is open.</summary>
    private void OpenForStirrups(InclinedSection weakest, bool strutHolds)
    {
        if (!strutHolds)
        {
            return;
        }

        Text where = findings.Where(weakest.Start);
        Text fact = Text.Of(
            $"The concrete alone does not carry the shear at {where}, and no stirrups are given.",
            $"При {where} бетон без хомутов поперечную силу не воспринимает, а хомуты не заданы.");
        bool Pass(Stirrups stirrups) => InclinedSearch.Weakest(beam, stirrups).Utilization <= 1;
        findings.Open(CheckIds.StrengthShear, StirrupChoices.Ask(beam, fact, Pass), Field.Stirrups);
    }
}
