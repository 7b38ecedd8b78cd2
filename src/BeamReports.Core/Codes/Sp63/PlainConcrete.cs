using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>What a face without bars may carry. These are the program's own readings. N, mm and MPa.</summary>
internal static class PlainConcrete
{
    /// <summary>Rbt·W: the moment at which the face of the elastic section reaches its design strength.</summary>
    public static T Moment<T>(T rbt, T sectionModulus)
        where T : struct, IQuantity<T> => rbt * sectionModulus;

    /// <summary>The moment that stresses the face as much as a moment and a tensile force do together.</summary>
    public static T WithTension<T>(T moment, T tension, T sectionModulus, T area)
        where T : struct, IQuantity<T> => moment + (tension * sectionModulus / area);
}
