using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Steel;

/// <summary>A design strength Ry, and the row of the code that gave it; null if the user did.</summary>
/// <param name="ServiceFactor">γc.</param>
internal sealed record MaterialStrength(double Value, StrengthBand? Band, double Thickness, double ServiceFactor)
{
    /// <summary>Ry·γc, which a stress is held against.</summary>
    public double Resistance => Value * ServiceFactor;

    /// <summary>Ry as a symbol.</summary>
    public Term Yield => Term.Of(Band is null ? "R" : "R_y", Value, Unit.MPa);

    /// <summary>γc as a symbol. It drops out of a formula where it is 1.</summary>
    public Term Service => ServiceFactor == 1 ? 1 : Term.Of("γ_c", ServiceFactor);
}
