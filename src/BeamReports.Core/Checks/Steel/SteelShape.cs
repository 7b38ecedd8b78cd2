using BeamReports.Core.Analysis;
using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Steel;

internal enum SteelForm
{
    RolledI,

    /// <summary>One, or a pair.</summary>
    Channel,
    WeldedI,

    /// <summary>A tube, or four plates.</summary>
    Box,
    Tee,
    SolidBar,
}

/// <summary>A flange of one piece of a section, in mm. A missing one has no thickness and the web's width.</summary>
internal readonly record struct FlangePlate(double Width, double Thickness)
{
    public bool Exists => Thickness > 0;

    /// <summary>About the web's axis.</summary>
    public double LateralInertia => Thickness * Width * Width * Width / 12;
}

/// <summary>
/// The plates of a steel section and the properties of its own shape, which a given I or W does not change.
/// A side is +1 for the top and −1 for the bottom, so a moment compresses the side that has its sign.
/// </summary>
internal sealed class SteelShape
{
    private readonly FlangePlate top;
    private readonly FlangePlate bottom;

    public SteelShape(in LocalSection section)
    {
        Outline outline = section.Outline;
        (Profile, Height, Webs) = (section.Profile, outline.Height, outline.Web);
        top = Plate(outline.TopWidth, outline.TopThickness, section);
        bottom = Plate(outline.BottomWidth, outline.BottomThickness, section);
        Form = FormOf(section, top, bottom);
        BoxWidth = Profile?.FlangeWidth ?? section.Given.Width ?? 0;
        ElasticSection plates = SectionGeometry.Elastic(outline);
        Centroid = Profile is null ? plates.Centroid : Height / 2;
        Inertia = Profile?.Inertia ?? plates.Inertia;
        Area = Profile?.Area ?? outline.Area;
        FirstMoment = Profile?.FirstMoment
            ?? SectionGeometry.FirstMoment<Real>(SectionGeometry.Plain(outline), plates.Centroid).Value;
    }

    public SteelForm Form { get; }

    public RolledProfile? Profile { get; }

    /// <summary>Of a profile: its row, which for a pair is that of one channel.</summary>
    public ProfileRow? Row => Profile?.Row;

    public double Height { get; }

    /// <summary>The thickness of all its webs together.</summary>
    public double Webs { get; }

    /// <summary>The thickness of one web.</summary>
    public double Web => Row?.Web ?? (Form == SteelForm.Box ? Webs / 2 : Webs);

    /// <summary>Of a box: over the outer faces of its webs.</summary>
    public double BoxWidth { get; }

    /// <summary>Of the fillet. A weld counts as having no leg.</summary>
    public double Radius => Row?.Radius ?? 0;

    public double Area { get; }

    public double Inertia { get; }

    /// <summary>Above the bottom face.</summary>
    public double Centroid { get; }

    /// <summary>Of the part on one side of the centroid.</summary>
    public double FirstMoment { get; }

    public bool IsSymmetric => top == bottom;

    /// <summary>Between the flanges' inner faces.</summary>
    public double InnerHeight => Height - top.Thickness - bottom.Thickness;

    /// <summary>Between the flanges' axes.</summary>
    public double AxisHeight => Height - ((top.Thickness + bottom.Thickness) / 2);

    /// <summary>hef: the web between the fillets.</summary>
    public double WebHeight => InnerHeight - (2 * Radius);

    /// <summary>Of a box: the flange between its webs and their fillets. Otherwise 0.</summary>
    public double WidthBetweenWebs => Form == SteelForm.Box ? BoxWidth - Webs - (2 * Radius) : 0;

    /// <summary>+1 for the top and −1 for the bottom.</summary>
    public static int[] Sides { get; } = [1, -1];

    public FlangePlate Flange(int side) => side > 0 ? top : bottom;

    /// <summary>bef: from the web's face, or the end of its fillet, to the edge of a flange.</summary>
    public double Overhang(int side) => Form switch
    {
        SteelForm.Box => (Flange(side).Width - BoxWidth) / 2,
        SteelForm.Channel => Flange(side).Width - Web - Radius,
        _ => ((Flange(side).Width - Web) / 2) - Radius,
    };

    /// <summary>From the centroid to a face.</summary>
    public double Reach(int side) => side > 0 ? Height - Centroid : Centroid;

    /// <summary>W of a face.</summary>
    public double Modulus(int side) => Profile?.SectionModulus ?? Inertia / Reach(side);

    /// <summary>From a face to where the web proper starts: the flange and its fillet.</summary>
    public double RootDepth(int side) => Flange(side).Thickness + Radius;

    private static FlangePlate Plate(double width, double thickness, in LocalSection section) =>
        width > section.Outline.Web
            ? new FlangePlate(section.Profile?.Row.Width ?? width, thickness)
            : new FlangePlate(section.Outline.Web, 0);

    private static SteelForm FormOf(in LocalSection section, FlangePlate top, FlangePlate bottom) => section switch
    {
        { IsBox: true } or { Profile.Family: ProfileFamily.Tube } => SteelForm.Box,
        { Profile.IsOfChannels: true } => SteelForm.Channel,
        { Profile: not null } => SteelForm.RolledI,
        _ when top.Exists && bottom.Exists => SteelForm.WeldedI,
        _ => top.Exists || bottom.Exists ? SteelForm.Tee : SteelForm.SolidBar,
    };
}
