using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>Forces, moments and torques. Those at one x share a shaft, which rises until its labels fit.</summary>
internal sealed class PointLoads(Sketch sketch, Elevation elevation, Language language)
{
    private const int MostLabelled = 14;
    private const int MostRows = 4;
    private const int MostRises = 7;
    private const int MostHeavy = 30;
    private const double Lowest = -6.5;
    private const double Head = 2.4;
    private const double ArcRadius = 3.6;

    /// <summary>
    /// Returns whether the loads got their labels. All do or none, as a stray label could be taken for a neighbour's.
    /// </summary>
    public bool Draw(Beam beam)
    {
        Shaft[] shafts =
        [
            .. beam.Loads
                .Where(load => load is { Type: not (LoadType.Distributed or LoadType.Axial), Value: not 0 })
                .GroupBy(load => Math.Round(load.X ?? 0, 2))
                .OrderBy(group => group.Key)
                .Select(group => ShaftOf(group.Key, [.. group])),
        ];
        Shaft[]? labelled = LabelAll(shafts);
        foreach (Shaft shaft in labelled ?? shafts)
        {
            Draw(shaft, shafts.Length > MostHeavy ? Pens.Thin : Pens.Heavy, labelled is not null);
        }

        return labelled is not null;
    }

    private static bool IsMixed(Load[] loads, LoadType type) =>
        loads.Where(load => load.Type == type).DistinctBy(load => load.Value > 0).Count() > 1;

    /// <summary>Null where the shaft has no such load.</summary>
    private static int? Direction(Shaft shaft, LoadType type)
    {
        Load[] alike = [.. shaft.Loads.Where(load => load.Type == type)];
        int sign = alike.Any(load => load.Value > 0) ? 1 : -1;
        return alike.Length == 0 ? null : sign;
    }

    private Shaft ShaftOf(double position, Load[] loads)
    {
        string LabelOf(Load load) => LoadLabels.Of(load, IsMixed(loads, load.Type), language);
        return new(position, elevation.X(position), loads, [.. loads.Take(MostRows + 1).Select(LabelOf)]);
    }

    private Shaft[]? LabelAll(Shaft[] shafts)
    {
        if (shafts.Any(shaft => shaft.Texts.Length > MostRows))
        {
            return null;
        }

        if (shafts.Length > 3 && shafts.All(shaft => shaft.Texts.SequenceEqual(shafts[0].Texts)))
        {
            return LabelTogether(shafts);
        }

        return shafts.Length > MostLabelled
            ? null
            : LabelEach(shafts, 1) ?? LabelEach([.. Enumerable.Reverse(shafts)], -1);
    }

    private Label[] Rows(string[] texts, double x, double top, Align align)
    {
        Label Row(string text, int row)
        {
            double y = top - 1 - ((texts.Length - 1 - row) * Sketch.RowHeight);
            return sketch.Inside(new Label(new(x, y), RichText.Markup(text), Align: align));
        }

        return [.. texts.Select(Row)];
    }

    /// <summary>Equal loads are joined by a line under one label: 7 × 45 kN.</summary>
    private Shaft[] LabelTogether(Shaft[] shafts)
    {
        string count = shafts.Length.ToString(CultureInfo.InvariantCulture);
        sketch.Line(Pens.Thin, shafts[0].X, Lowest, shafts[^1].X, Lowest);
        string[] texts = [.. shafts[0].Texts.Select(text => $"{count} × {text}")];
        Label[] rows = Rows(texts, (shafts[0].X + shafts[^1].X) / 2, Lowest, Align.Centre);
        return [shafts[0] with { Labels = rows }, .. shafts[1..]];
    }

    /// <summary>
    /// Goes rightward (1) or leftward (−1); crowded labels hang back, in rising steps. Null if one finds no room.
    /// </summary>
    private Shaft[]? LabelEach(Shaft[] shafts, int direction)
    {
        List<Shaft> done = [];
        List<Box> taken = [];
        foreach ((int i, Shaft shaft) in shafts.Index())
        {
            double ahead = i + 1 < shafts.Length ? shafts[i + 1].X : direction * 1e9;
            bool EndsInTime(Box box) => direction > 0 ? box.Right + 0.5 < ahead : box.Left - 0.5 > ahead;
            bool HasRoom(Box box) => !taken.Exists(box.Grown(1, 0).Overlaps) && EndsInTime(box);
            Shaft Raised(double top, (double X, Align Align) anchor) =>
                shaft with { Top = top, Labels = Rows(shaft.Texts, anchor.X, top, anchor.Align) };
            Align hanging = direction > 0 ? Align.Right : Align.Left;
            (double X, Align Align)[] anchors = [(shaft.X, Align.Centre), (shaft.X + (0.3 * direction), hanging)];
            Shaft? placed = Enumerable.Range(0, MostRises + 1).Select(rise => Lowest - (rise * Sketch.RowHeight))
                .SelectMany(_ => anchors, Raised)
                .FirstOrDefault(choice => choice.Labels.Select(Box.Of).All(HasRoom));
            if (placed is null)
            {
                return null;
            }

            done.Add(placed);
            taken.AddRange([.. placed.Labels.Select(Box.Of), new Box(placed.X, placed.Top, placed.X, 0)]);
        }

        return [.. done];
    }

    private void Draw(Shaft shaft, Pen pen, bool isLabelled)
    {
        (Point tail, Point foot) = (new(shaft.X, shaft.Top), new(shaft.X, elevation.Top(shaft.Position) - 0.2));
        Point centre = elevation.Centre(shaft.Position);
        if (Direction(shaft, LoadType.Force) is { } down)
        {
            sketch.Arrow(pen, down > 0 ? tail : foot, down > 0 ? foot : tail, Head);
        }
        else if (isLabelled)
        {
            sketch.Line(Pens.Thin, tail, centre with { Y = centre.Y - ArcRadius });
        }

        if (Direction(shaft, LoadType.Moment) is { } clockwise)
        {
            DrawMoment(centre, clockwise, pen);
        }

        if (Direction(shaft, LoadType.Torque) is { } sense)
        {
            DrawTorque(centre, sense, pen);
        }

        sketch.Reserve(new Box(shaft.X, shaft.Top, shaft.X, foot.Y));
        Array.ForEach(shaft.Labels, label => sketch.Write(label));
    }

    private void DrawMoment(Point centre, int clockwise, Pen pen)
    {
        Point At(double angle) =>
            new(centre.X + (ArcRadius * Math.Sin(angle)), centre.Y - (ArcRadius * Math.Cos(angle)));
        Point[] arc = [.. Enumerable.Range(-13, 28).Select(i => At(clockwise * i * Math.PI / 16))];
        sketch.Line(pen, arc[..^2]);
        sketch.Head(arc[^4], arc[^1], 2.3);
        sketch.Add(new Circle(centre, 0.45, null, Ink.Black));
        sketch.Reserve(Box.Around(centre, ArcRadius));
    }

    /// <summary>A ring about the beam's axis, seen nearly edge on.</summary>
    private void DrawTorque(Point centre, int sense, Pen pen)
    {
        Point At(double angle) =>
            new(centre.X - (0.35 * ArcRadius * Math.Cos(angle)), centre.Y - (ArcRadius * Math.Sin(angle)));
        Point[] ring = [.. Enumerable.Range(-14, 31).Select(i => At(Math.PI + (sense * i * Math.PI / 16)))];
        sketch.Line(pen, ring[..^2]);
        sketch.Head(ring[^4], ring[^1], 2);
        sketch.Reserve(Box.Around(centre, ArcRadius));
    }

    /// <param name="Position">Along the beam; <paramref name="X"/> is on paper.</param>
    private sealed record Shaft(double Position, double X, Load[] Loads, string[] Texts)
    {
        public double Top { get; init; } = Lowest;

        public Label[] Labels { get; init; } = [];
    }
}
