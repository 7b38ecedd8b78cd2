using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The sections along a concrete beam, for a sagging (+1) and a hogging (−1) moment.</summary>
internal sealed class ConcreteSections
{
    private readonly BendingSection[] uniform;
    private readonly bool[] tapered;
    private readonly Dictionary<SectionKey, DeformedSection> deformed = [];
    private readonly Dictionary<SectionKey, AxialSection> underAxial = [];
    private readonly Dictionary<SectionKey, DeformedAxialSection> deformedUnderAxial = [];

    public ConcreteSections(Scheme scheme)
    {
        Scheme = scheme;
        Material = new ConcreteMaterial(scheme.Beam.Concrete!, scheme.Beam.Rebar!, scheme.Beam.Humidity);
        tapered = [.. scheme.Stretches.Select(stretch => stretch.IsTapered)];
        uniform =
        [
            .. from stretch in scheme.Stretches
               from sign in Signs
               select new BendingSection(SectionGeometry.Reinforced(stretch.At(stretch.Start), sign), Material),
        ];
    }

    public static int[] Signs { get; } = [1, -1];

    public Scheme Scheme { get; }

    public ConcreteMaterial Material { get; }

    public bool IsByDeformationModel => Scheme.Beam.Method == DeflectionMethod.Ndm;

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
        SectionKey key = KeyOf(at, sign, 0);
        return deformed.GetValueOrDefault(key) ?? (deformed[key] = new(At(at, sign).Terms, Material));
    }

    /// <summary>By the formulas, under an axial force that is positive in compression.</summary>
    public AxialSection At(Station at, int sign, double axial)
    {
        SectionKey key = KeyOf(at, sign, axial);
        return underAxial.GetValueOrDefault(key) ?? (underAxial[key] = new(At(at, sign), Material, axial));
    }

    public DeformedAxialSection DeformedAt(Station at, int sign, double axial)
    {
        SectionKey key = KeyOf(at, sign, axial);
        return deformedUnderAxial.GetValueOrDefault(key)
            ?? (deformedUnderAxial[key] = new(At(at, sign), Material, axial, At(at, sign, axial)));
    }

    /// <summary>By the beam's own method.</summary>
    public IAxialSection Under(Station at, int sign, double axial) =>
        IsByDeformationModel ? DeformedAt(at, sign, axial) : At(at, sign, axial);

    /// <summary>A property of the section along the beam, as a parabola in each element.</summary>
    public Diagram Along(Func<Station, double> property)
    {
        Quintic Piece(int element)
        {
            double Read(double t) => property(new Station(element, t));
            return tapered[Scheme.StretchIndex(element)] ? Quintic.Parabola(Read(0), Read(0.5), Read(1)) : new(Read(0));
        }

        return Diagram.Build(Scheme.Mesh, Piece);
    }

    private SectionKey KeyOf(Station at, int sign, double axial)
    {
        int stretch = Scheme.StretchIndex(at.Element);
        return new(stretch, tapered[stretch] ? Scheme.Mesh.X(at) : 0, sign, axial);
    }

    private readonly record struct SectionKey(int Stretch, double X, int Sign, double Axial);
}
