using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>The moment on one inclined section, and the part of it that the stirrups carry.</summary>
/// <param name="Bending">The bending moment at its compressed end.</param>
/// <param name="Pull">The axial tension there.</param>
/// <param name="Moment">Of both, about the compressed end.</param>
internal readonly record struct SectionMoment(
    double Projection, double Bending, double Pull, double Moment, double OfStirrups);

/// <summary>Stirrups over a length, which is measured from the start of an inclined section.</summary>
internal readonly record struct StirrupLength(Stirrups Stirrups, double Intensity, double From, double To);

/// <summary>The inclined sections that start at one place near a beam's end and cross the bars of one face.</summary>
internal sealed class EndZone
{
    private const int Intervals = 4;

    private readonly Scheme scheme;
    private readonly Superposition forces;
    private readonly double[] projections;
    private readonly StirrupLength[] stirrupLengths;

    /// <param name="x">Where the sections start. The face has bars there.</param>
    /// <param name="ifUnknown">The stirrups to take where the workbook gives none.</param>
    public EndZone(AnalysedBeam beam, BeamEnd end, int sign, double x, Duration duration, Stirrups ifUnknown)
    {
        scheme = beam.Scheme;
        forces = beam.Design(duration);
        (End, Sign, X, Duration) = (end, sign, x, duration);
        Start = end.Inside(scheme.Mesh, x);
        LocalSection section = scheme.SectionAt(Start);
        Bars = Faces.BarsOf(section.Given, sign);
        Bond = BarBond.Of(beam, Bars, duration);

        Bay bay = scheme.RigidSpans.First(candidate => Start.Element < candidate.Range.End);
        double room = end.Inward > 0 ? bay.To - x : x - bay.From;
        double offset = Faces.OffsetOf(section.Given, sign);
        double Longest(double h0) => Math.Min(InclinedMomentStrength.LongestProjection(h0), room);
        Station far = StationAt(Longest(section.Outline.Height - offset));
        EffectiveDepth = Math.Min(section.Outline.Height, scheme.SectionAt(far).Outline.Height) - offset;
        EffectiveDepth = EffectiveDepth > 0 ? EffectiveDepth : section.Outline.Height - offset;
        projections = Projections(Math.Min(EffectiveDepth, room), Longest(EffectiveDepth));

        int first = scheme.StretchIndex(Math.Min(Start.Element, far.Element));
        int last = scheme.StretchIndex(Math.Max(Start.Element, far.Element));
        StirrupLength LengthOf(Stretch stretch)
        {
            Stirrups stirrups = stretch.Given.Stirrups ?? ifUnknown;
            double from = end.Inward > 0 ? stretch.Start - x : x - stretch.End;
            double to = from + stretch.End - stretch.Start;
            return new(stirrups, BeamWeb.Of(beam).Intensity(stirrups), Math.Max(from, 0), to);
        }

        stirrupLengths = [.. scheme.Stretches.Take(first..(last + 1)).Select(LengthOf)];
        if (scheme.Loads.HasAxial)
        {
            double centroid = SectionGeometry.Elastic(sign > 0 ? section.Outline : section.Outline.UpsideDown).Centroid;
            PullArm = Math.Max(0, LeverArm - (centroid - offset));
        }
    }

    public BeamEnd End { get; }

    public int Sign { get; }

    public double X { get; }

    public Duration Duration { get; }

    public Station Start { get; }

    public Bars Bars { get; }

    public BarBond Bond { get; }

    /// <summary>The lesser of those at the two ends of the longest section.</summary>
    public double EffectiveDepth { get; }

    /// <summary>From the beam's axis to the resultant of compression.</summary>
    public double PullArm { get; }

    public double LeverArm => InclinedMomentStrength.LeverArm<Real>(EffectiveDepth).Value;

    public double FullForce => Bond.Strengths.Rs * Bars.Area;

    /// <summary>Ns of the bars if they run so far beyond the start.</summary>
    public double Force(double embedded) =>
        Codes.Sp63.Bond.Force<Real>(Bond.Strengths.Rs, Bars.Area, embedded, Bond.FullLength).Value;

    public StirrupLength[] StirrupsOf(SectionMoment section) =>
        Array.FindAll(stirrupLengths, length => length.Intensity > 0 && length.From < section.Projection);

    /// <summary>Ms + Msw.</summary>
    public double Capacity(in SectionMoment section, double force) => (force * LeverArm) + section.OfStirrups;

    /// <summary>As,cal/As,ef: the share of their whole force that a section needs of the bars.</summary>
    public double Share(in SectionMoment section) =>
        InclinedMomentStrength.NeededForce<Real>(section.Moment, section.OfStirrups, EffectiveDepth).Value / FullForce;

    /// <summary>The section that needs most of the bars.</summary>
    public SectionMoment Neediest() => Worst(section => section.Moment - section.OfStirrups);

    /// <summary>The section that is used most when the bars carry this force.</summary>
    public SectionMoment Weakest(double force) => Worst(section => section.Moment / Capacity(section, force));

    /// <summary>The section with the largest moment.</summary>
    public SectionMoment MostBent() => Worst(section => section.Moment);

    private SectionMoment Worst(Func<SectionMoment, double> measure)
    {
        SectionMoment worst = default;
        double highest = double.NegativeInfinity;
        double Try(double projection)
        {
            SectionMoment section = Over(projection);
            double value = measure(section);
            (worst, highest) = value > highest ? (section, value) : (worst, highest);
            return value;
        }

        Summit.Of(projections, Try, () => double.NegativeInfinity);
        return worst;
    }

    private SectionMoment Over(double projection)
    {
        // A couple makes the moment jump, so both sides of the section's end are read.
        Station end = StationAt(projection);
        Station past = End.Inside(scheme.Mesh, X + (End.Inward * projection));
        double bending = Math.Max(Sign * forces.Moment.At(Sign, end), Sign * forces.Moment.At(Sign, past));
        double pull = scheme.Loads.HasAxial ? Math.Max(0, -forces.Axial.At(-1, end)) : 0;
        double moment = InclinedMomentStrength.Demand<Real>(bending, pull, PullArm).Value;
        double ofStirrups = 0;
        foreach (StirrupLength length in stirrupLengths)
        {
            double longestArm = Math.Max(projection - length.From, 0);
            double shortestArm = Math.Max(projection - length.To, 0);
            ofStirrups += InclinedMomentStrength.OfStirrups<Real>(length.Intensity, longestArm, shortestArm).Value;
        }

        return new SectionMoment(projection, bending, pull, moment, ofStirrups);
    }

    private Station StationAt(double projection) =>
        scheme.Mesh.Locate(X + (End.Inward * projection), leftSide: End.Inward > 0);

    private double[] Projections(double shortest, double longest)
    {
        IEnumerable<double> even =
            Enumerable.Range(0, Intervals + 1).Select(i => double.Lerp(shortest, longest, (double)i / Intervals));
        IEnumerable<double> toBreaks = scheme.Mesh.BreakNodes.Select(node => End.Inward * (scheme.Mesh[node] - X));
        return [.. even.Concat(toBreaks.Where(c => c > shortest && c < longest)).Order()];
    }
}
