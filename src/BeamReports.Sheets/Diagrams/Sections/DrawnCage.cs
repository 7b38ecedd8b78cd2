using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Sections;

/// <summary>Draws the bars in their rows, with their cover, and the stirrups around them.</summary>
internal static class DrawnCage
{
    private const double UsualCover = 30;
    private const int MostLegsDrawn = 60;

    /// <summary>On paper, so that a thin bar still shows.</summary>
    private const double LeastRadius = 0.35;

    public static string Localized(string designation, Language language) =>
        language == Language.Russian ? designation.Replace('.', ',') : designation;

    public static void Draw(Sketch sketch, SectionView view, Language language, Exposure exposure, bool stirrupsWork)
    {
        LocalSection section = view.Section;
        DrawnBars? bottom = section.BottomBars.Area > 0 ? new(section, 1, exposure, stirrupsWork) : null;
        DrawnBars? top = section.TopBars.Area > 0 ? new(section, -1, exposure, stirrupsWork) : null;
        DrawnBars[] faces = [.. new[] { bottom, top }.OfType<DrawnBars>()];
        double web = view.Webs[0].To - view.Webs[0].From;
        double sideCover = faces.Select(face => face.SideCover).DefaultIfEmpty(UsualCover).Min();
        sideCover = Math.Clamp(sideCover, 0, web * 0.4);

        if (section.Given.Stirrups is { Legs: > 0 } stirrups)
        {
            double Axis(double cover) => Math.Max(0, cover - (stirrups.Diameter / 2));
            var hoop = new Box(
                view.X(view.Webs[0].From + Axis(sideCover)),
                view.Y(Axis(top?.Cover ?? sideCover)),
                view.X(view.Webs[^1].To - Axis(sideCover)),
                view.Y(section.Outline.Height - Axis(bottom?.Cover ?? sideCover)));
            DrawStirrups(sketch, view, stirrups.Legs, hoop);
        }

        foreach (DrawnBars face in faces)
        {
            Point[] outerRow = DrawBars(sketch, view, face, sideCover);
            Annotate(sketch, view, face, outerRow, language);
        }
    }

    private static void DrawStirrups(Sketch sketch, SectionView view, int legs, Box hoop)
    {
        if (legs > 1)
        {
            sketch.Polygon(Pens.Medium, null, hoop.Corners);
        }

        foreach (double x in InnerLegs(view, legs, hoop))
        {
            sketch.Line(Pens.Medium, x, hoop.Top, x, hoop.Bottom);
        }
    }

    private static IEnumerable<double> InnerLegs(SectionView view, int legs, Box hoop)
    {
        if (view.Section.IsBox)
        {
            // Further legs stand at the inner faces of the walls.
            double inset = hoop.Left - view.X(view.Webs[0].From);
            double[] inner = [view.X(view.Webs[0].To) - inset, view.X(view.Webs[1].From) + inset];
            return inner.Take(legs == 1 ? 1 : legs - 2);
        }

        int gaps = legs == 1 ? 2 : Math.Min(legs - 1, MostLegsDrawn);
        return Enumerable.Range(1, gaps - 1).Select(i => double.Lerp(hoop.Left, hoop.Right, (double)i / gaps));
    }

    /// <returns>The centres of the row at the face.</returns>
    private static Point[] DrawBars(Sketch sketch, SectionView view, DrawnBars face, double sideCover)
    {
        Circle Bar((double X, double Depth, double Diameter) bar)
        {
            double y = face.IsTop ? view.Y(bar.Depth) : view.Bottom - view.Y(bar.Depth);
            double radius = Math.Max(view.Y(bar.Diameter / 2), LeastRadius);
            return new Circle(new Point(view.X(bar.X), y), radius, null, Ink.Black);
        }

        Circle[][] rows = [.. face.Rows(view, sideCover).Select(row => row.Select(Bar).ToArray())];
        foreach (Circle bar in rows.SelectMany(row => row))
        {
            sketch.Add(bar);
        }

        return [.. rows[0].Select(bar => bar.Centre)];
    }

    private static void Annotate(Sketch sketch, SectionView view, DrawnBars face, Point[] centres, Language language)
    {
        (double edge, int outward) = face.IsTop ? (0, -1) : (view.Bottom, 1);
        var knee = new Point(view.X(0), edge + (outward * 1.7));
        Point[] middle = centres[((centres.Length - 1) / 2)..((centres.Length / 2) + 1)];
        foreach (Point bar in centres.Length <= 4 ? centres : middle)
        {
            sketch.Line(Pens.Thin, bar, knee);
        }

        double cover = Math.Floor(face.Cover + Beam.SamePoint);
        Text name = face.Fits
            ? Text.Of($"{face.Bars.Name()}, cover {cover}", $"{face.Bars.Name()}, з. с. {cover}")
            : Text.Of($"{face.Bars.Name()} do not fit", $"{face.Bars.Name()} не входят");
        var anchor = new Point(knee.X, knee.Y + Sketch.HalfText + (outward * 1.4));
        sketch.Write(sketch.Inside(new Label(anchor, name.In(language))), backed: true);

        // A shallow section has no room for the size between its faces.
        double y = edge - (outward * view.Y(face.Offset));
        (double from, double to) = view.Bottom < 14 ? (y, edge) : (edge, y);
        double width = face.IsTop ? view.Section.Outline.TopWidth : view.Section.Outline.BottomWidth;
        sketch.Upward(from, to, view.Left - 2.4, view.X(-width / 2), Dimensions.Size(face.Offset, language));
    }
}
