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
    private readonly double uncrackedShort, uncrackedLong;

    public BendingSection(in SectionTerms<Real> terms, ConcreteMaterial material)
    {
        (this.terms, this.material) = (terms, material);
        (Centroid, Inertia) = TransformedSection.Properties(terms, Es / material.Concrete.Eb);
        CrackingMoment = Cracking.Moment<Real>(material.Concrete.RbtSer, Cracking.PlasticFactor(terms), Inertia, Centroid).Value;
        (uncrackedShort, uncrackedLong) = (UncrackedStiffness(Duration.Short), UncrackedStiffness(Duration.Long));
    }

    public SectionTerms<Real> Terms => terms;

    /// <summary>yt with α = Es/Eb.</summary>
    public double Centroid { get; }

    /// <summary>Ired with α = Es/Eb.</summary>
    public double Inertia { get; }

    public double CrackingMoment { get; }

    public bool HasTensionBars => terms.TensionBars.Area.Value > 0;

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
        barsPart = stiffness < Uncracked(duration) ? Es / psi * terms.TensionBars.Area.Value * (terms.EffectiveDepth - x).Pow(2).Value : 0;
        return stiffness;
    }

    private double ReducedModulus(Duration duration) => Stiffness.ReducedModulus<Real>(material.Concrete.RbSer, material.StrainsFor(duration).Reduced).Value;

    private double UncrackedStiffness(Duration duration)
    {
        double modulus = Stiffness.UncrackedModulus<Real>(material.Concrete.Eb, material.Creep, duration).Value;
        return modulus * TransformedSection.Properties(terms, Es / modulus).Inertia;
    }
}
