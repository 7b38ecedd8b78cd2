using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Sections;

/// <summary>Draws a profile to scale, with its slopes, fillets and rounded corners.</summary>
internal static class ProfileShape
{
    public static void Draw(Sketch sketch, SectionView view, RolledProfile profile)
    {
        Point[] OnPaper((double X, double Y)[] outline) =>
            [.. outline.Select(point => new Point(view.X(point.X), view.Y((profile.Height / 2) - point.Y)))];

        foreach ((double X, double Y)[] solid in ProfileOutline.Solids(profile))
        {
            sketch.Polygon(Pens.Medium, Pens.Dark, OnPaper(solid));
        }

        if (ProfileOutline.Hollow(profile) is { Length: > 0 } hollow)
        {
            sketch.Polygon(Pens.Medium, Ink.White, OnPaper(hollow));
        }
    }

    /// <summary>The faces of each web, from left to right, from the middle of the width.</summary>
    public static (double From, double To)[] Webs(RolledProfile profile)
    {
        (double web, double half) = (profile.Row.Web, profile.FlangeWidth / 2);
        return profile.Family switch
        {
            ProfileFamily.Tube => [(-half, web - half), (half - web, half)],
            ProfileFamily.Channel => [(-half, web - half)],
            ProfileFamily.ChannelPair => [(-web, 0), (0, web)],
            _ => [(-web / 2, web / 2)],
        };
    }
}
