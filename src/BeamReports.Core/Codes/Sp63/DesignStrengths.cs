using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Design strengths, in MPa, under all loads or under the sustained ones.</summary>
internal readonly record struct DesignStrengths(ConcreteMaterial Material, Duration Duration)
{
    /// <summary>6.1.12: γb1.</summary>
    public double WorkingFactor => Duration == Duration.Long ? 0.9 : 1;

    /// <summary>Table 6.8, with γb1.</summary>
    public double Rb => WorkingFactor * Material.Concrete.Rb;

    /// <inheritdoc cref="Rb"/>
    public double Rbt => WorkingFactor * Material.Concrete.Rbt;

    /// <summary>Table 6.14.</summary>
    public double Rs => Material.Rebar.Rs;

    /// <summary>Table 6.14. Under short-term load concrete crushes before strong bars yield.</summary>
    public double Rsc => Duration == Duration.Long ? Material.Rebar.RscLong : Material.Rebar.RscShort;

    /// <summary>The formulas of bending strength for a section of these materials.</summary>
    public BendingStrength<Real> Bending(in SectionTerms<Real> section) => new(section, Rb, Rs, Rsc);

    /// <summary>8.1.6: ξR·h0 of that section.</summary>
    public double LimitDepth(in BendingStrength<Real> bending)
    {
        double ultimateStrain = Material.StrainsFor(Duration.Short).Ultimate;
        return bending.LimitDepth(RebarTable.ElasticModulus, ultimateStrain, Material.IsHighStrength).Value;
    }
}
