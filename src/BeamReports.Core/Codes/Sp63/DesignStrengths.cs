namespace BeamReports.Core.Codes.Sp63;

/// <summary>Design strengths under all loads (γb1 = 1) or under the sustained ones (γb1 = 0.9).</summary>
internal readonly record struct DesignStrengths(ConcreteMaterial Material, Duration Duration)
{
    public double WorkingFactor => Duration == Duration.Long ? 0.9 : 1;

    public double Rb => WorkingFactor * Material.Concrete.Rb;

    public double Rbt => WorkingFactor * Material.Concrete.Rbt;

    public double Rs => Material.Rebar.Rs;

    public double Rsc => Duration == Duration.Long ? Material.Rebar.RscLong : Material.Rebar.RscShort;
}
