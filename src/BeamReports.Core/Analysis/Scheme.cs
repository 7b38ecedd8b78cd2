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
        Stretches = SectionLayout.Of(beam);
        Modulus = beam.Concrete?.Eb ?? beam.ElasticModulus ?? SteelStrength.ElasticModulus;
        Loads = new LoadSet(beam, Stretches, SpanEdges);
        Mesh = Meshing.Build(this);
        stretchOf = new int[Mesh.Count];
        for (int i = 0; i < Stretches.Count; i++)
        {
            (int first, int end) = RangeOf(Stretches[i]);
            stretchOf.AsSpan(first, end - first).Fill(i);
        }

        Structure = new Structure(Mesh, Supports.Of(beam, SpanEdges, Mesh), [.. stretchOf.Select(i => Stretches[i].Foundation)]);
        Supports.RefuseMechanism(beam, Structure);
        Bays = Bay.AllOf(SpanEdges, Structure);
    }

    public Beam Beam { get; }

    public double[] SpanEdges { get; }

    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>E; for concrete, Eb.</summary>
    public double Modulus { get; }

    public LoadSet Loads { get; }

    public Mesh Mesh { get; }

    public Structure Structure { get; }

    public IReadOnlyList<Bay> Bays { get; }

    public bool IsPrismatic => Stretches is [{ IsTapered: false }];

    /// <summary>One span, with no joints and no foundation.</summary>
    public bool IsPlainSpan => Beam.Spans.Count == 1 && Beam.Joints.Count == 0 && !Structure.HasFoundation;

    /// <summary>Whether some placement of the temporary loads may be worse than all of them at once.</summary>
    public bool IsPatterned => Loads.Groups.Count > 0 && !(IsPlainSpan && Loads.IsAllDownward);

    public int StretchIndex(int element) => stretchOf[element];

    public Stretch StretchAt(Station at) => Stretches[stretchOf[at.Element]];

    public LocalSection SectionAt(Station at) => StretchAt(at).At(Mesh.X(at));

    public ElementRange RangeOf(Stretch stretch) => Mesh.Between(stretch.Start, stretch.End);

    /// <summary>The number, from 1, of the span that holds the station.</summary>
    public int SpanAt(Station at) => Bays.First(bay => at.Element < bay.Range.End).Span;

    /// <summary>E·I; for concrete, of the uncracked section without its bars.</summary>
    public double ElasticStiffness(in LocalSection section) =>
        Modulus * (Beam.Concrete is null ? SectionGeometry.Elastic(section) : SectionGeometry.Elastic(section.Outline)).Inertia;

    public Compliance ElasticCompliance()
    {
        double[] uniform = [.. Stretches.Select(stretch => stretch.IsTapered ? 0 : ElasticStiffness(stretch.At(stretch.Start)))];
        return Compliance.Elastic(Mesh, at => uniform[stretchOf[at.Element]] is > 0 and var known ? known : ElasticStiffness(SectionAt(at)));
    }

    /// <summary>A deflection as the limits measure it: from the line through a span's supports, or from an overhang's root.</summary>
    public Diagram FromSupports(Diagram deflection)
    {
        var relative = new Diagram(Mesh);
        foreach (Bay bay in Bays)
        {
            (double left, double right) = bay.Datum(deflection);
            double slope = (right - left) / bay.Length;
            for (int e = bay.Range.First; e < bay.Range.End; e++)
            {
                relative.Pieces[e] = deflection.Pieces[e] - new Quintic(left + (slope * (Mesh[e] - bay.From)), slope * Mesh.LengthOf(e));
            }
        }

        return relative;
    }
}
