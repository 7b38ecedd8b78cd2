using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>A flange, with the area of its overhangs beyond the web. All three are 0 where there is none.</summary>
internal readonly record struct Flange<T>(T Width, T Thickness, T Overhang)
    where T : struct, IQuantity<T>
{
    public bool Exists => Thickness.Value > 0;
}

/// <summary>A row of bars and its distance from the nearer face. Both are 0 where there is none.</summary>
internal readonly record struct BarRow<T>(T Area, T Offset)
    where T : struct, IQuantity<T>
{
    public bool Exists => Area.Value > 0;
}

/// <summary>A reinforced section as the formulas see it, with one face in tension and the other compressed.</summary>
internal readonly record struct SectionTerms<T>(
    T Web,
    T Height,
    T EffectiveDepth,
    Flange<T> CompressedFlange,
    Flange<T> TensionFlange,
    BarRow<T> CompressedBars,
    BarRow<T> TensionBars)
    where T : struct, IQuantity<T>
{
    public bool IsRectangle => !CompressedFlange.Exists && !TensionFlange.Exists;

    /// <summary>The same section bent the other way.</summary>
    public SectionTerms<T> TurnedOver() =>
        new(Web, Height, Height - CompressedBars.Offset, TensionFlange, CompressedFlange, TensionBars, CompressedBars);
}
