using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>Shear strength of a web of width b and effective depth h0 (8.1.32, 8.1.33).</summary>
internal readonly struct ShearStrength<T>(T b, T h0, T rb, T rbt)
    where T : struct, IQuantity<T>
{
    private const double MostConcreteFactor = 2.5;

    /// <summary>The strip of concrete between inclined cracks.</summary>
    public T Strut => 0.3 * rb * b * h0;

    /// <summary>Stirrups count only from this intensity up.</summary>
    public T LeastIntensity => 0.25 * rbt * b;

    /// <summary>qsw.</summary>
    public static T Intensity(T rsw, T area, T spacing) => rsw * area / spacing;

    /// <summary>Stirrups count only up to this spacing.</summary>
    public T WidestSpacing(T shear) => rbt * b * h0.Pow(2) / shear;

    /// <summary>Qb over an inclined section whose projection is c.</summary>
    public T Concrete(T c) => T.Min(T.Max(1.5 * (h0 / c), 0.5), MostConcreteFactor) * rbt * b * h0;

    /// <summary>Qb of a section too short to cross a stirrup.</summary>
    public T MostConcrete => MostConcreteFactor * rbt * b * h0;

    /// <summary>Qsw.</summary>
    public T Stirrups(T intensity, T c) => 0.75 * intensity * T.Min(c, 2 * h0);
}
