using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The widest overhang of a flange that counts, from the face of the web (8.1.11). Sizes are in mm.</summary>
internal static class FlangeOverhang
{
    /// <summary>Of any flange.</summary>
    public static T BySpan<T>(T span)
        where T : struct, IQuantity<T> => span / 6;

    /// <summary>How many of its thicknesses it may be; null for no such limit. Cross ribs are not counted.</summary>
    public static double? Thicknesses(FlangeKind? kind, double thickness, double height)
    {
        double share = thickness / height;
        return kind switch
        {
            FlangeKind.Rib => share >= 0.1 ? null : 6,
            FlangeKind.Free when share >= 0.1 => 6,
            FlangeKind.Free => share >= 0.05 ? 3 : 0,
            _ => null,
        };
    }
}
