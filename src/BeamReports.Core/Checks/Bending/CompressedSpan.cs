using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Bending;

/// <summary>A span or an overhang as a compressed member, with its least stiff section, in mm.</summary>
/// <param name="Length">0 where no span is given.</param>
/// <param name="BucklingLength">l0; 0 where it is not known, which is the best that it could be.</param>
internal sealed record CompressedSpan(double Length, double BucklingLength, bool IsDeterminate)
{
    public required double Area { get; init; }

    public required double Inertia { get; init; }

    public required double BarsInertia { get; init; }

    /// <summary>l0/i.</summary>
    public double Slenderness => SlenderMember.Slenderness<Real>(BucklingLength, Inertia, Area).Value;

    /// <summary>One for each element.</summary>
    public static CompressedSpan[] AllOf(ConcreteSections sections)
    {
        Scheme scheme = sections.Scheme;
        var spans = new CompressedSpan[scheme.Mesh.Count];
        foreach ((int index, Bay bay) in scheme.RigidSpans.Index())
        {
            CompressedSpan span = Of(sections, bay, BucklingLengthOf(scheme, index));
            spans.AsSpan(bay.Range.First, bay.Range.End - bay.Range.First).Fill(span);
        }

        return spans;
    }

    private static CompressedSpan Of(ConcreteSections sections, Bay bay, double bucklingLength)
    {
        Beam beam = sections.Scheme.Beam;
        bool isDeterminate = beam.IsGivenByForces
            ? (beam.LeftEnd, beam.RightEnd) is (EndCondition.Pinned, EndCondition.Pinned)
                or (EndCondition.Free, _) or (_, EndCondition.Free)
            : IsDeterminateWithoutSprings(sections.Scheme);
        CompressedSpan At(Station at)
        {
            SectionTerms<Real> terms = sections.At(at, 1).Terms;
            (double centroid, double inertia) = TransformedSection.Properties(terms, 0);
            return new CompressedSpan(beam.HasLength ? bay.Length : 0, bucklingLength, isDeterminate)
            {
                Area = TransformedSection.Area(terms, 0).Value,
                Inertia = inertia,
                BarsInertia = SlenderMember.BarsInertia(terms, centroid).Value,
            };
        }

        Real leastShare = SlenderMember.ConcreteShare<Real>(2, 1);
        double Rigidity(CompressedSpan span) => SlenderMember.Rigidity(
            leastShare, beam.Concrete!.Eb, span.Inertia, RebarTable.ElasticModulus, span.BarsInertia).Value;
        return Enumerable.Range(bay.Range.First, bay.Range.End - bay.Range.First)
            .SelectMany(element => new[] { At(new Station(element, 0)), At(new Station(element, 1)) })
            .MinBy(Rigidity)!;
    }

    /// <summary>A spring that the beam can stand without shortens no l0, and does not ease ea either.</summary>
    private static bool IsDeterminateWithoutSprings(Scheme scheme)
    {
        bool Holds(int node) => scheme.RigidSpans.Any(bay =>
            (bay.LeftSupported && bay.Range.First == node) || (bay.RightSupported && bay.Range.End == node));
        Connection Counted(Connection joint) => Holds(joint.Node) ? joint : joint with { Spring = 0 };

        Structure whole = scheme.Structure;
        Structure counted = whole with { Connections = [.. whole.Connections.Select(Counted)] };
        return whole.IsDeterminate || counted.IsDeterminate;
    }

    /// <summary>An overhang turns with its span, so both take the span's l0 and twice the reach.</summary>
    private static double BucklingLengthOf(Scheme scheme, int index)
    {
        IReadOnlyList<Bay> bays = scheme.RigidSpans;
        IReadOnlyList<Connection> connections = scheme.Structure.Connections;
        Beam beam = scheme.Beam;
        Bay bay = bays[index];
        if (!beam.HasLength || bay.IsFloating || connections.Any(connection => connection.IsHinge))
        {
            return 0;
        }

        bool isLeftFixed = index == 0 && beam.LeftEnd == EndCondition.Fixed;
        bool isRightFixed = index == bays.Count - 1 && beam.RightEnd == EndCondition.Fixed;
        if (bay.IsOverhang && (isLeftFixed || isRightFixed))
        {
            return SlenderMember.CantileverLength(bay.Length);
        }

        if (bay.IsOverhang)
        {
            int next = bay.LeftSupported ? index - 1 : index + 1;
            return bays.ElementAtOrDefault(next) is { IsOverhang: false } ? BucklingLengthOf(scheme, next) : 0;
        }

        bool IsRigid(int node) => connections.Any(each => each.Node == node && each.Spring == Connection.Rigid);
        double OfOverhang(int next) => bays.ElementAtOrDefault(next) is { IsOverhang: true, IsStub: false } overhang
            ? SlenderMember.CantileverLength(overhang.Length)
            : 0;
        double own = SlenderMember.LengthFactor(isLeftFixed, isRightFixed) * bay.Length;
        bool isHeld = IsRigid(bay.Range.First) && IsRigid(bay.Range.End);
        return isHeld ? own + OfOverhang(index - 1) + OfOverhang(index + 1) : 0;
    }
}
