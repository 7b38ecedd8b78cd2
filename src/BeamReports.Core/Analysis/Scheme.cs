using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Analysis;

/// <summary>A valid beam made ready for the solver: its mesh, supports, sections and loads.</summary>
internal sealed class Scheme
{
    private readonly int[] stretchOf;

    public Scheme(Beam beam)
    {
        Beam = beam;
        SpanEdges = beam.SpanEdges();
        Stretches = CutSection.Stretches(beam, EffectiveFlanges.Cut(beam, SectionLayout.Of(beam)));
        Modulus = beam.Concrete?.Eb ?? beam.ElasticModulus ?? SteelStrength.ElasticModulus;
        Loads = new LoadSet(beam, BeamLoads.Of(beam, Stretches, SpanEdges[^1]));
        Mesh = Meshing.Build(this);
        stretchOf = new int[Mesh.Count];
        for (int i = 0; i < Stretches.Count; i++)
        {
            (int first, int end) = RangeOf(Stretches[i]);
            stretchOf.AsSpan(first, end - first).Fill(i);
        }

        double[] foundation = [.. stretchOf.Select(i => Stretches[i].Foundation)];
        Structure = new Structure(Mesh, Supports.Of(beam, SpanEdges, Mesh), foundation);
        Supports.RefuseMechanism(beam, Structure);
        Bays = BayLayout.AtEverySupport(this);
        RigidSpans = BayLayout.AtRigidSupports(this);
    }

    public Beam Beam { get; }

    public double[] SpanEdges { get; }

    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>E; for concrete, Eb.</summary>
    public double Modulus { get; }

    public LoadSet Loads { get; }

    public Mesh Mesh { get; }

    public Structure Structure { get; }

    /// <summary>The lengths between supports, springs among them, and the overhangs.</summary>
    public IReadOnlyList<Bay> Bays { get; }

    /// <summary>The same as if the springs were not supports.</summary>
    public IReadOnlyList<Bay> RigidSpans { get; }

    /// <summary>Every length that is held against a deflection limit.</summary>
    public IEnumerable<Bay> LimitedBays => Bays.Union(RigidSpans).Where(bay => !bay.IsStub);

    public IReadOnlyList<Bay> Overhangs => field ??= BayLayout.Overhangs(this);

    public bool IsPrismatic => Stretches is [{ IsTapered: false }];

    /// <summary>One span, with no joints and no foundation.</summary>
    public bool IsPlainSpan => Beam.Spans.Count == 1 && Beam.Joints.Count == 0 && !Structure.HasFoundation;

    /// <summary>Whether some placement of the temporary loads may be worse than all of them at once.</summary>
    public bool IsPatterned =>
        Loads.Groups.Count > 0
        && (!IsPlainSpan || !Loads.IsAllDownward || Loads.Rules.Apply || HasOtherThanWeights);

    private bool HasOtherThanWeights =>
        Loads.Groups.Any(group => group.Sense != Sense.Down || group.Loads.Any(load => !load.IsTransverse));

    public int StretchIndex(int element) => stretchOf[element];

    public Stretch StretchAt(Station at) => Stretches[stretchOf[at.Element]];

    public LocalSection SectionAt(Station at) => StretchAt(at).At(Mesh.X(at));

    public ElementRange RangeOf(Stretch stretch) => Mesh.Between(stretch.Start, stretch.End);

    /// <summary>The number, from 1, of the span that holds the station.</summary>
    public int SpanAt(Station at) => Bays.First(bay => at.Element < bay.Range.End).Span;

    /// <summary>E·I; for concrete, of the uncracked section without its bars.</summary>
    public double ElasticStiffness(in LocalSection section)
    {
        ElasticSection elastic = Beam.Concrete is null
            ? SectionGeometry.Elastic(section)
            : SectionGeometry.Elastic(section.Outline);
        return Modulus * elastic.Inertia;
    }

    public Compliance ElasticCompliance()
    {
        double[] atStart = [.. Stretches.Select(stretch => ElasticStiffness(stretch.At(stretch.Start)))];
        double Stiffness(Station at) =>
            StretchAt(at).IsTapered ? ElasticStiffness(SectionAt(at)) : atStart[stretchOf[at.Element]];
        return Compliance.Elastic(Mesh, Stiffness);
    }

    /// <summary>The stretches that reach into a bay.</summary>
    public IEnumerable<Stretch> StretchesIn(Bay bay) =>
        Stretches.Where(stretch => stretch.End > bay.From + Beam.SamePoint && stretch.Start < bay.To - Beam.SamePoint);

    /// <summary>The greatest height of the section within a bay.</summary>
    public double LargestHeight(Bay bay)
    {
        double HeightAt(Stretch stretch, double x) => stretch.OutlineAt(Math.Clamp(x, bay.From, bay.To)).Height;
        return StretchesIn(bay)
            .Max(stretch => Math.Max(HeightAt(stretch, stretch.Start), HeightAt(stretch, stretch.End)));
    }

    /// <summary>A deflection as the limit of this bay measures it.</summary>
    public Diagram Measure(Bay bay, Diagram deflection) =>
        Bay.Measure(bay.IsOverSprings ? RigidSpans : Bays, deflection);
}
