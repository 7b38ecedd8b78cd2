using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The sections along a concrete beam, for a sagging (+1) and a hogging (−1) moment.</summary>
internal sealed class ConcreteSections
{
    private readonly BendingSection[] uniform;
    private readonly bool[] tapered;
    private readonly Dictionary<(int Stretch, double X, int Sign), DeformedSection> deformed = [];

    public ConcreteSections(Scheme scheme)
    {
        Scheme = scheme;
        Material = new ConcreteMaterial(scheme.Beam.Concrete!, scheme.Beam.Rebar!, scheme.Beam.Humidity);
        tapered = [.. scheme.Stretches.Select(stretch => stretch.IsTapered)];
        uniform = [.. scheme.Stretches.SelectMany(s => Signs.Select(sign => new BendingSection(SectionGeometry.Reinforced(s.At(s.Start), sign), Material)))];
    }

    public static int[] Signs { get; } = [1, -1];

    public Scheme Scheme { get; }

    public ConcreteMaterial Material { get; }

    public static int SignOf(double moment) => moment < 0 ? -1 : 1;

    public BendingSection At(Station at, int sign)
    {
        int stretch = Scheme.StretchIndex(at.Element);
        return tapered[stretch]
            ? new BendingSection(SectionGeometry.Reinforced(Scheme.SectionAt(at), sign), Material)
            : uniform[(2 * stretch) + (sign > 0 ? 0 : 1)];
    }

    public DeformedSection DeformedAt(Station at, int sign)
    {
        int stretch = Scheme.StretchIndex(at.Element);
        (int, double, int) key = (stretch, tapered[stretch] ? Scheme.Mesh.X(at) : 0, sign);
        return deformed.TryGetValue(key, out DeformedSection? known) ? known : deformed[key] = new DeformedSection(At(at, sign).Terms, Material);
    }

    /// <summary>A property of the section along the beam, as a parabola in each element.</summary>
    public Diagram Along(Func<Station, double> property) => Diagram.Build(Scheme.Mesh, e => tapered[Scheme.StretchIndex(e)]
        ? Quintic.Parabola(property(new Station(e, 0)), property(new Station(e, 0.5)), property(new Station(e, 1)))
        : new Quintic(property(new Station(e, 0))));
}
