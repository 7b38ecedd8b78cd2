using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>
/// What an axial force adds to the formulas of bending strength (8.1.14, 8.1.19). N, mm and MPa. The force is positive
/// in compression, and acts with its moment at the centroid of the concrete.
/// </summary>
/// <param name="axisDepth">From the compressed face to that centroid.</param>
internal readonly struct EccentricStrength<T>(BendingStrength<T> bending, T axial, T moment, T axisDepth)
    where T : struct, IQuantity<T>
{
    private readonly SectionTerms<T> s = bending.Section;

    /// <summary>8.1.14, 8.1.19: x while the tension bars yield.</summary>
    public T CompressedDepth => bending.DepthFor(axial + bending.TensionForce - bending.CompressedBarsForce);

    /// <summary>N·e: the moment of the forces about the tension bars.</summary>
    public T AboutTensionBars => moment + (axial * (s.EffectiveDepth - axisDepth));

    /// <summary>N·e′: their moment about a point at this depth, such as the compressed bars.</summary>
    public T About(T depth) => moment - (axial * (axisDepth - depth));

    /// <summary>What the tension bars carry about that point.</summary>
    public T BarsAbout(T depth) => bending.TensionForce * (s.EffectiveDepth - depth);

    /// <summary>What a block under 2a′ carries about the tension bars, with its force at the compressed bars.</summary>
    public T AtCompressedBars => (axial + bending.TensionForce) * (s.EffectiveDepth - s.CompressedBars.Offset);

    /// <summary>The depth of the resultant of a block; 0 where there is no block.</summary>
    public T BlockCentre(T x)
    {
        if (!s.CompressedFlange.Exists || x.Value <= s.CompressedFlange.Thickness.Value)
        {
            return x.Value > 0 ? 0.5 * x : 0;
        }

        var block = new CompressedZone<T>(s, x);
        return block.Moment / block.Area;
    }

    /// <summary>
    /// 8.1.14: x of a rectangle past ξR·h0, where the stress of the tension bars falls in a straight line. That stress
    /// stops at Rsc in compression, and x at the height.
    /// </summary>
    /// <param name="limitRatio">ξR.</param>
    public T DeepBlock(T limitRatio)
    {
        T force = axial + (bending.TensionForce * (1 + limitRatio) / (1 - limitRatio)) - bending.CompressedBarsForce;
        T perDepth = (bending.Rb * s.Web) + (2 * bending.TensionForce / (s.EffectiveDepth * (1 - limitRatio)));
        T x = force / perDepth;
        T allBarsCompressed = bending.DepthFor(axial - (bending.Rsc * (s.TensionBars.Area + s.CompressedBars.Area)));
        if (allBarsCompressed.Value > x.Value)
        {
            x = allBarsCompressed;
        }

        return x.Value > s.Height.Value ? s.Height : x;
    }

    /// <summary>By plane sections: the stress of the tension bars as the compressed face reaches εb2.</summary>
    /// <param name="neutralDepth">From the compressed face; it may lie outside the section.</param>
    public T BarStress(T neutralDepth, T es, T ultimateStrain)
    {
        T elastic = es * ultimateStrain * (s.EffectiveDepth - neutralDepth) / neutralDepth;
        return T.Min(T.Max(elastic, 0 - bending.Rsc), bending.Rs);
    }

    /// <summary>By plane sections: the depth of the stress block.</summary>
    public T BlockDepth(T neutralDepth, bool highStrength) =>
        T.Min(ConcreteMaterial.BlockShare(highStrength) * neutralDepth, s.Height);

    /// <summary>The axial force that a block of this area and the bars are in equilibrium with.</summary>
    public T Carried(T blockArea, T barStress) =>
        (bending.Rb * blockArea) + bending.CompressedBarsForce - (barStress * s.TensionBars.Area);

    /// <summary>The moment about the tension bars of a block of any shape and the compressed bars.</summary>
    /// <param name="blockMoment">The first moment of its area about the compressed face.</param>
    public T Capacity(T blockArea, T blockMoment)
    {
        T concrete = bending.Rb * ((blockArea * s.EffectiveDepth) - blockMoment);
        return concrete + (bending.CompressedBarsForce * (s.EffectiveDepth - s.CompressedBars.Offset));
    }
}
