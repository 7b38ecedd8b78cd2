using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Which formulas hold a section against a moment with an axial force.</summary>
internal enum EccentricMode
{
    /// <summary>Both rows of bars yield.</summary>
    Block,

    /// <summary>The block is shallow, and its force is put at the compressed bars.</summary>
    AtCompressedBars,

    /// <summary>Under tension: moments about the centre of a block, with the compressed bars ignored.</summary>
    AboutBlock,

    /// <summary>A compressed rectangle whose tension bars do not yield.</summary>
    DeepBlock,

    /// <summary>The same for any other shape.</summary>
    PlaneSections,
}

/// <summary>Both sides of the condition of strength, as moments about one point, in N·mm.</summary>
internal readonly record struct EccentricBalance(double Demand, double Capacity, EccentricMode Mode)
{
    public bool IgnoresCompressedBars { get; init; }

    /// <summary>The tension bars would need a block past ξR·h0, which counts to that depth.</summary>
    public bool OverReinforced { get; init; }

    /// <summary>By plane sections: the depth of the neutral axis, in mm.</summary>
    public double NeutralDepth { get; init; }

    /// <summary>By how much the moment could grow at this axial force.</summary>
    public double Reserve => Capacity - Demand;

    public double Utilization => Math.Max(0, Demand) / Capacity;
}

/// <summary>
/// Chooses among the formulas of 8.1.14 and 8.1.19. The axial force, in N, is positive in compression. The moment, in
/// N·mm, is about the centroid of the concrete, and is negative where it compresses the face that is checked.
/// </summary>
/// <param name="axisDepth">From the compressed face to that centroid, in mm.</param>
internal readonly struct EccentricCapacity(DesignStrengths strengths, SectionTerms<Real> section, double axisDepth)
{
    private readonly BendingStrength<Real> bending = strengths.Bending(section);

    private double Limit => strengths.LimitDepth(bending);

    public EccentricBalance Against(double moment, double axial)
    {
        var forces = new EccentricStrength<Real>(bending, axial, moment, axisDepth);
        double x = forces.CompressedDepth.Value;
        if (axial > 0 && x > Limit)
        {
            return Deep(forces, moment, axial);
        }

        bool isBetweenBars = axial < 0 && forces.AboutTensionBars.Value <= 0;
        double counted = Math.Min(x, Limit);
        if (x > 0 && !isBetweenBars && bending.CompressedBarsYield(counted))
        {
            double capacity = bending.AboutTensionBars(counted).Value;
            return new(forces.AboutTensionBars.Value, capacity, EccentricMode.Block) { OverReinforced = x > Limit };
        }

        if (!section.CompressedBars.Exists)
        {
            return AboutBlock(forces, x);
        }

        EccentricBalance atBars = AtCompressedBars(forces, axial);
        if (isBetweenBars)
        {
            return atBars;
        }

        EccentricBalance without = ShallowWithoutCompressedBars(moment, axial);
        return x <= Limit && atBars.Reserve > without.Reserve ? atBars : without;
    }

    /// <summary>The largest moment that goes with an axial force: a point of the N–M curve.</summary>
    public double UltimateMoment(double axial)
    {
        double outsideTheBars = Math.Abs(axial) * section.Height.Value;
        return outsideTheBars + Against(outsideTheBars, axial).Reserve;
    }

    private EccentricBalance AtCompressedBars(EccentricStrength<Real> forces, double axial)
    {
        Real bars = section.CompressedBars.Offset;
        return axial < 0
            ? new(forces.About(bars).Value, forces.BarsAbout(bars).Value, EccentricMode.AtCompressedBars)
            : new(forces.AboutTensionBars.Value, forces.AtCompressedBars.Value, EccentricMode.AtCompressedBars);
    }

    private EccentricBalance AboutBlock(EccentricStrength<Real> forces, double x)
    {
        Real centre = forces.BlockCentre(Math.Min(x, Limit));
        return new(forces.About(centre).Value, forces.BarsAbout(centre).Value, EccentricMode.AboutBlock);
    }

    /// <summary>Under tension both sides of N·e vanish with the block, so moments are taken about the block.</summary>
    private EccentricBalance ShallowWithoutCompressedBars(double moment, double axial)
    {
        var forces = new EccentricStrength<Real>(bending.WithoutCompressedBars, axial, moment, axisDepth);
        double x = forces.CompressedDepth.Value;
        return axial < 0 && x <= Limit
            ? AboutBlock(forces, x) with { IgnoresCompressedBars = true }
            : WithoutCompressedBars(moment, axial);
    }

    private EccentricBalance WithoutCompressedBars(double moment, double axial)
    {
        var without = new EccentricCapacity(strengths, bending.WithoutCompressedBars.Section, axisDepth);
        return without.Against(moment, axial) with { IgnoresCompressedBars = true };
    }

    private EccentricBalance Deep(EccentricStrength<Real> forces, double moment, double axial)
    {
        double demand = forces.AboutTensionBars.Value;
        if (section.IsRectangle)
        {
            Real x = forces.DeepBlock(Limit / section.EffectiveDepth);
            return bending.CompressedBarsYield(x.Value)
                ? new(demand, bending.AboutTensionBars(x).Value, EccentricMode.DeepBlock)
                : WithoutCompressedBars(moment, axial);
        }

        double neutral = NeutralDepth(forces, axial);
        Real depth = forces.BlockDepth(neutral, strengths.Material.IsHighStrength);
        var block = new CompressedZone<Real>(section, depth);
        double capacity = forces.Capacity(block.Area, block.Moment).Value;
        return bending.CompressedBarsYield(depth.Value)
            ? new(demand, capacity, EccentricMode.PlaneSections) { NeutralDepth = neutral }
            : WithoutCompressedBars(moment, axial);
    }

    /// <summary>The depth at which the block and the bars carry the force; a very large one if none does.</summary>
    private double NeutralDepth(EccentricStrength<Real> forces, double axial)
    {
        ConcreteMaterial material = strengths.Material;
        SectionTerms<Real> terms = section;
        double Surplus(double neutral)
        {
            var block = new CompressedZone<Real>(terms, forces.BlockDepth(neutral, material.IsHighStrength));
            double crushing = material.StrainsFor(Duration.Short).Ultimate;
            Real stress = forces.BarStress(neutral, RebarTable.ElasticModulus, crushing);
            return (forces.Carried(block.Area, stress).Value / axial) - 1;
        }

        return RisingFunction.PositiveRoot(Surplus, terms.Height.Value);
    }
}
