using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A concrete section bent one way, by the formulas of SP 63. Its moments are magnitudes.</summary>
internal readonly struct BendingSection
{
    private const double Es = RebarTable.ElasticModulus;

    private readonly SectionTerms<Real> terms;
    private readonly ConcreteMaterial material;
    private readonly double uncrackedShort;
    private readonly double uncrackedLong;

    public BendingSection(in SectionTerms<Real> terms, ConcreteMaterial material)
    {
        this.terms = terms;
        this.material = material;
        (Centroid, Inertia) = TransformedSection.Properties(terms, Es / material.Concrete.Eb);
        double gamma = Cracking.PlasticFactor(terms);
        CrackingMoment = Cracking.Moment<Real>(material.Concrete.RbtSer, gamma, Inertia, Centroid).Value;
        uncrackedShort = UncrackedStiffness(Duration.Short);
        uncrackedLong = UncrackedStiffness(Duration.Long);
    }

    public SectionTerms<Real> Terms => terms;

    /// <summary>yt with α = Es/Eb.</summary>
    public double Centroid { get; }

    /// <summary>Ired with α = Es/Eb.</summary>
    public double Inertia { get; }

    /// <summary>In plain bending.</summary>
    public double CrackingMoment { get; }

    /// <summary>Ncrc, in central tension.</summary>
    public double CrackingForce => Cracking.Force(material.Concrete.RbtSer, Area).Value;

    /// <summary>From the compressed face to the centroid of the concrete, where an axial force acts.</summary>
    public double AxisDepth => terms.Height.Value - CentroidAt(0);

    public bool HasTensionBars => terms.TensionBars.Exists;

    private Real Area => TransformedSection.Area(terms, Es / material.Concrete.Eb);

    /// <summary>How much nearer to the tension face the centroid moves when the bars count α times.</summary>
    public double ShiftAt(double alpha) => CentroidAt(0) - CentroidAt(alpha);

    public bool IsCrackedThroughBy(double axial) => -axial > CrackingForce;

    /// <summary>Mcrc with an axial force, about the centroid of the transformed section.</summary>
    public double CrackingMomentWith(double axial) => IsCrackedThroughBy(axial)
        ? 0
        : Cracking.MomentWithAxial(CrackingMoment, axial, Cracking.CoreDistance(Inertia, Centroid, Area)).Value;

    /// <summary>The same about the line of the force, as the moments of the beam are.</summary>
    public double CrackingUnder(double axial) =>
        IsCrackedThroughBy(axial) ? 0 : CrackingMomentWith(axial) - (axial * (CentroidAt(0) - Centroid));

    public double UncrackedModulus(Duration duration) =>
        Stiffness.UncrackedModulus<Real>(material.Concrete.Eb, material.Creep, duration).Value;

    public double ReducedModulus(Duration duration) =>
        Stiffness.ReducedModulus<Real>(material.Concrete.RbSer, material.StrainsFor(duration).Reduced).Value;

    public double Uncracked(Duration duration) => duration == Duration.Short ? uncrackedShort : uncrackedLong;

    public double Psi(double moment) => Stiffness.Psi<Real>(CrackingMoment, moment).Value;

    public double Cracked(Duration duration, double psi) => Cracked(duration, psi, out _);

    /// <summary>The curvature of the cracked section under a moment, which also sets ψs.</summary>
    public Flexure CrackedFlexure(Duration duration, double moment)
    {
        double psi = Psi(moment);
        double stiffness = Cracked(duration, psi, out double barsPart);
        double softening = psi > Stiffness.LeastPsi ? barsPart / stiffness * (1 - psi) / psi : 0;
        return new Flexure(moment / stiffness, (1 + softening) / stiffness);
    }

    /// <summary>σs in a crack for each unit of moment, always with the short-term εb1,red.</summary>
    public double BarStressPerMoment()
    {
        double alpha = Es / ReducedModulus(Duration.Short);
        (double x, double inertia) = new CrackedSection<Real>(terms, alpha, alpha).Solve();
        return CrackWidth.BarStress(alpha, 1, terms.EffectiveDepth, x, inertia).Value;
    }

    /// <param name="barsPart">The part of the stiffness that varies as 1/ψs.</param>
    private double Cracked(Duration duration, double psi, out double barsPart)
    {
        double modulus = ReducedModulus(duration);
        (double x, double inertia) = new CrackedSection<Real>(terms, Es / modulus, Es / modulus / psi).Solve();
        double stiffness = Stiffness.Cracked<Real>(modulus, inertia, Uncracked(duration)).Value;
        Real ofBars = terms.TensionBars.Area * (terms.EffectiveDepth - x).Pow(2);
        barsPart = stiffness < Uncracked(duration) ? Es / psi * ofBars.Value : 0;
        return stiffness;
    }

    private double CentroidAt(double alpha) =>
        TransformedSection.Centroid(terms, alpha, TransformedSection.Area(terms, alpha)).Value;

    private double UncrackedStiffness(Duration duration)
    {
        double modulus = UncrackedModulus(duration);
        return modulus * TransformedSection.Properties(terms, Es / modulus).Inertia;
    }
}
