using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>Letters the inside of a graph: its callouts, then each limit's name and, if level, its value.</summary>
internal static class GraphLabels
{
    private const int FewCallouts = 8;

    // Where along a limit's longest level piece its name may stand, in the order of preference.
    private static readonly double[] Shares = [0.15, 0.85, 0.5, 0.3, 0.7];

    public static void Write(Sketch sketch, Panel panel, Graph graph, Language language)
    {
        var placer = new CalloutPlacer(sketch, graph);
        foreach ((int rank, Callout callout) in panel.Callouts.Index())
        {
            bool isEssential = rank < 2 || panel.Callouts.Count <= FewCallouts;
            placer.Place(graph.ToPaper(new(callout.X, callout.Y)), callout.Text, isEssential);
        }

        Curve[] limits = [.. panel.Curves.Where(curve => curve is { Style: CurveStyle.Limit, Points.Count: > 1 })];
        RichText name = limits.Select(limit => limit.Legend).FirstOrDefault(legend => legend is not null)
            ?? new Text("limit", "предел").In(language);
        HashSet<int> namedSides = [];
        foreach (Curve limit in limits)
        {
            (Point from, Point to) = LongestLevelPiece(limit.Points);
            bool isLevel = from.X == limit.Points[0].X && to.X == limit.Points[^1].X;
            bool showsValue = isLevel && !panel.Callouts.Any(each => IsOn(each, from, to));

            // A name with no value is said once on each side of the axis.
            if (from.Y == 0 || (!showsValue && namedSides.Contains(Math.Sign(from.Y))))
            {
                continue;
            }

            RichText value = showsValue ? RichText.Markup(" = " + Numbers.Format(from.Y, language)) : "";
            Point At(double share) => graph.ToPaper(new(from.X + (share * (to.X - from.X)), from.Y));
            if (placer.TryPlaceAlong(Shares.Select(At), (limit.Legend ?? name) + value))
            {
                namedSides.Add(Math.Sign(from.Y));
            }
        }
    }

    private static bool IsOn(Callout callout, Point from, Point to) =>
        callout.X >= from.X && callout.X <= to.X && Math.Abs(callout.Y - from.Y) <= 1e-3 * Math.Abs(from.Y);

    /// <summary>The middle point twice, if no piece away from zero is level.</summary>
    private static (Point From, Point To) LongestLevelPiece(IReadOnlyList<Point> points)
    {
        (Point From, Point To) longest = (points[points.Count / 2], points[points.Count / 2]);
        Point start = points[0];
        foreach (Point point in points)
        {
            if (Math.Abs(point.Y - start.Y) > 1e-6 * Math.Abs(start.Y))
            {
                start = point;
            }
            else if (start.Y != 0 && point.X - start.X > longest.To.X - longest.From.X)
            {
                longest = (start, point with { Y = start.Y });
            }
        }

        return longest;
    }
}
