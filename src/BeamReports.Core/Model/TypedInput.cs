namespace BeamReports.Core.Model;

/// <summary>How the loads were typed. Those of the model are always characteristic.</summary>
internal enum LoadBasis
{
    Characteristic,
    Design,
}

/// <summary>What a positive N meant as typed. In the model it is always compression.</summary>
internal enum AxialSign
{
    Compression,
    Tension,
}

/// <summary>How a load as typed became the characteristic load of the model.</summary>
/// <param name="Typed">In the model's units: MPa for an area load.</param>
/// <param name="Width">The tributary width that multiplied an area load.</param>
/// <param name="Factor">The γf that divided a design value.</param>
/// <param name="Unit">That of the result.</param>
internal sealed record LoadConversion(
    Origin Origin, Field Field, double Typed, double? Width, double? Factor, Unit Unit)
{
    public double Result => Typed * (Width ?? 1) / (Factor ?? 1);
}
