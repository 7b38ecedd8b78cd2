using BeamReports.Core.Report;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>Drops the points of a curve that make no visible difference (Douglas and Peucker).</summary>
internal static class Thinning
{
    private const double ToleranceMm = 0.015;

    public static IReadOnlyList<Point> Thin(IReadOnlyList<Point> points)
    {
        if (points.Count <= 2)
        {
            return points;
        }

        Point[] paper = [.. points];
        List<Point> kept = [points[0]];
        var ends = new Stack<int>([points.Count - 1]);
        for (int start = 0; ends.TryPeek(out int end);)
        {
            int furthest = Furthest(paper, start, end);
            if (furthest < 0)
            {
                start = ends.Pop();
                kept.Add(points[start]);
            }
            else
            {
                ends.Push(furthest);
            }
        }

        return kept;
    }

    /// <summary>The point furthest from the chord, or −1 if all are within the tolerance.</summary>
    private static int Furthest(Point[] paper, int start, int end)
    {
        (double dx, double dy) = (paper[end].X - paper[start].X, paper[end].Y - paper[start].Y);
        double chordSquared = Math.Max((dx * dx) + (dy * dy), double.Epsilon);
        (int furthest, double worst) = (-1, ToleranceMm * ToleranceMm);
        for (int i = start + 1; i < end; i++)
        {
            (double px, double py) = (paper[i].X - paper[start].X, paper[i].Y - paper[start].Y);
            double along = Math.Clamp(((px * dx) + (py * dy)) / chordSquared, 0, 1);
            (px, py) = (px - (along * dx), py - (along * dy));
            if ((px * px) + (py * py) > worst)
            {
                (furthest, worst) = (i, (px * px) + (py * py));
            }
        }

        return furthest;
    }
}
