using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>The symbols of supports, springs, hinges and the foundation.</summary>
internal sealed class SupportSymbols(Sketch sketch, Elevation elevation)
{
    private const double Height = 3.4;
    private const double Hatch = 1.1;

    /// <summary>The x of everything that gives a reaction, from left to right.</summary>
    public static List<double> Positions(Beam beam)
    {
        double[] edges = beam.SpanEdges();
        static int Unsupported(EndCondition end) => end == EndCondition.Free ? 1 : 0;
        List<double> positions = [.. edges[Unsupported(beam.LeftEnd)..^Unsupported(beam.RightEnd)]];
        foreach (Joint spring in beam.Joints.Where(joint => joint.Type == JointType.Spring))
        {
            if (!positions.Exists(x => IsAt(spring, x)))
            {
                positions.Add(spring.X);
            }
        }

        positions.Sort();
        return positions;
    }

    public void Draw(Beam beam)
    {
        foreach (Stretch stretch in elevation.Stretches.Where(stretch => stretch.Foundation > 0))
        {
            Foundation(stretch);
        }

        List<double> positions = Positions(beam);
        double room = (elevation.X(elevation.Length) - elevation.X(0)) / Math.Max(positions.Count, 1);
        double halfWidth = Math.Clamp(0.3 * room, 0.6, 1.8);
        foreach (double x in positions)
        {
            int side = x < Beam.SamePoint ? -1 : x > elevation.Length - Beam.SamePoint ? 1 : 0;
            if (side != 0 && (side < 0 ? beam.LeftEnd : beam.RightEnd) == EndCondition.Fixed)
            {
                Wall(x, side);
            }
            else
            {
                Prop(x, halfWidth, beam.Joints.Any(joint => joint.Type == JointType.Spring && IsAt(joint, x)));
            }
        }

        foreach (Joint joint in beam.Joints)
        {
            Point centre = elevation.Centre(joint.X);
            if (joint.Type == JointType.Hinge)
            {
                Hinge(centre, joint.Value > 0);
            }
            else if (joint.Type == JointType.RotationalSpring)
            {
                RotationalSpring(centre, joint.X > elevation.Length / 2 ? 1 : -1);
            }
        }
    }

    private static bool IsAt(Joint joint, double x) => Math.Abs(joint.X - x) <= Beam.SamePoint;

    private static IEnumerable<Point> Coils(Point start, int count, double swing, double pitch) =>
        Enumerable.Range(0, count)
            .Select(i => new Point(start.X + (i % 2 == 0 ? swing : -swing), start.Y + (i * pitch)));

    private void Prop(double position, double halfWidth, bool isSpring)
    {
        (double x, double top) = (elevation.X(position), elevation.Bottom(position));
        double foot = top + (isSpring ? 1.5 * Height : Height * Math.Max(halfWidth / 1.8, 0.6));
        if (isSpring)
        {
            IEnumerable<Point> coils = Coils(new(x, top + 1), 6, 0.6 * halfWidth, 0.62);
            sketch.Line(Pens.Medium, [new(x, top), new(x, top + 0.7), .. coils, new(x, foot - 0.7), new(x, foot)]);
        }
        else
        {
            sketch.Polygon(Pens.Medium, Ink.White, new(x, top), new(x + halfWidth, foot), new(x - halfWidth, foot));
        }

        Ground(x - (1.4 * halfWidth), x + (1.4 * halfWidth), foot);
        sketch.Reserve(new Box(x - halfWidth, top, x + halfWidth, foot));
    }

    private void Ground(double left, double right, double y)
    {
        sketch.Line(Pens.Medium, left, y, right, y);
        for (double x = right; x > left + 0.5; x -= 0.9)
        {
            sketch.Line(Pens.Thin, x, y, x - 0.9, y + Hatch);
        }

        sketch.Reserve(new Box(left, y, right, y + Hatch));
    }

    private void Wall(double position, int side)
    {
        double x = elevation.X(position);
        (double top, double bottom) = (elevation.Top(position) - 2.5, elevation.Bottom(position) + 2.5);
        sketch.Line(Pens.Heavy, x, top, x, bottom);
        for (double y = top; y < bottom - 1; y += Hatch)
        {
            sketch.Line(Pens.Thin, x, y, x + (side * 1.6), y + 1.6);
        }

        sketch.Reserve(new Box(Math.Min(x, x + (side * 1.6)), top, Math.Max(x, x + (side * 1.6)), bottom));
    }

    private void Hinge(Point centre, bool isElastic)
    {
        double radius = isElastic ? 1.9 : 1.3;
        sketch.Add(new Circle(centre, radius, Pens.Heavy, Ink.White));
        if (isElastic)
        {
            sketch.Line(Pens.Thin, Spiral(centre, radius, 1));
        }

        sketch.Reserve(Box.Around(centre, radius));
    }

    private void RotationalSpring(Point centre, int side)
    {
        const double Radius = 3.8;
        double foot = elevation.Depth + 2.4;
        double x = centre.X + (side * Radius);
        sketch.Line(Pens.Medium, [.. Spiral(centre, Radius, side), new(x, foot)]);
        Ground(x - 1.2, x + 1.4, foot);
        sketch.Reserve(Box.Around(centre, Radius) with { Top = 0, Bottom = foot });
    }

    /// <summary>Two turns from the centre out, ending level with it on the given side, heading down.</summary>
    private static Point[] Spiral(Point centre, double radius, int side) =>
    [
        .. Enumerable.Range(0, 49).Select(i => i / 48.0).Select(t => new Point(
            centre.X + (side * radius * t * Math.Cos(4 * Math.PI * t)),
            centre.Y + (radius * t * Math.Sin(4 * Math.PI * t)))),
    ];

    private void Foundation(Stretch stretch)
    {
        const double Thickness = 2.4;
        (double left, double right) = (elevation.X(stretch.Start), elevation.X(stretch.End));
        double ground = elevation.Depth + Thickness;
        int count = Math.Max((int)((right - left) / 2.6), 1);
        for (int i = 0; i < count; i++)
        {
            double position = stretch.Start + ((i + 0.5) / count * (stretch.End - stretch.Start));
            (double x, double top) = (elevation.X(position), elevation.Faces(stretch, position).Bottom);
            IEnumerable<Point> coils = Coils(new(x, ground - 2), 4, 0.55, 0.5);
            sketch.Line(Pens.Thin, [new(x, top), new(x, ground - 2.25), .. coils, new(x, ground)]);
        }

        sketch.Polygon(null, Pens.Shade, new Box(left, ground, right, ground + Hatch).Corners);
        sketch.Line(Pens.Medium, left, ground, right, ground);
        sketch.Reserve(new Box(left, elevation.Depth, right, ground + Hatch));
    }
}
