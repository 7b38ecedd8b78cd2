using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Shear checked at a normal section, with no search for an inclined one (8.1.33). N, mm and MPa.</summary>
internal static class NormalSectionShear
{
    /// <summary>Qb1, what the concrete carries away from a support, in N.</summary>
    public static T Concrete<T>(T rbt, T b, T h0)
        where T : struct, IQuantity<T> => 0.5 * rbt * b * h0;

    /// <summary>Qb1 beside stirrups under the least intensity, for which 4·qsw stands in place of Rbt·b.</summary>
    public static T ConcreteBesideWeakStirrups<T>(T intensity, T h0)
        where T : struct, IQuantity<T> => Concrete<T>(4, intensity, h0);

    /// <summary>Qsw,1, what stirrups of this intensity, in N/mm, carry.</summary>
    public static T Stirrups<T>(T intensity, T h0)
        where T : struct, IQuantity<T> => intensity * h0;
}
