using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

internal enum AxisPosition
{
    CompressedFlange,
    Web,
    TensionFlange,
}

/// <summary>
/// The compressed concrete and the bars of a cracked section (8.2.27 to 8.2.30). The concrete is a rectangle as wide
/// as the section is at the neutral axis, corrected by the flange's overhangs and, rarely, by the gaps beside the web.
/// </summary>
internal readonly struct CrackedSection<T>
    where T : struct, IQuantity<T>
{
    private readonly T width, overhang, flange, gap, gapDepth;
    private readonly T tensile, depth, compressed, compressedOffset;

    /// <param name="alphaCompressed">αs1.</param>
    /// <param name="alphaTension">αs2.</param>
    public CrackedSection(in SectionTerms<T> s, T alphaCompressed, T alphaTension)
    {
        (tensile, depth) = (alphaTension * s.TensionBars.Area, s.EffectiveDepth);
        (compressed, compressedOffset) = (alphaCompressed * s.CompressedBars.Area, s.CompressedBars.Offset);
        (width, overhang, flange, gap, gapDepth) = (s.Web, s.CompressedFlange.Overhang, s.CompressedFlange.Thickness, 0, 0);
        Position = AxisPosition.Web;
        if (flange.Value > 0 && FirstMomentAbout(flange.Value) >= 0)
        {
            (Position, width, overhang, flange) = (AxisPosition.CompressedFlange, s.CompressedFlange.Width, 0, 0);
        }
        else if (s.TensionFlange.Thickness.Value > 0 && FirstMomentAbout(s.Height.Value - s.TensionFlange.Thickness.Value) < 0)
        {
            (Position, width, gapDepth) = (AxisPosition.TensionFlange, s.TensionFlange.Width, s.Height - s.TensionFlange.Thickness);
            gap = (s.Web - width) * gapDepth;
        }
    }

    public AxisPosition Position { get; }

    /// <summary>The transformed area of everything but the rectangle.</summary>
    public T AddedArea => tensile + compressed + overhang + gap;

    /// <summary>The first moment of that area about the compressed face.</summary>
    public T AddedMoment => (tensile * depth) + (compressed * compressedOffset) + (0.5 * overhang * flange) + (0.5 * gap * gapDepth);

    /// <summary>x, at which the first moment of the section is zero.</summary>
    public T CompressedDepth(T addedArea, T addedMoment) => ((addedArea.Pow(2) + (2 * width * addedMoment)).Root() - addedArea) / width;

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
