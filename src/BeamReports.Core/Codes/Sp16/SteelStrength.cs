using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>Design strengths of steel and the elastic stress checks of 8.2.1, with γc = 1.</summary>
internal static class SteelStrength
{
    public const double ElasticModulus = 206_000;

    private const string ParallelFlangeSuffix = "Б";

    /// <summary>The row of appendix В for this product and thickness; null if the code lists none.</summary>
    public static StrengthBand? Band(SteelGrade grade, RolledProfile? profile, double thickness)
    {
        // Table В.4 names its grades with a suffix; a grade that it lacks is taken from the table of other shapes.
        string suffixed = grade.Name.EndsWith(ParallelFlangeSuffix, StringComparison.Ordinal) ? grade.Name : grade.Name + ParallelFlangeSuffix;
        (SteelProduct product, string name) =
            profile is null ? (SteelProduct.Plate, grade.Name)
            : profile.Family == ProfileFamily.ParallelFlangeBeam && SteelTable.Bands.Any(band => band.Grade == suffixed) ? (SteelProduct.ParallelFlangeBeam, suffixed)
            : (SteelProduct.OtherShape, grade.Name);

        // The bands are in rising order, so a thickness on a boundary falls into the thinner one.
        return SteelTable.Bands.FirstOrDefault(band => band.Product == product && band.Grade == name && thickness >= band.From && thickness <= band.To);
    }

    public static Text Table(SteelProduct product)
    {
        string number = product switch { SteelProduct.Plate => "В.3", SteelProduct.ParallelFlangeBeam => "В.4", _ => "В.5" };
        return new Text($"SP 16, table {number}", $"СП 16, табл. {number}");
    }

    public static T ShearStrength<T>(T ry)
        where T : struct, IQuantity<T> => 0.58 * ry;

    public static T NormalStress<T>(T moment, T modulus)
        where T : struct, IQuantity<T> => moment / modulus;

    public static T ShearStress<T>(T shear, T firstMoment, T inertia, T web)
        where T : struct, IQuantity<T> => shear * firstMoment / (inertia * web);
}
