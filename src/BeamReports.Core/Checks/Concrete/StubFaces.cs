using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>The moment at a face against what its concrete carries with no bars, in N·mm.</summary>
/// <param name="Tension">The largest axial tension there, in N.</param>
internal sealed record PlainFace(Station At, Duration Duration, double Moment, double Tension)
{
    public required double Demand { get; init; }

    public required double Capacity { get; init; }

    public double Utilization => Demand / Capacity;
}

/// <summary>Where a face needs no bars: over a stub, and in the bending that it causes in the next span.</summary>
internal sealed class StubFaces
{
    private readonly AnalysedBeam beam;
    private readonly Dictionary<(int Element, int Sign), PlainFace> held = [];

    public StubFaces(AnalysedBeam beam, double noise)
    {
        this.beam = beam;
        Noise = noise;
        IReadOnlyList<Bay> bays = beam.Scheme.Bays;
        foreach ((int index, Bay stub) in bays.Index().Where(each => each.Item.IsStub))
        {
            Bay next = bays[stub.LeftSupported ? index - 1 : index + 1];
            Add(stub, next, 1);
            Add(stub, next, -1);
        }
    }

    /// <summary>A moment under this, in N·mm, puts no face in tension.</summary>
    public double Noise { get; }

    /// <summary>Null where a face that is in tension needs bars.</summary>
    public PlainFace? At(int element, int sign) => held.Count == 0 ? null : held.GetValueOrDefault((element, sign));

    /// <summary>Cuts a range into runs that the concrete alone holds, and runs that it does not.</summary>
    public IEnumerable<(ElementRange Range, bool IsHeld)> Split(ElementRange range, int sign)
    {
        int first = range.First;
        for (int end = first + 1; end <= range.End; end++)
        {
            bool isHeld = At(first, sign) is not null;
            if (end == range.End || (At(end, sign) is not null) != isHeld)
            {
                yield return (new ElementRange(first, end), isHeld);
                first = end;
            }
        }
    }

    private static IEnumerable<int> Elements(Bay bay) =>
        Enumerable.Range(bay.Range.First, bay.Range.End - bay.Range.First);

    private void Add(Bay stub, Bay next, int sign)
    {
        double last = 0;
        foreach (int element in Elements(stub))
        {
            last = Math.Max(last, Add(element, sign, double.MaxValue));
        }

        // The stub's moment dies away into the span. A moment that grows again has another cause.
        foreach (int element in stub.LeftSupported ? Elements(next).Reverse() : Elements(next))
        {
            double moment = last > Noise ? Add(element, sign, last + Noise) : 0;
            last = moment <= last + Noise ? moment : 0;
        }
    }

    /// <returns>The largest moment in the element.</returns>
    private double Add(int element, int sign, double mostMoment)
    {
        PlainFace[] faces = [.. AnalysedBeam.Durations.Select(duration => Plain(element, sign, duration))];
        PlainFace worst = faces.MaxBy(face => face.Utilization)!;
        double moment = faces.Max(face => face.Moment);
        if (moment > Noise && moment <= mostMoment && worst.Utilization <= 1)
        {
            held[(element, sign)] = worst;
        }

        return moment;
    }

    private PlainFace Plain(int element, int sign, Duration duration)
    {
        Superposition loads = beam.Design(duration);
        Extreme peak = loads.Moment.Peak(sign, new ElementRange(element, element + 1));
        double moment = Math.Max(0, sign * peak.Value);
        double tension = beam.Scheme.Loads.HasAxial ? Math.Max(0, -loads.Axial.At(-1, peak.At)) : 0;
        SectionTerms<Real> terms = beam.Sections.At(peak.At, sign).Terms;
        (double centroid, double inertia) = TransformedSection.Properties(terms, 0);
        Real modulus = inertia / centroid;
        double rbt = new DesignStrengths(beam.Sections.Material, duration).Rbt;
        return new PlainFace(peak.At, duration, moment, tension)
        {
            Demand = PlainConcrete.WithTension(moment, tension, modulus, TransformedSection.Area(terms, 0)).Value,
            Capacity = PlainConcrete.Moment(rbt, modulus).Value,
        };
    }
}
