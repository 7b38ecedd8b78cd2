using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>A plane section: its curvature and the depth of its neutral axis below the compressed face.</summary>
internal readonly record struct StrainPlane(double Curvature, double Depth)
{
    /// <summary>Positive in compression.</summary>
    public double StrainAt(double belowCompressedFace) => Curvature * (Depth - belowCompressedFace);
}

/// <summary>A force, positive in compression, and its moment about the neutral axis.</summary>
internal readonly record struct Resultant(double Force, double Moment)
{
    public static Resultant operator +(Resultant left, Resultant right) =>
        new(left.Force + right.Force, left.Moment + right.Moment);
}

/// <summary>
/// The forces of a section under a plane of strain by the nonlinear deformation model (8.2.14, 8.2.32), cracked or
/// not, for one duration of load. N, mm and MPa.
/// </summary>
/// <param name="CrackStrain">εs,crc for ψs; 0 makes ψs = 1.</param>
internal sealed record DeformationModel(
    SectionTerms<Real> Section,
    StressStrainDiagram Compression,
    StressStrainDiagram Tension,
    double BarStrength,
    double CrackStrain)
{
    /// <summary>Both rows of bars then lie between cracks.</summary>
    public bool IsCrackedThrough { get; init; }

    /// <summary>8.2.14: trilinear diagrams in compression and in tension, with the service strengths.</summary>
    public static DeformationModel Uncracked(
        in SectionTerms<Real> section, ConcreteMaterial material, Duration duration)
    {
        double modulus = material.Concrete.Eb / (duration == Duration.Long ? 1 + material.Creep : 1);
        Strains strains = material.StrainsFor(duration);
        return new(
            section,
            StressStrainDiagram.Trilinear(material.Concrete.RbSer, modulus, strains.Peak),
            StressStrainDiagram.Trilinear(material.Concrete.RbtSer, modulus, strains.TensionPeak),
            material.Rebar.RsSer,
            0);
    }

    /// <summary>8.2.32: a bilinear diagram in compression, and no tension.</summary>
    public static DeformationModel Cracked(
        in SectionTerms<Real> section, ConcreteMaterial material, Duration duration, double crackStrain) => new(
        section,
        StressStrainDiagram.Bilinear(material.Concrete.RbSer, material.StrainsFor(duration).Reduced),
        StressStrainDiagram.Nothing,
        material.Rebar.RsSer,
        crackStrain);

    /// <summary>8.2.32: ψs from the mean strain of the tension bars.</summary>
    public static T Psi<T>(T crackStrain, T strain)
        where T : struct, IQuantity<T> => T.Max(1 / (1 + (0.8 * (crackStrain / strain))), Stiffness.LeastPsi);

    /// <summary>8.2.32: the stress of bars in a crack from their mean strain, up to their strength.</summary>
    public static T BarStress<T>(T es, T strain, T psi, T strength)
        where T : struct, IQuantity<T> => T.Min(es * strain / psi, strength);

    public double ConcreteStress(double strain) => strain >= 0 ? Compression.Stress(strain) : -Tension.Stress(-strain);

    public Resultant CompressedConcrete(StrainPlane plane) => Concrete(plane, Compression, 1);

    public Resultant TensionConcrete(StrainPlane plane) => Concrete(plane, Tension, -1);

    public Resultant TensionBars(StrainPlane plane) =>
        Bars(plane, Section.TensionBars.Area.Value, Section.EffectiveDepth.Value, CrackStrain);

    public Resultant CompressedBars(StrainPlane plane)
    {
        BarRow<Real> bars = Section.CompressedBars;
        return Bars(plane, bars.Area.Value, bars.Offset.Value, IsCrackedThrough ? CrackStrain : 0);
    }

    public Resultant Total(StrainPlane plane) =>
        CompressedConcrete(plane) + TensionConcrete(plane) + TensionBars(plane) + CompressedBars(plane);

    /// <summary>About the neutral axis, which is the moment of the section where it has no axial force.</summary>
    public double Moment(StrainPlane plane) => Total(plane).Moment;

    private static Resultant Rectangle(
        StrainPlane plane, in StressStrainDiagram diagram, int sign, double width, double from, double to)
    {
        if (from == to)
        {
            return default;
        }

        (double area1, double moment1) = diagram.Integrals(Math.Max(0, sign * plane.StrainAt(from)));
        (double area2, double moment2) = diagram.Integrals(Math.Max(0, sign * plane.StrainAt(to)));
        double force = width * (area1 - area2) / plane.Curvature;
        return new Resultant(force, sign * width * (moment1 - moment2) / (plane.Curvature * plane.Curvature));
    }

    private Resultant Bars(StrainPlane plane, double area, double depth, double crackStrain)
    {
        double strain = plane.StrainAt(depth);
        Real psi = strain < 0 ? Psi<Real>(crackStrain, -strain) : 1;
        Real stress = BarStress(RebarTable.ElasticModulus, Math.Abs(strain), psi, BarStrength);
        double force = Math.Sign(strain) * area * stress.Value;
        return new Resultant(force, force * (plane.Depth - depth));
    }

    private Resultant Concrete(StrainPlane plane, in StressStrainDiagram diagram, int sign)
    {
        if (diagram.Strength == 0)
        {
            return default;
        }

        double web = Section.Web.Value;
        double height = Section.Height.Value;
        Flange<Real> top = Section.CompressedFlange;
        Flange<Real> bottom = Section.TensionFlange;
        return Rectangle(plane, diagram, sign, web, 0, height)
            + Rectangle(plane, diagram, sign, top.Width.Value - web, 0, top.Thickness.Value)
            + Rectangle(plane, diagram, sign, bottom.Width.Value - web, height - bottom.Thickness.Value, height);
    }
}
