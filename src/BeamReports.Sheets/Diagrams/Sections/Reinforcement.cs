using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Sections;

/// <summary>Bars and stirrups. The input gives only the centroid of each face's bars, so they are drawn in one row through it.</summary>
internal static class Reinforcement
{
    private const double SideCover = 30;
    private const int MostDrawn = 60;

    public static string Localized(string designation, Language language) => language == Language.Russian ? designation.Replace('.', ',') : designation;

    public static void Draw(Sketch sketch, SectionView view, Language language)
    {
        LocalSection section = view.Section;
        Outline outline = section.Outline;
        var bottom = new Row(section.BottomBars, section.Given.BottomBarOffset ?? 0, outline.BottomWidth, outline.BottomThickness, IsTop: false);
        var top = new Row(section.TopBars, section.Given.TopBarOffset ?? 0, outline.TopWidth, outline.TopThickness, IsTop: true);
        double inset = Math.Min(SideCover, (view.Webs[0].To - view.Webs[0].From) / 4);
        if (section.Given.Stirrups is { Legs: > 0 } stirrups)
        {
            double Cover(Row row) => row.Bars.Area > 0 ? Math.Max(Math.Min(row.Offset - row.Radius(view), 1.5 * SideCover), inset / 2) : inset;
            DrawStirrups(sketch, view, stirrups.Legs, new Box(view.X(view.Webs[0].From + inset), view.Y(Cover(top)), view.X(view.Webs[^1].To - inset), view.Y(outline.Height - Cover(bottom))));
        }

        foreach (Row row in ((Row[])[bottom, top]).Where(row => row.Bars.Area > 0))
        {
            DrawRow(sketch, view, row, inset, language);
        }
    }

    private static void DrawStirrups(Sketch sketch, SectionView view, int legs, Box hoop)
    {
        if (legs > 1)
        {
            sketch.Polygon(Pens.Medium, null, hoop.Corners);
        }

        if (view.Section.IsBox)
        {
            // Further legs stand at the inner faces of the walls.
            double inset = hoop.Left - view.X(view.Webs[0].From);
            double[] inner = [view.X(view.Webs[0].To) - inset, view.X(view.Webs[1].From) + inset];
            Array.ForEach(inner[..Math.Clamp(legs == 1 ? 1 : legs - 2, 0, 2)], x => sketch.Line(Pens.Medium, x, hoop.Top, x, hoop.Bottom));
            return;
        }

        int gaps = Math.Clamp(legs - 1, legs == 1 ? 2 : 1, MostDrawn);
        for (int i = 1; i < gaps; i++)
        {
            double x = double.Lerp(hoop.Left, hoop.Right, (double)i / gaps);
            sketch.Line(Pens.Medium, x, hoop.Top, x, hoop.Bottom);
        }
    }

    private static void DrawRow(Sketch sketch, SectionView view, Row row, double inset, Language language)
    {
        // The thickest bars go to the corners, and the rest pair off toward the middle.
        double[] sorted = [.. row.Bars.Groups.OrderBy(g => g.Count % 2).ThenByDescending(g => g.Diameter)
            .SelectMany(group => Enumerable.Repeat(group.Diameter, Math.Min(group.Count, MostDrawn))).Take(MostDrawn)];
        double[] diameters = [.. sorted.Where((_, i) => i % 2 == 0), .. sorted.Where((_, i) => i % 2 == 1).Reverse()];
        double half = view.Webs[^1].To - inset - row.Radius(view);
        if (row.Offset < row.FlangeThickness && (!row.IsTop || 2 * half < (diameters.Length - 1) * 4 * row.Radius(view)))
        {
            half = Math.Max(half, (row.FlangeWidth / 2) - inset - row.Radius(view));
        }

        (double face, int outward) = row.IsTop ? (0, -1) : (view.Bottom, 1);
        double y = face - (outward * view.Y(row.Offset));
        Point[] centres = [.. diameters.Select((_, i) => new Point(view.X(diameters.Length == 1 ? 0 : Math.Max(half, 0) * ((2.0 * i / (diameters.Length - 1)) - 1)), y))];
        for (int i = 0; i < centres.Length; i++)
        {
            sketch.Add(new Circle(centres[i], Math.Max(view.Y(diameters[i] / 2), Row.LeastRadius), null, Ink.Black));
        }

        var knee = new Point(view.X(0), face + (outward * 1.7));
        foreach (Point bar in centres.Length <= 4 ? centres : centres[((centres.Length - 1) / 2)..((centres.Length / 2) + 1)])
        {
            sketch.Line(Pens.Thin, bar, knee);
        }

        sketch.Write(sketch.Inside(new Label(new(knee.X, knee.Y + Sketch.HalfText + (outward * 1.4)), Localized(row.Bars.ToString(), language))), backed: true);

        // A shallow section has no room for the size between its faces.
        (double from, double to) = view.Bottom < 14 ? (y, face) : (face, y);
        sketch.Upward(from, to, view.Left - 2.4, view.X(-row.FlangeWidth / 2), Dimensions.Size(row.Offset, language));
    }

    private sealed record Row(Bars Bars, double Offset, double FlangeWidth, double FlangeThickness, bool IsTop)
    {
        /// <summary>On paper, so that a thin bar still shows.</summary>
        public const double LeastRadius = 0.35;

        /// <summary>Of the thickest bar as it is drawn, in the section's mm.</summary>
        public double Radius(SectionView view) => Math.Max(Bars.Groups.Max(group => group.Diameter) / 2, LeastRadius / view.Scale);
    }
}
