using BeamReports.Core.Codes.Tables;

namespace BeamReports.Core.Checks.Steel;

/// <summary>A design strength, and the row of the code that gave it; null if the user did.</summary>
internal sealed record MaterialStrength(double Value, StrengthBand? Band, double Thickness);
