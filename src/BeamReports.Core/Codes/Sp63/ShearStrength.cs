using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Shear strength of a web of width b and effective depth h0 (8.1.32, 8.1.33). N, mm and MPa.</summary>
internal readonly struct ShearStrength<T>(T b, T h0, T rb, T rbt)
    where T : struct, IQuantity<T>
{
    /// <summary>What the strip of concrete between inclined cracks carries (8.1.32).</summary>
    public T Strut => 0.3 * rb * b * h0;

    /// <summary>The qsw, in N/mm, from which stirrups count in full.</summary>
    public T LeastIntensity => 0.25 * rbt * b;

    /// <summary>The longest projection C of an inclined section.</summary>
    public T LongestProjection => 3 * h0;

    /// <summary>The longest part of C over which stirrups count.</summary>
    public T LongestCrossing => 2 * h0;

    /// <summary>qsw, the force of stirrups for each mm of the beam. The area is of all legs in one plane.</summary>
    public static T Intensity(T rsw, T area, T spacing) => rsw * area / spacing;

    /// <summary>Q at the far end of a section, with half of the temporary distributed load along it put back.</summary>
    public static T Demand(T shearAtEnd, T temporaryLoadAlong) => shearAtEnd + (0.5 * temporaryLoadAlong);

    /// <summary>sw,max: a crack could pass between stirrups that are further apart, so they do not count.</summary>
    public T WidestSpacing(T shear) => rbt * b * h0.Pow(2) / shear;

    /// <summary>Qb = 1.5·Rbt·b·h0²/C, within 0.5 and 2.5 of Rbt·b·h0, over a section whose projection is c.</summary>
    public T Concrete(T c) => ConcreteShare(c) * rbt * b * h0;

    /// <summary>Qb beside stirrups under the least intensity, for which 4·qsw stands in place of Rbt·b.</summary>
    public T ConcreteBesideWeakStirrups(T intensity, T c) => ConcreteShare(c) * 4 * intensity * h0;

    /// <summary>Qsw = 0.75·qsw·C, with C there within h0 and 2·h0.</summary>
    public T Stirrups(T intensity, T c) => 0.75 * intensity * T.Min(T.Max(c, h0), LongestCrossing);

    private T ConcreteShare(T c) => T.Min(T.Max(1.5 * (h0 / c), 0.5), 2.5);
}
