using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Deflection;

/// <param name="Deflection">As measured from the supports, before camber; negative if upward.</param>
/// <param name="Camber">What this check deducts.</param>
internal sealed record DeflectionFinding(Check Check, Bay Bay, Extreme Deflection, double Camber)
{
    public bool IsSustained => Check.Id == CheckIds.DeflectionAppearance;
}

/// <summary>Holds each span's deflection against the limits of SP 20 and the user's own.</summary>
internal static class DeflectionChecks
{
    private const double Negligible = 1e-6;

    private static readonly Text NoLineToMeasureFrom = new(
        "The deflection limits of SP 20: a beam with free ends on a foundation has no supports to measure from",
        "Предельные прогибы по СП 20: у балки со свободными концами на упругом основании нет опор, от которых они отсчитываются");

    public static List<DeflectionFinding> Run(Scheme scheme, Deflections deflections, double camber, Findings findings)
    {
        Extreme lowest = deflections.Total.Peak(1);
        findings.Value(ValueNames.DeflectionTotal, Math.Max(0, lowest.Value), Unit.Mm);
        findings.Value(ValueNames.DeflectionX, scheme.Mesh.X(lowest.At), Unit.M);
        findings.Value(ValueNames.DeflectionLong, Math.Max(0, deflections.Sustained.Peak(1).Value), Unit.Mm);
        if (camber != 0)
        {
            findings.Value(ValueNames.Camber, camber, Unit.Mm);
        }

        List<DeflectionFinding> found = [];
        foreach (Bay bay in scheme.LimitedBays)
        {
            if (bay.IsFloating)
            {
                findings.Skip(NoLineToMeasureFrom);
            }
            else
            {
                Hold(CheckIds.DeflectionAppearance, deflections.MeasuredSustained.In(bay), camber, Clauses.Appearance);
                Hold(CheckIds.DeflectionTotal, deflections.MeasuredTotal.In(bay), 0, Clauses.Overall);
            }

            if (scheme.Beam.Limit is not null)
            {
                Hold(CheckIds.DeflectionCustom, deflections.MeasuredTotal.In(bay), camber, Clauses.UsersLimit);
            }

            void Hold(string id, Envelope measured, double deducted, Text clause)
            {
                // A camber lessens a sag, but adds to a rise; a camber larger than the sag leaves a rise too.
                (Extreme down, Extreme up) = (measured.Peak(1, bay.Range), measured.Peak(-1, bay.Range));
                Extreme worst = up.Value < -Negligible && Net<Real>(up.Value, deducted).Value > Net<Real>(down.Value, deducted).Value ? up : down;
                Check check = Check.Of(id, Net<Real>(worst.Value, deducted).Value, Limit<Real>(id, bay.LimitSpan, scheme.Beam).Value, Unit.Mm, clause);
                found.Add(new DeflectionFinding(findings.Add(check with { Span = bay.Span }, worst.At), bay, worst, deducted));
            }
        }

        return found;
    }

    public static T Net<T>(T deflection, T camber)
        where T : struct, IQuantity<T> => deflection.Value >= camber.Value ? deflection - camber : (deflection - camber).Abs();

    public static T Limit<T>(string id, T span, Beam beam)
        where T : struct, IQuantity<T> => id switch
        {
            CheckIds.DeflectionAppearance => DeflectionLimits.Appearance(span, beam.RoomHeight),
            CheckIds.DeflectionTotal => DeflectionLimits.Overall(span),
            _ => beam.Limit!.Divisor is { } divisor ? span / divisor : beam.Limit.Millimetres!.Value,
        };
}
