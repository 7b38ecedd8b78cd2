using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Finds the weakest section of a face of a beam that carries an axial force.</summary>
internal sealed class EccentricSearch(AnalysedBeam beam)
{
    private readonly CompressedSpan[] spans = CompressedSpan.AllOf(beam.Sections);

    public DesignPoints Points { get; } = new(beam, beam.Stubs().Noise);

    private Scheme Scheme => beam.Scheme;

    public CompressedSpan SpanAt(Station at) => spans[at.Element];

    public EccentricFace FaceAt(Station at, int sign, Duration duration) =>
        new(beam.Sections.At(at, sign), new DesignStrengths(beam.Sections.Material, duration), SpanAt(at))
        {
            IsPrismatic = Scheme.IsPrismatic,
        };

    /// <summary>The largest design compression in a range; 0 or less where there is none.</summary>
    public Extreme Compression(ElementRange range) => AnalysedBeam.Durations
        .Select(duration => beam.Design(duration).Axial.Peak(1, range))
        .MaxBy(peak => peak.Value);

    /// <summary>The face must have bars.</summary>
    public FaceFinding Weakest(ElementRange range, int sign) =>
        AnalysedBeam.Durations.Select(duration => Weakest(range, sign, duration)).Aggregate(FaceFinding.Worse);

    /// <summary>Where a face needs bars most, and under what forces; null if it can do without.</summary>
    public (Station At, DesignPoint Point)? NeedOfBars(Stretch stretch, int sign)
    {
        (double Need, Station At, DesignPoint Point) worst = (1, default, default);
        double Need(Station at, Duration duration)
        {
            EccentricFace face = FaceAt(at, sign, duration);
            DesignPoint point = Points.At(at, duration).MaxBy(each => face.NeedOfBars(each.ForFace(sign)));
            double need = face.NeedOfBars(point.ForFace(sign));
            worst = Extreme.Exceeds(need, worst.Need) ? (need, at, point) : worst;
            return need;
        }

        foreach ((ElementRange range, bool isHeld) in beam.Stubs().Split(Scheme.RangeOf(stretch), sign))
        {
            foreach (Duration duration in isHeld ? [] : AnalysedBeam.Durations)
            {
                Scan.Max(range, at => Need(at, duration));
            }
        }

        return worst.Need > 1 ? (worst.At, worst.Point) : null;
    }

    private static Text ClauseOf(EccentricOutcome outcome) => outcome switch
    {
        { Limit: AxialLimit.Buckling } => Clauses.Slenderness,
        { Limit: AxialLimit.Central } => Clauses.CentralCompression,
        { Balance.Mode: EccentricMode.PlaneSections } => Clauses.PlaneSections,
        { Point.Axial: > 0 } => Clauses.Compression,
        { Point.Axial: < 0 } => Clauses.Tension,
        _ => Clauses.Bending,
    };

    private FaceFinding Weakest(ElementRange range, int sign, Duration duration)
    {
        EccentricOutcome Worst(Station at)
        {
            EccentricFace face = FaceAt(at, sign, duration);
            return Points.At(at, duration)
                .Select(point => face.Under(point.ForFace(sign)))
                .MaxBy(outcome => outcome.Utilization);
        }

        Station scanned = Scan.Max(range, at => Worst(at).Utilization).At;
        Station peak = beam.Design(duration).Moment.Peak(sign, range).At;
        Station worst = Extreme.Exceeds(Worst(scanned).Utilization, Worst(peak).Utilization) ? scanned : peak;
        EccentricOutcome outcome = Worst(worst);
        Unit unit = outcome.Limit == AxialLimit.Section ? Unit.KNm : Unit.KN;
        var check = Check.Of(CheckIds.StrengthBending, outcome.Demand, outcome.Capacity, unit, ClauseOf(outcome));
        return new FaceFinding(check, worst, sign, duration) { Eccentric = outcome };
    }
}
