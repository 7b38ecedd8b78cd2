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
        "Предельные прогибы по СП 20: у балки со свободными концами на упругом основании нет опор, от которых "
        + "они отсчитываются");

    public static List<DeflectionFinding> Run(Scheme scheme, Deflections deflections, double camber, Findings findings)
    {
        RecordValues(scheme, deflections, camber, findings);
        List<DeflectionFinding> found = [];
        foreach (Bay bay in scheme.LimitedBays)
        {
            if (bay.IsFloating)
            {
                findings.Skip(NoLineToMeasureFrom);
            }
            else
            {
                Hold(CheckIds.DeflectionAppearance, deflections.MeasuredSustained, camber, Clauses.Appearance);
                Hold(CheckIds.DeflectionTotal, deflections.MeasuredTotal, 0, Clauses.Overall);
            }

            if (scheme.Beam.Limit is not null)
            {
                Hold(CheckIds.DeflectionCustom, deflections.MeasuredTotal, camber, Clauses.UsersLimit);
            }

            void Hold(string id, MeasuredDeflection measured, double deducted, Text clause)
            {
                Extreme worst = Worst(measured, bay, deducted);
                double demand = Net<Real>(worst.Value, deducted).Value;
                double limit = Limit<Real>(id, bay.LimitSpan, scheme.Beam).Value;
                Check check = findings.Add(OfBay(id, demand, limit, clause, bay), worst.At);
                found.Add(new DeflectionFinding(check, bay, worst, deducted));
            }
        }

        return found;
    }

    /// <summary>A camber lessens a sag, but adds to a rise; a camber larger than the sag leaves a rise too.</summary>
    public static Extreme Worst(MeasuredDeflection measured, Bay bay, double camber = 0)
    {
        Extreme down = measured.In(bay).Peak(1, bay.Range);
        Extreme up = measured.In(bay).Peak(-1, bay.Range);
        bool riseIsLarger = Net<Real>(up.Value, camber).Value > Net<Real>(down.Value, camber).Value;
        return up.Value < -Negligible && riseIsLarger ? up : down;
    }

    public static Check OfBay(string id, double demand, double limit, Text clause, Bay bay) =>
        Check.Of(id, demand, limit, Unit.Mm, clause) with
        {
            Span = bay.Span,
            Detail = bay.IsOverSprings ? CheckDetails.OverSprings : null,
        };

    public static T Net<T>(T deflection, T camber)
        where T : struct, IQuantity<T> =>
        deflection.Value >= camber.Value ? deflection - camber : (deflection - camber).Abs();

    public static T Limit<T>(string id, T span, Beam beam)
        where T : struct, IQuantity<T> => id switch
        {
            CheckIds.DeflectionAppearance => DeflectionLimits.Appearance(span, beam.RoomHeight),
            CheckIds.DeflectionTotal => DeflectionLimits.Overall(span),
            _ => UsersLimit(beam.Limit!, span),
        };

    public static T UsersLimit<T>(DeflectionLimit limit, T span)
        where T : struct, IQuantity<T> => limit.Divisor is { } divisor ? span / divisor : limit.Millimetres!.Value;

    private static void RecordValues(Scheme scheme, Deflections deflections, double camber, Findings findings)
    {
        Extreme lowest = deflections.Total.Peak(1);
        findings.Value(ValueNames.DeflectionTotal, Math.Max(0, lowest.Value), Unit.Mm);
        findings.Value(ValueNames.DeflectionX, scheme.Mesh.X(lowest.At), Unit.M);
        findings.Value(ValueNames.DeflectionLong, Math.Max(0, deflections.Sustained.Peak(1).Value), Unit.Mm);
        if (camber != 0)
        {
            findings.Value(ValueNames.Camber, camber, Unit.Mm);
        }
    }
}
