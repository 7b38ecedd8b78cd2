using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>A flange, with the area of its overhangs beyond the web. All three are 0 where there is none.</summary>
internal readonly record struct Flange<T>(T Width, T Thickness, T Overhang)
    where T : struct, IQuantity<T>;

/// <summary>A row of bars and its distance from the nearer face. Both are 0 where there is none.</summary>
internal readonly record struct BarRow<T>(T Area, T Offset)
    where T : struct, IQuantity<T>;

/// <summary>A reinforced section as the formulas see it: turned so that one face is in tension and the other compressed.</summary>
internal readonly record struct SectionTerms<T>(
    T Web, T Height, T EffectiveDepth, Flange<T> CompressedFlange, Flange<T> TensionFlange, BarRow<T> CompressedBars, BarRow<T> TensionBars)
    where T : struct, IQuantity<T>;
