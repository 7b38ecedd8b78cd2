using BeamReports.Core.Model;

namespace BeamReports.Core.Sections;

/// <summary>
/// A web with two flanges, in mm. A missing flange has no thickness and the web's width; a box is an I whose web is
/// both walls.
/// </summary>
internal readonly record struct Outline(
    double Web, double Height, double TopWidth, double TopThickness, double BottomWidth, double BottomThickness)
{
    public double TopOverhangArea => (TopWidth - Web) * TopThickness;

    public double BottomOverhangArea => (BottomWidth - Web) * BottomThickness;

    public double Area => (Web * Height) + TopOverhangArea + BottomOverhangArea;

    public Outline UpsideDown => new(Web, Height, BottomWidth, BottomThickness, TopWidth, TopThickness);

    public static Outline Rectangle(double width, double height) => new(width, height, width, 0, width, 0);
}

/// <summary>The section at one x, with the segment's values and the taper applied.</summary>
/// <param name="Outline">All zeros for an elastic beam given by I alone.</param>
/// <param name="Given">The beam's values with the segment's over them. Its heights are at the stretch's ends.</param>
internal readonly record struct LocalSection(Outline Outline, Section Given, RolledProfile? Profile, bool IsBox)
{
    public bool HasOutline => Outline.Web > 0 && Outline.Height > 0;

    public Bars BottomBars => Given.BottomBars ?? Bars.None;

    public Bars TopBars => Given.TopBars ?? Bars.None;
}
