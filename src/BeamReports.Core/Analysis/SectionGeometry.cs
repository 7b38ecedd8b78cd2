using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Analysis;

/// <summary>The elastic properties of a section without its bars. A modulus of 0 is unknown.</summary>
/// <param name="Centroid">Above the bottom face.</param>
internal readonly record struct ElasticSection(double Inertia, double Modulus, double Centroid);

/// <summary>
/// Puts a local section into the terms of the formulas. A sign of +1 puts the bottom face in tension, and −1 the top.
/// </summary>
internal static class SectionGeometry
{
    public static SectionTerms<Real> Plain(in Outline outline) => new(
        outline.Web, outline.Height, outline.Height,
        Flange(outline.TopWidth, outline.TopThickness, outline.TopOverhangArea),
        Flange(outline.BottomWidth, outline.BottomThickness, outline.BottomOverhangArea),
        default, default);

    public static SectionTerms<Real> Reinforced(in LocalSection section, int sign)
    {
        BarRow<Real> bottom = Row(section.BottomBars.Area, section.Given.BottomBarOffset);
        BarRow<Real> top = Row(section.TopBars.Area, section.Given.TopBarOffset);
        (BarRow<Real> tensile, BarRow<Real> compressed) = sign > 0 ? (bottom, top) : (top, bottom);
        return Plain(sign > 0 ? section.Outline : section.Outline.UpsideDown) with
        {
            EffectiveDepth = section.Outline.Height - tensile.Offset,
            CompressedBars = compressed,
            TensionBars = tensile,
        };
    }

    /// <summary>From the table or the sizes, unless I or W is given.</summary>
    public static ElasticSection Elastic(in LocalSection section)
    {
        ElasticSection own = section switch
        {
            { Profile: { } rolled } => new(rolled.Inertia, rolled.SectionModulus, rolled.Height / 2),
            { HasOutline: true } => Elastic(section.Outline),
            _ => default,
        };
        return own with
        {
            Inertia = section.Given.Inertia ?? own.Inertia,
            Modulus = section.Given.SectionModulus ?? own.Modulus,
        };
    }

    public static ElasticSection Elastic(in Outline outline)
    {
        (double centroid, double inertia) = TransformedSection.Properties(Plain(outline), 0);
        return new ElasticSection(inertia, Modulus<Real>(inertia, centroid, outline.Height).Value, centroid);
    }

    /// <summary>W of the farther face.</summary>
    public static T Modulus<T>(T inertia, T centroid, T height)
        where T : struct, IQuantity<T> => inertia / T.Max(centroid, height - centroid);

    /// <summary>
    /// The first moment about the centroid of the part on one side of it, taken on a side where the axis clears the
    /// flange.
    /// </summary>
    public static T FirstMoment<T>(in SectionTerms<T> s, T centroid)
        where T : struct, IQuantity<T>
    {
        bool clearsTensionFlange = centroid.Value >= s.TensionFlange.Thickness.Value;
        T depth = clearsTensionFlange ? centroid : s.Height - centroid;
        Flange<T> flange = clearsTensionFlange ? s.TensionFlange : s.CompressedFlange;
        return (0.5 * s.Web * depth.Pow(2)) + (flange.Overhang * (depth - (0.5 * flange.Thickness)));
    }

    private static Flange<Real> Flange(double width, double thickness, double overhang) =>
        overhang > 0 ? new(width, thickness, overhang) : default;

    private static BarRow<Real> Row(double area, double? offset) => area > 0 ? new(area, offset ?? 0) : default;
}
