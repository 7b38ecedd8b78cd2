using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams;

/// <summary>The two views of a torsion block. The uncracked concrete is the darker.</summary>
internal static class HollowDrawing
{
    private const double Width = 85;
    private const double TallestView = 40;
    private const double WidestView = 48;

    /// <summary>The section to scale, with the walls' centreline, the strips' edges and the numbered cuts.</summary>
    public static Drawing Section(HollowSection section, StripLayout layout, Language language)
    {
        TorsionBlock block = section.Block;
        double scale = Math.Min(WidestView / block.Width, TallestView / block.Height);
        var sketch = new Sketch(Width);
        Point At(double y, double depth) => new((Width / 2) + (y * scale), depth * scale);
        Point Of(Corner corner) => At(corner.Y, (section.TopWall / 2) - corner.Z);
        double HalfWidth(double depth, double apex) =>
            section.IsBox ? block.Width / 2 : block.Width / 2 * (apex - depth) / block.Height;
        Point[] Slice(double top, double bottom, Func<double, double> half)
        {
            (double upper, double lower) = (half(top), half(bottom));
            Point[] outline = [At(upper, top), At(-upper, top), At(-lower, bottom), At(lower, bottom)];
            return [.. outline.Distinct()];
        }

        double Outer(double depth) => HalfWidth(depth, block.Height);
        double voidBottom = block.Height - section.BottomDepth;
        double Inner(double depth) => HalfWidth(depth, voidBottom) - (section.IsBox ? block.Wall : 0);
        sketch.Polygon(null, Pens.Tint, Slice(0, block.Height, Outer));
        sketch.Polygon(Pens.Thin, Pens.Dark, Slice(0, section.UncrackedDepth, Outer));
        sketch.Polygon(Pens.Heavy, null, Slice(0, block.Height, Outer));
        sketch.Polygon(Pens.Heavy, Ink.White, Slice(section.TopWall, voidBottom, Inner));

        Point[] corners = [.. section.Walls.Select(wall => Of(wall.Start))];
        sketch.Polygon(Pens.Thin, null, corners);
        foreach (Strip strip in layout.Strips)
        {
            double half = strip.Width / 2;
            Point edge = Of(new(strip.Middle.Y - (strip.Tangent.Y * half), strip.Middle.Z - (strip.Tangent.Z * half)));
            (double dx, double dy) = (0.4 * strip.Normal.Y, -0.4 * strip.Normal.Z);
            sketch.Line(Pens.Thin, edge.X - dx, edge.Y - dy, edge.X + dx, edge.Y + dy);
        }

        (double left, double right) = (At(-block.Width / 2, 0).X, At(block.Width / 2, 0).X);
        double bottom = block.Height * scale;
        RichText Named(string symbol, double size) =>
            RichText.Symbol(symbol) + " = " + Dimensions.Size(size, language);
        sketch.Across(left, right, -6.5, 0, Named("b", block.Width));
        sketch.Upward(0, bottom, left - 9, left, Named("h", block.Height));
        sketch.Upward(0, section.UncrackedDepth * scale, right + 2.4, right, Named("h_c", section.UncrackedDepth));
        double middle = (section.TopWall + voidBottom) / 2;
        Point wall = At((Outer(middle) + Inner(middle)) / 2, middle);
        var knee = new Point(At(Outer(middle), 0).X + 2.5, Math.Max(wall.Y + 5, (section.UncrackedDepth * scale) + 4));
        Label thickness = new(new(knee.X + 0.5, knee.Y - 0.7), Named("t", block.Wall), Align: Align.Left);
        sketch.Line(Pens.Thin, wall, knee, knee with { X = Box.Of(thickness).Right });
        sketch.Write(thickness);
        NumberCuts(sketch, corners, left, right, bottom);
        return sketch.Cropped();
    }

    /// <summary>The beam from the side, not to scale: one block between two cracks, and the torque.</summary>
    public static Drawing Side(HollowSection section, Language language)
    {
        const double Height = 20;
        const double Left = 12;
        const double Right = Width - 12;
        double[] cracks = [Left + 12, Right - 12];
        double tip = Math.Clamp(Height * section.UncrackedDepth / section.Block.Height, 1.5, Height - 1.5);
        var sketch = new Sketch(Width);
        sketch.Polygon(null, Pens.Tint, new Box(cracks[0], 0, cracks[1], Height).Corners);
        sketch.Polygon(null, Pens.Dark, new Box(Left, 0, Right, tip).Corners);
        sketch.Line(Pens.Heavy, Left, 0, Right, 0);
        sketch.Line(Pens.Heavy, Left, Height, Right, Height);
        foreach ((double x, int side) in ((double, int)[])[(Left, -1), (Right, 1)])
        {
            double y = Height / 2;
            Point[] zigzag = [new(x, y - 1.5), new(x - 1.2, y - 0.7), new(x + 1.2, y + 0.7), new(x, y + 1.5)];
            sketch.Line(Pens.Thin, [new(x, -1.5), .. zigzag, new(x, Height + 1.5)]);

            // A moment's vector: it points out of both ends for a positive torque.
            (double near, double far) = (x + (side * 2), x + (side * 11));
            (double tail, double end) = section.Block.Torque < 0 ? (far, near) : (near, far);
            sketch.Arrow(Pens.Heavy, new(tail, y), sketch.Head(new(tail, y), new(end, y), 2.2), 2.2);
            sketch.Write(new Label(new(x + (side * 6), y - 1.6), RichText.Symbol("M"), 9));
        }

        foreach (double x in cracks)
        {
            sketch.Polygon(Pens.Medium, Ink.White, new(x, tip), new(x + 0.6, Height), new(x - 0.6, Height));
        }

        sketch.Arrow(Pens.Thin, new(cracks[0], -3), new(cracks[0] + 12, -3), 1.8);
        sketch.Line(Pens.Thin, cracks[0], -4, cracks[0], -0.6);
        sketch.Write(new Label(new(cracks[0] + 13.5, -2.2), RichText.Symbol("x"), 9));
        RichText spacing = RichText.Markup("$L$ = ") + Dimensions.Size(section.Block.CrackSpacing, language);
        sketch.Across(cracks[0], cracks[1], Height + 5.5, Height, spacing);
        return sketch.Cropped();
    }

    /// <summary>The cuts on the left are 1 and 2; their mirror images carry a prime.</summary>
    private static void NumberCuts(Sketch sketch, Point[] corners, double left, double right, double bottom)
    {
        const double Radius = 2;
        foreach (Point corner in corners)
        {
            (bool isTop, bool isMirror) = (corner.Y == corners[0].Y, corner.X > (Width / 2) + 1e-6);
            double x = isMirror ? right + 3.2 : corner.X < (Width / 2) - 1e-6 ? left - 3.2 : corner.X - 7;
            var centre = new Point(x, isTop ? -3 : bottom + 3);
            sketch.Line(Pens.Thin, corner, centre);
            sketch.Add(new Circle(corner, 0.55, null, Ink.Black));
            sketch.Add(new Circle(centre, Radius, Pens.Thin, Ink.White));
            string number = (isTop ? "1" : "2") + (isMirror ? "′" : "");
            sketch.Write(new Label(new(centre.X, centre.Y + Sketch.HalfText), number));
        }
    }
}
