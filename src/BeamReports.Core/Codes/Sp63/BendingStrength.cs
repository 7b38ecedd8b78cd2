using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The ultimate moment by the rectangular stress block (8.1.6 to 8.1.13), and minimum reinforcement (10.3.6).</summary>
internal readonly struct BendingStrength<T>(SectionTerms<T> s, T rb, T rs, T rsc)
    where T : struct, IQuantity<T>
{
    /// <summary>The same section with its compressed bars ignored.</summary>
    public BendingStrength<T> WithoutCompressedBars => new(s with { CompressedBars = new(0, 0) }, rb, rs, rsc);

    /// <summary>x from the equilibrium of forces. It is negative where the compressed bars alone are too strong.</summary>
    public T CompressedDepth
    {
        get
        {
            T force = (rs * s.TensionBars.Area) - (rsc * s.CompressedBars.Area);
            Flange<T> flange = s.CompressedFlange;
            return flange.Thickness.Value > 0 && force.Value <= rb.Value * flange.Width.Value * flange.Thickness.Value
                ? force / (rb * flange.Width)
                : (force - (rb * flange.Overhang)) / (rb * s.Web);
        }
    }

    /// <summary>The moment about the compressed bars, where they do not reach their strength.</summary>
    public T AboutCompressedBars => rs * s.TensionBars.Area * (s.EffectiveDepth - s.CompressedBars.Offset);

    public T MinimumBarArea => 0.001 * s.Web * s.EffectiveDepth;

    /// <summary>ξR·h0: a deeper block crushes before the bars yield.</summary>
    public T LimitDepth(T es, T ultimateStrain, bool highStrength) => (highStrength ? 0.7 : 0.8) * s.EffectiveDepth / (1 + (rs / (es * ultimateStrain)));

    public bool CompressedBarsYield(double x) => s.CompressedBars.Area.Value == 0 || x >= 2 * s.CompressedBars.Offset.Value;

    /// <summary>The moment about the tension bars with a block of depth x.</summary>
    public T AboutTensionBars(T x)
    {
        Flange<T> flange = s.CompressedFlange;
        T concrete = x.Value <= flange.Thickness.Value
            ? rb * flange.Width * x * (s.EffectiveDepth - (0.5 * x))
            : (rb * s.Web * x * (s.EffectiveDepth - (0.5 * x))) + (rb * flange.Overhang * (s.EffectiveDepth - (0.5 * flange.Thickness)));
        return concrete + (rsc * s.CompressedBars.Area * (s.EffectiveDepth - s.CompressedBars.Offset));
    }

    /// <summary>Chooses among the formulas above.</summary>
    public BendingCapacity Capacity(double limitDepth)
    {
        double x = CompressedDepth.Value;
        if (CompressedBarsYield(Math.Min(x, limitDepth)))
        {
            return new(AboutTensionBars(Math.Min(x, limitDepth)).Value, BendingMode.Block, x > limitDepth);
        }

        BendingCapacity without = WithoutCompressedBars.Capacity(limitDepth) with { Mode = BendingMode.BlockWithoutCompressedBars };
        return x <= limitDepth && AboutCompressedBars.Value > without.Moment
            ? new(AboutCompressedBars.Value, BendingMode.AboutCompressedBars, false)
            : without;
    }
}

internal enum BendingMode
{
    Block,
    BlockWithoutCompressedBars,
    AboutCompressedBars,
}

internal readonly record struct BendingCapacity(double Moment, BendingMode Mode, bool OverReinforced);
