using BeamReports.Core.Analysis;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>One end of a beam, and the support that is nearest to it.</summary>
/// <param name="Inward">+1 at the left end, and −1 at the right.</param>
/// <param name="Tip">The x of the end itself.</param>
/// <param name="Support">The x of that support; null if the beam rests on soil alone.</param>
internal sealed record BeamEnd(int Inward, double Tip, double? Support, EndCondition Kind)
{
    /// <summary>How far short of the beam's end its bars stop, in mm.</summary>
    public const double EndCover = 10;

    /// <summary>How far the beam runs past the axis of the support.</summary>
    public double Overhang => Math.Abs(Support - Tip ?? double.PositiveInfinity);

    public bool IsOnSupport => Overhang < Beam.SamePoint;

    public Text Name => Inward > 0 ? new("left", "левой") : new("right", "правой");

    /// <summary>The bay on the inner side of the support.</summary>
    public Bay? Span { get; private init; }

    public static BeamEnd[] Of(Scheme scheme) => Of(scheme, scheme.Bays);

    /// <summary>
    /// Each end on its outermost rigid support, and again on a spring beyond that, so that a soft spring hides nothing.
    /// </summary>
    public static IEnumerable<BeamEnd> OnEitherSupport(Scheme scheme) =>
        Of(scheme, scheme.RigidSpans).Concat(Of(scheme))
            .Where(end => end.Span is { IsOverhang: false, IsFloating: false })
            .DistinctBy(end => (end.Inward, end.Support));

    private static BeamEnd[] Of(Scheme scheme, IReadOnlyList<Bay> bays)
    {
        Bay? first = bays.FirstOrDefault(bay => bay.LeftSupported);
        Bay? last = bays.LastOrDefault(bay => bay.RightSupported);
        return
        [
            new(1, 0, first?.From ?? last?.To, scheme.Beam.LeftEnd) { Span = first },
            new(-1, scheme.SpanEdges[^1], last?.To ?? first?.From, scheme.Beam.RightEnd) { Span = last },
        ];
    }

    /// <summary>The station at x, on the side that is towards the span.</summary>
    public Station Inside(Mesh mesh, double x) => mesh.Locate(x, leftSide: Inward < 0);

    /// <summary>The length of bar beyond the inner face of a bearing that is centred on the support.</summary>
    public double Embedded(double bearing) => (bearing / 2) + Math.Max(bearing / 2, Overhang) - EndCover;

    /// <summary>The shortest bearing that gives so much.</summary>
    public double BearingFor(double embedded) =>
        Math.Clamp(2 * (embedded + EndCover - Overhang), 0, embedded + EndCover);
}
