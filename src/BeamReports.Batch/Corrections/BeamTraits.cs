using BeamReports.Core.Model;

namespace BeamReports.Batch.Corrections;

/// <summary>The features of a beam by which a correction tells whether it can have touched it.</summary>
internal static class BeamTraits
{
    private const double DeepBeamRatio = 3;
    private const double SpanToFlangeOverhang = 6;

    public static bool Has(this Beam beam, JointType type) => beam.Joints.Any(joint => joint.Type == type);

    public static bool HasTemporaryLoads(this Beam beam) =>
        beam.AllLoads().Any(load => load.Case != LoadCase.Permanent);

    public static bool HasTemporaryDistributedLoad(this Beam beam) =>
        beam.AllLoads().Any(load => load is { Case: not LoadCase.Permanent, Type: LoadType.Distributed });

    public static bool HasUpwardLoadOrMoment(this Beam beam) =>
        beam.AllLoads().Any(load => load.Type == LoadType.Moment || load.Value < 0 || load.EndValue < 0);

    /// <summary>One simple span or one cantilever: every downward load bends it the same way.</summary>
    public static bool IsElementary(this Beam beam)
    {
        bool isDeterminate = (beam.LeftEnd, beam.RightEnd) is (EndCondition.Pinned, EndCondition.Pinned)
            or (EndCondition.Fixed, EndCondition.Free)
            or (EndCondition.Free, EndCondition.Fixed);
        return isDeterminate && beam.Spans.Count == 1 && beam.Joints.Count == 0 && !beam.HasFoundation();
    }

    public static bool HasFoundation(this Beam beam) =>
        beam.Foundation > 0 || beam.Segments.Any(segment => segment.Foundation > 0);

    public static bool HasStirrups(this Beam beam) => beam.Sections().Any(section => section.Stirrups?.Legs > 0);

    public static bool HasUnknownStirrups(this Beam beam) => beam.Section.Stirrups is null;

    public static bool HasStub(this Beam beam)
    {
        double height = beam.Height();
        bool isLeftStub = beam.LeftEnd == EndCondition.Free && beam.LeftReach() <= height;
        bool isRightStub = beam.RightEnd == EndCondition.Free && beam.RightReach() <= height;
        return isLeftStub || isRightStub;
    }

    public static bool HasDeepSpan(this Beam beam) => beam.Spans.Any(span => span < DeepBeamRatio * beam.Height());

    public static bool HasWideFlange(this Beam beam)
    {
        double flange = beam.Sections().Max(section => section.TopFlangeWidth ?? 0);
        flange = Math.Max(flange, beam.Sections().Max(section => section.BottomFlangeWidth ?? 0));
        double web = beam.Sections().Min(section => section.Width) ?? 0;
        bool isPartedBySprings = flange > web && beam.Joints.Any(joint => joint.Type == JointType.Spring);
        return isPartedBySprings || beam.Spans.Any(span => (flange - web) / 2 > span / SpanToFlangeOverhang);
    }

    public static IEnumerable<Load> AllLoads(this Beam beam) => beam.UniformLoads.Concat(beam.Loads);

    private static IEnumerable<Section> Sections(this Beam beam) =>
        beam.Segments.Select(segment => segment.Section).Prepend(beam.Section);

    private static double Height(this Beam beam) =>
        beam.Profile?.Height ?? beam.Sections().Max(section => Math.Max(section.Height ?? 0, section.EndHeight ?? 0));

    /// <summary>From the left end to the nearest support or spring.</summary>
    private static double LeftReach(this Beam beam) =>
        beam.SpringPlaces().Concat(beam.Spans.Take(1)).DefaultIfEmpty(double.PositiveInfinity).Min();

    private static double RightReach(this Beam beam) =>
        beam.SpringPlaces().Select(x => beam.Length - x).Concat(beam.Spans.TakeLast(1))
            .DefaultIfEmpty(double.PositiveInfinity).Min();
}
