using BeamReports.Core.Formulas;
using MathNet.Numerics.RootFinding;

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
    public static Resultant operator +(Resultant left, Resultant right) => new(left.Force + right.Force, left.Moment + right.Moment);
}

/// <summary>A section by the nonlinear deformation model (8.2.14, 8.2.32), cracked or not, for one duration of load.</summary>
/// <param name="CrackStrain">εs,crc for ψs; 0 makes ψs = 1.</param>
internal sealed record DeformationModel(
    SectionTerms<Real> Section, StressStrainDiagram Compression, StressStrainDiagram Tension, double BarStrength, double CrackStrain)
{
    private const double Accuracy = 1e-11;

    public static DeformationModel Uncracked(in SectionTerms<Real> section, ConcreteMaterial material, Duration duration)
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

    public static DeformationModel Cracked(in SectionTerms<Real> section, ConcreteMaterial material, Duration duration, double crackStrain) => new(
        section,
        StressStrainDiagram.Bilinear(material.Concrete.RbSer, material.StrainsFor(duration).Reduced),
        StressStrainDiagram.Nothing,
        material.Rebar.RsSer,
        crackStrain);

    /// <summary>ψs from the mean strain of the tension bars.</summary>
    public static T Psi<T>(T crackStrain, T strain)
        where T : struct, IQuantity<T> => T.Max(1 / (1 + (0.8 * (crackStrain / strain))), Stiffness.LeastPsi);

    public static T BarStress<T>(T es, T strain, T psi, T strength)
        where T : struct, IQuantity<T> => T.Min(es * strain / psi, strength);

    public double ConcreteStress(double strain) => strain >= 0 ? Compression.Stress(strain) : -Tension.Stress(-strain);

    public Resultant CompressedConcrete(StrainPlane plane) => Concrete(plane, Compression, 1);

    public Resultant TensionConcrete(StrainPlane plane) => Concrete(plane, Tension, -1);

    public Resultant TensionBars(StrainPlane plane) => Bars(plane, Section.TensionBars.Area.Value, Section.EffectiveDepth.Value, CrackStrain);

    public Resultant CompressedBars(StrainPlane plane) => Bars(plane, Section.CompressedBars.Area.Value, Section.CompressedBars.Offset.Value, 0);

    public double Moment(StrainPlane plane) => Total(plane).Moment;

    public StrainPlane AtCurvature(double curvature) => Balanced(depth => new StrainPlane(curvature, depth));

    /// <summary>The plane with this strain, positive in compression, at the compressed face, or this tension at the other.</summary>
    public StrainPlane AtFaceStrain(double strain) =>
        Balanced(depth => new StrainPlane(strain / (strain > 0 ? depth : depth - Section.Height.Value), depth));

    /// <summary>The plane at which the concrete reaches this strain or the tension bars yield, whichever comes first.</summary>
    public StrainPlane AtLimit(double ultimateStrain)
    {
        StrainPlane crushed = AtFaceStrain(ultimateStrain);
        double Reserve(StrainPlane plane)
        {
            double strain = Math.Max(0, -plane.StrainAt(Section.EffectiveDepth.Value));
            return strain == 0 ? 1 : 1 - (BarStress(RebarTable.ElasticModulus, strain, Psi<Real>(CrackStrain, strain), double.MaxValue).Value / BarStrength);
        }

        return Reserve(crushed) >= 0 ? crushed : AtCurvature(crushed.Curvature * Root(share => Reserve(AtCurvature(share * crushed.Curvature)), 1e-9, 1));
    }

    /// <summary>The plane under a positive moment that is below the moment at <paramref name="upTo"/>.</summary>
    public StrainPlane UnderMoment(double moment, StrainPlane upTo)
    {
        // The curve is concave, so its chord bounds the curvature from above.
        double bound = Math.Min(1.001 * moment / Moment(upTo), 1) * upTo.Curvature;
        bound = Moment(AtCurvature(bound)) >= moment ? bound : upTo.Curvature;
        return AtCurvature(bound * Root(share => (Moment(AtCurvature(share * bound)) / moment) - 1, 1e-6, 1));
    }

    private static double Root(Func<double, double> function, double from, double to) =>
        Brent.TryFindRoot(function, from, to, Accuracy, 200, out double root)
            ? root
            : throw new ArithmeticException("The deformation model found no equilibrium.");

    private StrainPlane Balanced(Func<double, StrainPlane> planeFor)
    {
        double height = Section.Height.Value;
        double Imbalance(double share)
        {
            Resultant total = Total(planeFor(share * height));
            return total.Force * height / total.Moment;
        }

        return planeFor(height * Root(Imbalance, 1e-7, 1 - 1e-7));
    }

    private Resultant Total(StrainPlane plane) => CompressedConcrete(plane) + TensionConcrete(plane) + TensionBars(plane) + CompressedBars(plane);

    private Resultant Bars(StrainPlane plane, double area, double depth, double crackStrain)
    {
        double strain = plane.StrainAt(depth);
        Real psi = strain < 0 ? Psi<Real>(crackStrain, -strain) : 1;
        double force = Math.Sign(strain) * area * BarStress(RebarTable.ElasticModulus, Math.Abs(strain), psi, BarStrength).Value;
        return new Resultant(force, force * (plane.Depth - depth));
    }

    private Resultant Concrete(StrainPlane plane, in StressStrainDiagram diagram, int sign)
    {
        if (diagram.Strength == 0)
        {
            return default;
        }

        (double web, double height) = (Section.Web.Value, Section.Height.Value);
        (Flange<Real> top, Flange<Real> bottom) = (Section.CompressedFlange, Section.TensionFlange);
        return Rectangle(plane, diagram, sign, web, 0, height)
            + Rectangle(plane, diagram, sign, top.Width.Value - web, 0, top.Thickness.Value)
            + Rectangle(plane, diagram, sign, bottom.Width.Value - web, height - bottom.Thickness.Value, height);
    }

    private static Resultant Rectangle(StrainPlane plane, in StressStrainDiagram diagram, int sign, double width, double from, double to)
    {
        if (from == to)
        {
            return default;
        }

        (double area1, double moment1) = diagram.Integrals(Math.Max(0, sign * plane.StrainAt(from)));
        (double area2, double moment2) = diagram.Integrals(Math.Max(0, sign * plane.StrainAt(to)));
        return new Resultant(width * (area1 - area2) / plane.Curvature, sign * width * (moment1 - moment2) / (plane.Curvature * plane.Curvature));
    }
}
