using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Which formula gives the ultimate moment.</summary>
internal enum BendingMode
{
    Block,
    BlockWithoutCompressedBars,
    AboutCompressedBars,
}

/// <param name="Moment">Mult, in N·mm.</param>
internal readonly record struct BendingCapacity(double Moment, BendingMode Mode, bool OverReinforced)
{
    /// <summary>The section is weaker than its cracking moment, so its bars were counted in part.</summary>
    public bool IsWeak { get; init; }
}

/// <summary>The ultimate moment by the rectangular stress block (8.1.6 to 8.1.13). N, mm and MPa.</summary>
/// <param name="rb">The design strength of concrete, with γb1.</param>
/// <param name="rs">The design strength of the bars in tension.</param>
/// <param name="rsc">The same in compression.</param>
internal readonly struct BendingStrength<T>(SectionTerms<T> s, T rb, T rs, T rsc)
    where T : struct, IQuantity<T>
{
    public SectionTerms<T> Section => s;

    public T Rb => rb;

    public T Rs => rs;

    public T Rsc => rsc;

    /// <summary>The same section with its compressed bars ignored.</summary>
    public BendingStrength<T> WithoutCompressedBars => new(s with { CompressedBars = new(0, 0) }, rb, rs, rsc);

    /// <summary>Rs·As, in N.</summary>
    public T TensionForce => rs * s.TensionBars.Area;

    /// <summary>Rsc·A′s, in N.</summary>
    public T CompressedBarsForce => rsc * s.CompressedBars.Area;

    /// <summary>8.1.9, 8.1.10: x in plain bending. It is negative where the compressed bars are the stronger.</summary>
    public T CompressedDepth => DepthFor(TensionForce - CompressedBarsForce);

    /// <summary>8.1.13: Mult about the compressed bars, where they do not reach their strength.</summary>
    public T AboutCompressedBars => TensionForce * (s.EffectiveDepth - s.CompressedBars.Offset);

    /// <summary>8.1.3: the area that counts of the bars of a section weaker than its cracking moment.</summary>
    public static T CountedArea(T area) => area / 1.15;

    /// <summary>The same section with another area of tension bars.</summary>
    public BendingStrength<T> WithTensionArea(T area) =>
        new(s with { TensionBars = s.TensionBars with { Area = area } }, rb, rs, rsc);

    /// <summary>8.1.10: the depth of the block that carries a force, in the flange or down into the web.</summary>
    public T DepthFor(T force)
    {
        Flange<T> flange = s.CompressedFlange;
        double ofFlange = rb.Value * flange.Width.Value * flange.Thickness.Value;
        if (flange.Exists && force.Value <= ofFlange)
        {
            return force / (rb * flange.Width);
        }

        return (force - (rb * flange.Overhang)) / (rb * s.Web);
    }

    /// <summary>8.1.6: ξR·h0. A deeper block crushes before the bars yield.</summary>
    /// <param name="ultimateStrain">The short-term εb2.</param>
    /// <param name="highStrength">B70 and above.</param>
    public T LimitDepth(T es, T ultimateStrain, bool highStrength)
    {
        T yieldOverCrushing = rs / (es * ultimateStrain);
        return ConcreteMaterial.BlockShare(highStrength) * s.EffectiveDepth / (1 + yieldOverCrushing);
    }

    /// <summary>8.1.13: the compressed bars reach Rsc under a block of at least 2a′.</summary>
    public bool CompressedBarsYield(double x) => !s.CompressedBars.Exists || x >= 2 * s.CompressedBars.Offset.Value;

    /// <summary>8.1.9, 8.1.10: the moment about the tension bars of a block of depth x and the other bars.</summary>
    public T AboutTensionBars(T x) =>
        BlockMoment(x) + (CompressedBarsForce * (s.EffectiveDepth - s.CompressedBars.Offset));

    /// <summary>8.1.9 to 8.1.13: chooses among the formulas above. A block past ξR·h0 counts to that depth.</summary>
    public BendingCapacity Capacity(double limitDepth)
    {
        double x = CompressedDepth.Value;
        double counted = Math.Min(x, limitDepth);
        if (CompressedBarsYield(counted))
        {
            return new(AboutTensionBars(counted).Value, BendingMode.Block, OverReinforced: x > limitDepth);
        }

        BendingCapacity without = WithoutCompressedBars.Capacity(limitDepth);
        if (x <= limitDepth && AboutCompressedBars.Value > without.Moment)
        {
            return new(AboutCompressedBars.Value, BendingMode.AboutCompressedBars, OverReinforced: false);
        }

        return without with { Mode = BendingMode.BlockWithoutCompressedBars };
    }

    /// <summary>8.1.3: the same, with the bars counted in part if the section is weaker than Mcrc.</summary>
    public BendingCapacity Capacity(double limitDepth, double crackingMoment)
    {
        BendingCapacity whole = Capacity(limitDepth);
        if (whole.Moment >= crackingMoment)
        {
            return whole;
        }

        return WithTensionArea(CountedArea(s.TensionBars.Area)).Capacity(limitDepth) with { IsWeak = true };
    }

    private T BlockMoment(T x)
    {
        Flange<T> flange = s.CompressedFlange;
        T lever = s.EffectiveDepth - (0.5 * x);
        if (x.Value <= flange.Thickness.Value && flange.Exists)
        {
            return rb * flange.Width * x * lever;
        }

        T ofOverhangs = rb * flange.Overhang * (s.EffectiveDepth - (0.5 * flange.Thickness));
        return (rb * s.Web * x * lever) + ofOverhangs;
    }
}
