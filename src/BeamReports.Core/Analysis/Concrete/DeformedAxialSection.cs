using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A concrete section under an axial force, by the nonlinear deformation model.</summary>
/// <param name="byFormulas">It stands in where the force alone is past the model's range, and the beam fails.</param>
internal sealed class DeformedAxialSection(
    BendingSection section, ConcreteMaterial material, double axial, AxialSection byFormulas) : IAxialSection
{
    private const double Es = RebarTable.ElasticModulus;

    private readonly SectionTerms<Real> terms = section.Terms;
    private readonly AxialCurve?[] curves = new AxialCurve?[4];
    private double? crackStrain;

    public double CrackingMoment => IsCrackedThrough ? 0 : Curve(Duration.Short, cracked: false).LimitMoment;

    public bool IsCrackedThrough => byFormulas.IsCrackedThrough;

    /// <summary>The cracked section with ψs = 1, which gives εs,crc.</summary>
    public AxialCurve JustCracked => field ??= CrackedCurve(Duration.Short, 0);

    /// <summary>εs,crc: the strain of the tension bars just after cracking.</summary>
    public double CrackStrain => crackStrain ??= IsCrackedThrough || !JustCracked.Holds
        ? byFormulas.StressAtCracking / Es
        : Math.Max(0, StrainOfBars(JustCracked, CrackingMoment));

    public AxialCurve Curve(Duration duration, bool cracked) =>
        curves[(2 * (int)duration) + (cracked ? 1 : 0)] ??=
            cracked ? CrackedCurve(duration, CrackStrain) : UncrackedCurve(duration);

    /// <summary>Above 1 where the concrete crushes or the bars yield.</summary>
    public double ShareOfLimit(Duration duration, bool cracked, double moment)
    {
        AxialCurve curve = Curve(duration, cracked);
        if (!curve.Holds)
        {
            return 2;
        }

        return cracked ? 1 + ((moment - curve.LimitMoment) / section.CrackingMoment) : 0;
    }

    public Bend BendUnder(Duration duration, bool cracked, double moment)
    {
        (Flexure flexure, double straight) = Governing(duration, cracked, moment);
        bool isStraight = Math.Abs(moment - straight) < 1;
        return new(moment - straight, isStraight ? 1 / flexure.Tangent : (moment - straight) / flexure.Curvature);
    }

    public Flexure Flexure(Duration duration, bool cracked, double moment) =>
        Governing(duration, cracked, moment).Flexure;

    private (Flexure Flexure, double StraightMoment) Governing(Duration duration, bool cracked, double moment)
    {
        AxialCurve curve = Curve(duration, cracked);
        if (!curve.Holds || (!IsCrackedThrough && !Curve(duration, cracked: false).Holds))
        {
            Bend bend = byFormulas.BendUnder(duration, cracked, moment);
            return (byFormulas.Flexure(duration, cracked, moment), moment - bend.Moment);
        }

        Flexure own = curve.Flexure(moment);
        if (!cracked || IsCrackedThrough)
        {
            return (own, curve.StraightMoment);
        }

        // A crack never lessens the curvature.
        AxialCurve whole = Curve(duration, cracked: false);
        Flexure without = whole.Flexure(Math.Min(moment, CrackingMoment));
        if (moment > CrackingMoment)
        {
            double stiffness = (CrackingMoment - whole.StraightMoment) / without.Curvature;
            without = Mechanics.Beams.Flexure.Linear(moment - whole.StraightMoment, stiffness);
        }

        return own.Curvature >= without.Curvature ? (own, curve.StraightMoment) : (without, whole.StraightMoment);
    }

    /// <summary>Past the limit it grows in proportion to the moment.</summary>
    private double StrainOfBars(AxialCurve curve, double moment)
    {
        double depth = terms.EffectiveDepth.Value;
        if (moment > curve.LimitMoment)
        {
            return -curve.Limit.StrainAt(depth) * curve.Flexure(moment).Curvature / curve.Limit.Curvature;
        }

        return -curve.Plane(moment)?.StrainAt(depth) ?? byFormulas.StressAtCracking / Es;
    }

    private AxialCurve UncrackedCurve(Duration duration)
    {
        Strains strains = material.StrainsFor(duration);
        var model = DeformationModel.Uncracked(terms, material, duration);
        double height = terms.Height.Value;
        return new(model, axial, section.AxisDepth, (0, strains.Ultimate), (height, -strains.TensionUltimate));
    }

    private AxialCurve CrackedCurve(Duration duration, double strainAtCracking)
    {
        var model = DeformationModel.Cracked(terms, material, duration, strainAtCracking);
        model = model with { IsCrackedThrough = IsCrackedThrough };
        double strength = material.Rebar.RsSer;
        double Excess(double strain) =>
            (Es * strain / DeformationModel.Psi<Real>(strainAtCracking, strain).Value / strength) - 1;
        double yield = RisingFunction.PositiveRoot(Excess, strength / Es);
        double crushing = material.StrainsFor(duration).Ultimate;
        return new(model, axial, section.AxisDepth, (0, crushing), (terms.EffectiveDepth.Value, -yield));
    }
}
