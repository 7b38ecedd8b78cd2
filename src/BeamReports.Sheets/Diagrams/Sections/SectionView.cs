using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Sections;

/// <summary>A section's outline on paper. Its coordinates run right from its middle and down from its top.</summary>
internal sealed record SectionView(LocalSection Section, double Scale, double Middle)
{
    public double Left => X(-Widest / 2);

    public double Right => X(Widest / 2);

    public double Bottom => Y(Section.Outline.Height);

    /// <summary>The faces of each web, from left to right.</summary>
    public (double From, double To)[] Webs
    {
        get
        {
            double web = Section.Outline.Web;
            double half = (Section.Given.Width ?? 0) / 2;
            return Section.IsBox ? [(-half, (web / 2) - half), (half - (web / 2), half)]
                : Section.Profile is { } profile ? ProfileShape.Webs(profile)
                : [(-web / 2, web / 2)];
        }
    }

    private double Widest => Math.Max(Section.Outline.TopWidth, Section.Outline.BottomWidth);

    public double X(double x) => Middle + (x * Scale);

    public double Y(double depth) => depth * Scale;

    public void Draw(Sketch sketch)
    {
        if (Section.Profile is { } profile)
        {
            ProfileShape.Draw(sketch, this, profile);
            return;
        }

        Outline outline = Section.Outline;
        (double From, double To)[] webs = Webs;
        bool isThin = (webs[0].To - webs[0].From) * Scale < 1.5;
        Pen pen = isThin ? Pens.Medium : Pens.Heavy;
        Point[] around = [.. Side(1, webs[^1].To), .. Enumerable.Reverse(Side(-1, webs[0].From))];
        sketch.Polygon(pen, isThin ? Pens.Dark : Pens.Tint, around);
        if (Section.IsBox)
        {
            double floor = outline.Height - outline.BottomThickness;
            var hollow = new Box(X(webs[0].To), Y(outline.TopThickness), X(webs[1].From), Y(floor));
            sketch.Polygon(pen, Ink.White, hollow.Corners);
        }
    }

    /// <summary>One side of the outline, from the top down.</summary>
    private Point[] Side(int side, double webFace)
    {
        Outline outline = Section.Outline;
        (double topTip, double bottomTip) = (side * outline.TopWidth / 2, side * outline.BottomWidth / 2);
        (double upper, double lower) = (outline.TopThickness, outline.Height - outline.BottomThickness);
        (double X, double Depth)[] corners =
        [
            (topTip, 0), (topTip, upper), (webFace, upper),
            (webFace, lower), (bottomTip, lower), (bottomTip, outline.Height),
        ];
        return [.. corners.Distinct().Select(corner => new Point(X(corner.X), Y(corner.Depth)))];
    }
}
