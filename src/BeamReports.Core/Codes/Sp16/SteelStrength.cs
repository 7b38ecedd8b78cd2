using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>Design strengths of steel, and the stresses of 8.2.1 and 8.2.2. Units: N, mm, MPa.</summary>
internal static class SteelStrength
{
    /// <summary>E of rolled steel, MPa (table Б.1†).</summary>
    public const double ElasticModulus = 206_000;

    private const double CombinedShare = 0.87;
    private const string ParallelFlangeSuffix = "Б";

    /// <summary>The row of annex В for this product and thickness in mm; null if the code lists none.</summary>
    /// <param name="profile">Null for plates.</param>
    public static StrengthBand? Band(SteelGrade grade, RolledProfile? profile, double thickness)
    {
        (SteelProduct product, string name) = Listing(grade.Name, profile);

        // The bands are in rising order, so a thickness on a boundary falls into the thinner one.
        return SteelTable.Bands
            .Where(band => band.Product == product && band.Grade == name)
            .FirstOrDefault(band => thickness >= band.From && thickness <= band.To);
    }

    public static Text Table(SteelProduct product)
    {
        string number = product switch
        {
            SteelProduct.Plate => "В.3",
            SteelProduct.ParallelFlangeBeam => "В.4",
            _ => "В.5",
        };
        return new Text($"SP 16, table {number}", $"СП 16, табл. {number}");
    }

    /// <summary>Table 2†: the design strength in shear Rs, from Ry. Both in MPa.</summary>
    public static T ShearStrength<T>(T ry)
        where T : struct, IQuantity<T> => 0.58 * ry;

    /// <summary>8.2.1: the stress of the farthest fibre, MPa, from M in N·mm and W in mm³.</summary>
    public static T NormalStress<T>(T moment, T modulus)
        where T : struct, IQuantity<T> => moment / modulus;

    /// <summary>9.1.1†: the same with an axial force N in N, on an area in mm². Both forces are magnitudes.</summary>
    public static T NormalStress<T>(T moment, T modulus, T axial, T area)
        where T : struct, IQuantity<T> => (axial / area) + (moment / modulus);

    /// <summary>
    /// 8.2.1: σx in MPa at y mm below the centroid. Tension is positive, in N and a locked stress too.
    /// </summary>
    public static T StressAlong<T>(T moment, T depth, T inertia, T tension, T area, T locked)
        where T : struct, IQuantity<T> => (moment * depth / inertia) + (tension / area) + locked;

    /// <summary>8.2.1: the shear stress in the web, MPa, from Q in N, S in mm³, I in mm⁴ and tw in mm.</summary>
    public static T ShearStress<T>(T shear, T firstMoment, T inertia, T web)
        where T : struct, IQuantity<T> => shear * firstMoment / (inertia * web);

    /// <summary>
    /// 8.2.1, formula 44: the combined stress at one point of the web. All in MPa; σx and σy have their signs.
    /// </summary>
    public static T CombinedStress<T>(T along, T across, T shear)
        where T : struct, IQuantity<T> =>
        CombinedShare * (along.Pow(2) - (along * across) + across.Pow(2) + (3 * shear.Pow(2))).Root();

    /// <summary>
    /// Formula 44 solved for σy: the largest local stress, at most the strength, that σx and τ leave room for.
    /// σx is positive if it has the sign of σy. All in MPa.
    /// </summary>
    public static T LocalStressLimit<T>(T along, T shear, T strength)
        where T : struct, IQuantity<T>
    {
        T room = (strength / CombinedShare).Pow(2) - (0.75 * along.Pow(2)) - (3 * shear.Pow(2));
        return T.Min((0.5 * along) + room.Root(), strength);
    }

    /// <summary>
    /// The first moment, mm³, of what lies beyond a point of the web y from the centroid; S is of the half.
    /// </summary>
    public static T FirstMomentBeyond<T>(T half, T web, T depth)
        where T : struct, IQuantity<T> => half - (0.5 * web * depth.Pow(2));

    /// <summary>8.2.2: the length of web, mm, that takes a force borne over b, spread through a depth h.</summary>
    public static T SpreadLength<T>(T bearing, T depth)
        where T : struct, IQuantity<T> => bearing + (2 * depth);

    /// <summary>8.2.2: the local stress in a web with no stiffener, MPa, from F in N, and lef and tw in mm.</summary>
    public static T LocalStress<T>(T force, T length, T web)
        where T : struct, IQuantity<T> => force / (length * web);

    /// <summary>8.2.2 solved for b: the length of bearing, mm, at which the local stress is the given one.</summary>
    public static T BearingNeeded<T>(T force, T stress, T web, T depth)
        where T : struct, IQuantity<T> => (force / (stress * web)) - (2 * depth);

    /// <summary>Table В.4 names its grades with a suffix; one that it lacks is taken from table В.5.</summary>
    private static (SteelProduct Product, string Grade) Listing(string grade, RolledProfile? profile)
    {
        if (profile is null or { Family: ProfileFamily.Tube })
        {
            return (SteelProduct.Plate, grade);
        }

        bool hasSuffix = grade.EndsWith(ParallelFlangeSuffix, StringComparison.Ordinal);
        string suffixed = hasSuffix ? grade : grade + ParallelFlangeSuffix;
        bool isListed = SteelTable.Bands.Any(band => band.Grade == suffixed);
        return profile.Family == ProfileFamily.ParallelFlangeBeam && isListed
            ? (SteelProduct.ParallelFlangeBeam, suffixed)
            : (SteelProduct.OtherShape, grade);
    }
}
