using BeamReports.Core.Formulas;

namespace BeamReports.Core.Analysis;

/// <summary>Exact solutions that a sheet prints beside the solver's values.</summary>
internal static class ClosedForms
{
    /// <summary>c: how far beyond its lower end a taper would come to a point.</summary>
    public static T TaperApex<T>(T span, T lowerHeight, T higherHeight)
        where T : struct, IQuantity<T> => span * lowerHeight / (higherHeight - lowerHeight);

    /// <summary>
    /// Yanin's deflection of a simply supported rectangular taper under a uniform load, at x from its lower end.
    /// </summary>
    public static T TaperDeflection<T>(T load, T modulus, T width, T lowerHeight, T span, T apex, T x)
        where T : struct, IQuantity<T> =>
        6 * load * apex.Pow(3) / (modulus * width * lowerHeight.Pow(3))
        * (((x + span + (3 * apex)) * (1 + (x / apex)).Ln())
            - (x / span * ((2 * span) + (3 * apex)) * (1 + (span / apex)).Ln())
            - (x * (span - x) / (2 * (apex + x))));

    /// <summary>α of a beam on a Winkler foundation.</summary>
    public static T Wavenumber<T>(T foundation, T stiffness)
        where T : struct, IQuantity<T> => (foundation / (4 * stiffness)).Root(4);
}
