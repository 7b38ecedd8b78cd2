using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

internal enum AxisPosition
{
    CompressedFlange,
    Web,
    TensionFlange,
}

/// <summary>
/// The compressed concrete and the bars of a cracked section in plain bending (8.2.27 to 8.2.30), in mm. The concrete
/// is a rectangle as wide as the section is at the neutral axis, corrected by the flange's overhangs and, rarely, by
/// the gaps beside the web.
/// </summary>
internal readonly struct CrackedSection<T>
    where T : struct, IQuantity<T>
{
    private readonly T width;
    private readonly T overhang;
    private readonly T flange;

    // The gaps have a negative area.
    private readonly T gap = 0;
    private readonly T gapDepth = 0;
    private readonly T tensile;
    private readonly T depth;
    private readonly T compressed;
    private readonly T compressedOffset;

    /// <param name="alphaCompressed">αs1.</param>
    /// <param name="alphaTension">αs2.</param>
    public CrackedSection(in SectionTerms<T> s, T alphaCompressed, T alphaTension)
    {
        tensile = alphaTension * s.TensionBars.Area;
        depth = s.EffectiveDepth;
        compressed = alphaCompressed * s.CompressedBars.Area;
        compressedOffset = s.CompressedBars.Offset;
        width = s.Web;
        overhang = s.CompressedFlange.Overhang;
        flange = s.CompressedFlange.Thickness;
        Position = AxisPosition.Web;
        if (s.CompressedFlange.Exists && FirstMomentAbout(flange.Value) >= 0)
        {
            Position = AxisPosition.CompressedFlange;
            width = s.CompressedFlange.Width;
            overhang = 0;
            flange = 0;
        }
        else if (s.TensionFlange.Exists && FirstMomentAbout(s.Height.Value - s.TensionFlange.Thickness.Value) < 0)
        {
            Position = AxisPosition.TensionFlange;
            width = s.TensionFlange.Width;
            gapDepth = s.Height - s.TensionFlange.Thickness;
            gap = (s.Web - width) * gapDepth;
        }
    }

    public AxisPosition Position { get; }

    /// <summary>The transformed area of everything but the rectangle.</summary>
    public T AddedArea => tensile + compressed + overhang + gap;

    /// <summary>The first moment of that area about the compressed face.</summary>
    public T AddedMoment =>
        (tensile * depth) + (compressed * compressedOffset) + (0.5 * overhang * flange) + (0.5 * gap * gapDepth);

    /// <summary>8.2.28: x, at which the first moment of the section is zero.</summary>
    public T CompressedDepth(T addedArea, T addedMoment)
    {
        T discriminant = addedArea.Pow(2) + (2 * width * addedMoment);
        return (discriminant.Root() - addedArea) / width;
    }

    /// <summary>8.2.27: Ired about the neutral axis.</summary>
    public T Inertia(T x) =>
        (width * x.Pow(3) / 3)
        + TransformedSection.PlateInertia(overhang, flange, x)
        + TransformedSection.PlateInertia(gap, gapDepth, x)
        + (tensile * (depth - x).Pow(2))
        + (compressed * (x - compressedOffset).Pow(2));

    public (double Depth, double Inertia) Solve()
    {
        T x = CompressedDepth(AddedArea, AddedMoment);
        return (x.Value, Inertia(x).Value);
    }

    private double FirstMomentAbout(double x) => (width.Value * x * x / 2) + (AddedArea.Value * x) - AddedMoment.Value;
}
