using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>
/// A length of beam that buckles by itself: between two supports that hold its twist, or beyond the last.
/// </summary>
internal sealed class BucklingSpan
{
    // A spring holds the twist only if it is a hundred times as stiff as the span that it is under, 48·EI/l³.
    private const double StiffSpring = 100 * 48;

    private readonly Extreme sagging;
    private readonly Extreme hogging;

    private BucklingSpan(AnalysedBeam beam, Bay bay)
    {
        Bay = bay;
        sagging = beam.Design().Moment.Peak(1, bay.Range);
        hogging = beam.Design().Moment.Peak(-1, bay.Range);
        Sections = [.. beam.Steel().Sections(bay.Range)];
        Loading = new SpanLoading(beam, bay, Math.Max(sagging.Value, -hogging.Value));
    }

    public Bay Bay { get; }

    public SpanLoading Loading { get; }

    /// <summary>A station for each of its sections.</summary>
    public Station[] Sections { get; }

    public static BucklingSpan[] AllOf(AnalysedBeam beam) => beam.Shared.Get<BucklingSpan[]>(() =>
    {
        Scheme scheme = beam.Scheme;
        bool IsStub(Bay bay) => scheme.Bays.Any(other => other.IsStub && other.Range == bay.Range);
        int[] held = [.. scheme.RigidSpans.SelectMany(span => Held(scheme, span))];
        List<Bay> bays = Bay.Between(scheme.Mesh, scheme.SpanEdges, held);
        return [.. bays.Where(bay => !IsStub(bay)).Select(bay => new BucklingSpan(beam, bay))];
    });

    /// <summary>The design moment that compresses a flange most: +1 is the top one.</summary>
    public Extreme Peak(int side) => side > 0 ? sagging : hogging;

    public bool Compresses(int side) => side * Peak(side).Value > SteelWork.MomentNoise;

    /// <summary>The nodes of a span between rigid supports at which the beam cannot twist.</summary>
    private static IEnumerable<int> Held(Scheme scheme, Bay span)
    {
        double stiffness = scheme.ElasticStiffness(scheme.SectionAt(new Station(span.Range.First, 0)));
        foreach (Connection support in scheme.Structure.Connections)
        {
            bool isEnd = (support.Node == span.Range.First && span.LeftSupported)
                || (support.Node == span.Range.End && span.RightSupported);
            bool isWithin = support.Node >= span.Range.First && support.Node <= span.Range.End;
            if (isEnd || (isWithin && support.Spring * Math.Pow(span.Length, 3) > StiffSpring * stiffness))
            {
                yield return support.Node;
            }
        }
    }
}
