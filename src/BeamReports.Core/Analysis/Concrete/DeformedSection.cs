using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A concrete section bent one way, by the nonlinear deformation model. Its moments are magnitudes.</summary>
internal sealed class DeformedSection(SectionTerms<Real> terms, ConcreteMaterial material)
{
    private readonly CurvatureCurve?[] curves = new CurvatureCurve?[4];
    private readonly double[] stiffnessAtCracking = new double[2];
    private double? crackStrain;

    /// <summary>The moment at which the tension face reaches the short-term εbt2.</summary>
    public double CrackingMoment => Curve(Duration.Short, cracked: false).LimitMoment;

    /// <summary>The cracked section with ψs = 1, which gives εs,crc.</summary>
    public CurvatureCurve JustCracked => field ??= CrackedCurve(Duration.Short, 0);

    /// <summary>εs,crc: the strain of the tension bars just after cracking.</summary>
    public double CrackStrain =>
        crackStrain ??= -JustCracked.Plane(CrackingMoment).StrainAt(terms.EffectiveDepth.Value);

    public CurvatureCurve Curve(Duration duration, bool cracked) =>
        curves[(2 * (int)duration) + (cracked ? 1 : 0)] ??=
            cracked ? CrackedCurve(duration, CrackStrain) : UncrackedCurve(duration);

    /// <summary>Cracking never makes the section stiffer than it was without cracks.</summary>
    public Flexure Flexure(Duration duration, bool cracked, double moment)
    {
        if (!cracked)
        {
            return Curve(duration, cracked: false).Flexure(moment);
        }

        Flexure withCracks = Curve(duration, cracked: true).Flexure(moment);
        Flexure without = Uncracked(duration, moment);
        return withCracks.Curvature >= without.Curvature ? withCracks : without;
    }

    private Flexure Uncracked(Duration duration, double moment)
    {
        CurvatureCurve curve = Curve(duration, cracked: false);
        if (moment < CrackingMoment)
        {
            return curve.Flexure(moment);
        }

        ref double stiffness = ref stiffnessAtCracking[(int)duration];
        stiffness = stiffness > 0 ? stiffness : CrackingMoment / curve.Plane(CrackingMoment).Curvature;
        return Mechanics.Beams.Flexure.Linear(moment, stiffness);
    }

    private CurvatureCurve UncrackedCurve(Duration duration)
    {
        DeformationModel model = DeformationModel.Uncracked(terms, material, duration);
        return new CurvatureCurve(model, model.AtFaceStrain(-material.StrainsFor(duration).TensionUltimate));
    }

    private CurvatureCurve CrackedCurve(Duration duration, double strainAtCracking)
    {
        DeformationModel model = DeformationModel.Cracked(terms, material, duration, strainAtCracking);
        return new CurvatureCurve(model, model.AtLimit(material.StrainsFor(duration).Ultimate));
    }
}
