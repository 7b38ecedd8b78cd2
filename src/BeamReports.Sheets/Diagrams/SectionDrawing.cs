using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sections;
using BeamReports.Sheets.Diagrams.Sketching;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Sheets.Diagrams;

/// <summary>Draws a cross-section to scale, with its sizes and reinforcement.</summary>
internal static class SectionDrawing
{
    private const double DimensionRoom = 5.2;
    private const double BarLabelRoom = 4.6;
    private const double CaptionRoom = 4;

    /// <summary>The drawing has the given width, and at most the given height.</summary>
    public static Drawing Draw(
        LocalSection section,
        Language language,
        double width,
        double height,
        Exposure exposure = Exposure.Indoor,
        bool stirrupsWork = true)
    {
        Outline outline = section.Outline;
        (bool hasTopBars, bool hasBottomBars) = (section.TopBars.Area > 0, section.BottomBars.Area > 0);
        bool hasFlanges = outline.TopThickness > 0 || outline.BottomThickness > 0;
        (double topWidth, double bottomWidth) = (outline.TopWidth, outline.BottomWidth);
        RichText? caption = CaptionOf(section, language);

        double left = (DimensionRoom * (hasTopBars || hasBottomBars ? 2 : 1)) + 1;
        double right = hasFlanges ? DimensionRoom + 3.8 : 1;
        double above = hasTopBars ? BarLabelRoom : 0;
        double below = hasBottomBars ? BarLabelRoom : 0;
        double widths = DimensionRoom * (topWidth != bottomWidth ? 2.2 : 1.1);
        double lettering = above + below + widths + (caption is null ? 0 : CaptionRoom) + 2;
        double widest = Math.Max(topWidth, bottomWidth);
        double scale = Math.Min((width - left - right) / widest, (height - lettering) / outline.Height);
        var view = new SectionView(section, scale, (width + left - right) / 2);

        var sketch = new Sketch(width);
        view.Draw(sketch);
        void Width(double size, double y, double face) =>
            sketch.Across(view.X(-size / 2), view.X(size / 2), y, face, Dimensions.Size(size, language));

        double underneath = view.Bottom + below + DimensionRoom;
        Width(bottomWidth, underneath - 0.6, view.Bottom);
        if (topWidth != bottomWidth)
        {
            Width(topWidth, -above - 2.4, 0);
        }

        DrawnCage.Draw(sketch, view, language, exposure, stirrupsWork);
        sketch.Upward(0, view.Bottom, view.Left - left + 3.6, view.Left, Dimensions.Size(outline.Height, language));
        DimensionPlates(sketch, view, language);
        if (caption is not null)
        {
            double size = Sketch.TextSize * Math.Min(1, (width - 1) / TextMetrics.Width(caption, Sketch.TextSize));
            sketch.Write(sketch.Inside(new Label(new(view.X(0), underneath + CaptionRoom - 0.5), caption, size)));
        }

        return sketch.Cropped();
    }

    private static RichText? CaptionOf(LocalSection section, Language language) => section switch
    {
        { Profile: { } profile } => Text.Of($"{profile.Kind} {profile.Name}, {profile.Standard}").In(language),
        { Given.Stirrups: { Legs: > 0 } stirrups } =>
            new Text("stirrups ", "хомуты ").In(language) + DrawnCage.Localized(stirrups.ToString(), language),
        _ => (RichText?)null,
    };

    private static void DimensionPlates(Sketch sketch, SectionView view, Language language)
    {
        Outline outline = view.Section.Outline;
        void Thickness(double size, double face, double inner, double width) =>
            sketch.Upward(face, inner, view.Right + 2.4, view.X(width / 2), Dimensions.Size(size, language));

        if (outline.TopThickness > 0)
        {
            Thickness(outline.TopThickness, 0, view.Y(outline.TopThickness), outline.TopWidth);
        }

        if (outline.BottomThickness > 0)
        {
            double inner = view.Y(outline.Height - outline.BottomThickness);
            Thickness(outline.BottomThickness, view.Bottom, inner, outline.BottomWidth);
        }

        // The web's thickness is given here unless it is the width of a face.
        if (view.Section.IsBox || (outline.TopWidth != outline.Web && outline.BottomWidth != outline.Web))
        {
            (double from, double to) = view.Webs[0];
            double y = view.Y((outline.TopThickness + outline.Height - outline.BottomThickness) / 2) + 1;
            sketch.Across(view.X(from), view.X(to), y, y, Dimensions.Size(to - from, language));
        }
    }
}
