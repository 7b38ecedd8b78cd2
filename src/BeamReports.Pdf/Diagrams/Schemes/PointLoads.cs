using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Pdf.Diagrams.Sketching;
using BeamReports.Pdf.Report;

namespace BeamReports.Pdf.Diagrams.Schemes;

/// <summary>Forces and moments. Those at one x share a shaft, which rises through the bands until its labels have room.</summary>
internal sealed class PointLoads
{
    private const int MostLabelled = 14;
    private const int MostRows = 4;
    private const int MostRises = 7;
    private const double Head = 2.4;
    private const double ArcRadius = 3.6;

    private readonly Sketch sketch;
    private readonly Elevation elevation;
    private readonly Language language;
    private readonly Load[][] groups;

    public PointLoads(Sketch sketch, Elevation elevation, Beam beam, Language language)
    {
        (this.sketch, this.elevation, this.language) = (sketch, elevation, language);
        groups = [.. beam.Loads.Where(load => load.Type != LoadType.Distributed && load.Value != 0)
            .GroupBy(load => Math.Round(load.X ?? 0, 2)).OrderBy(group => group.Key).Select(group => group.ToArray())];
        Positions = [.. groups.Select(group => elevation.X(group[0].X ?? 0))];
    }

    /// <summary>The x of each shaft on paper.</summary>
    public IReadOnlyList<double> Positions { get; }

    /// <summary>Returns whether every load got its label.</summary>
    public bool Draw(double bandsTop)
    {
        double lowest = Math.Min(bandsTop - 1, -8);
        string[][] texts = [.. groups.Select(TextsOf)];
        bool areAlike = groups.Length > 3 && texts.All(rows => rows.Length <= MostRows && rows.SequenceEqual(texts[0]));
        if (areAlike)
        {
            string count = groups.Length.ToString(CultureInfo.InvariantCulture);
            sketch.Line(Pens.Thin, Positions[0], lowest, Positions[^1], lowest);
            Array.ForEach(Rows([.. texts[0].Select(text => $"{count} × {text}")], (Positions[0] + Positions[^1]) / 2, lowest, Align.Centre), row => sketch.Write(row));
        }

        bool labelled = true;
        for (int i = 0; i < groups.Length; i++)
        {
            double? top = areAlike ? lowest : groups.Length <= MostLabelled && texts[i].Length <= MostRows ? Write(texts[i], i, lowest) : null;
            labelled &= top is not null;
            DrawGroup(groups[i], Positions[i], top ?? lowest, top is not null);
        }

        return labelled;
    }

    private static bool IsMixed(Load[] group, LoadType type) => group.Where(load => load.Type == type).DistinctBy(load => load.Value > 0).Count() > 1;

    private string[] TextsOf(Load[] group) => [.. group.Take(MostRows + 1).Select(load => LoadLabels.Of(load, IsMixed(group, load.Type), language))];

    private Label[] Rows(string[] texts, double x, double top, Align align) =>
        [.. texts.Select((text, row) => sketch.Inside(new Label(new(x, top - 1 - ((texts.Length - 1 - row) * Sketch.RowHeight)), RichText.Markup(text), Align: align)))];

    /// <summary>Returns the y to which the shaft must rise, or null if there is no room.</summary>
    private double? Write(string[] texts, int index, double lowest)
    {
        double x = Positions[index];
        for (int rise = 0; rise <= MostRises; rise++)
        {
            double top = lowest - (rise * Sketch.RowHeight);

            // A label that hangs over the next shaft would keep that one from rising.
            Label[][] choices = [Rows(texts, x, top, Align.Centre), Rows(texts, x + 1, top, Align.Right), Rows(texts, x - 1, top, Align.Left)];
            double next = index + 1 < Positions.Count ? Positions[index + 1] : double.MaxValue;
            Label[]? rows = choices.Where(choice => choice.All(row => sketch.IsFree(Box.Of(row))))
                .OrderBy(choice => choice.Any(row => Box.Of(row).Right + 0.6 > next)).FirstOrDefault();
            if (rows is not null && (rise == 0 || sketch.IsFree(new Box(x, top, x, lowest))))
            {
                Array.ForEach(rows, row => sketch.Write(row));
                return top;
            }
        }

        return null;
    }

    private void DrawGroup(Load[] group, double x, double top, bool isLabelled)
    {
        double position = group[0].X ?? 0;
        (Point tail, Point foot) = (new(x, top), new(x, elevation.Top(position) - 0.2));
        Point centre = elevation.Centre(position);
        int? Direction(LoadType type) =>
            !group.Any(load => load.Type == type) ? null : IsMixed(group, type) || group.First(load => load.Type == type).Value > 0 ? 1 : -1;

        if (Direction(LoadType.Force) is { } down)
        {
            sketch.Arrow(groups.Length > 40 ? Pens.Thin : Pens.Heavy, down > 0 ? tail : foot, down > 0 ? foot : tail, Head);
        }
        else if (isLabelled)
        {
            sketch.Line(Pens.Thin, tail, centre with { Y = centre.Y - ArcRadius });
        }

        if (Direction(LoadType.Moment) is { } clockwise)
        {
            Point[] arc = [.. Enumerable.Range(-12, 25).Select(i => clockwise * i * Math.PI / 16)
                .Select(angle => new Point(x + (ArcRadius * Math.Sin(angle)), centre.Y - (ArcRadius * Math.Cos(angle))))];
            sketch.Line(Pens.Heavy, arc[..^2]);
            sketch.Head(arc[^4], arc[^1], 2.1);
            sketch.Add(new Circle(centre, 0.45, null, Ink.Black));
            sketch.Reserve(Box.Around(centre, ArcRadius));
        }

        sketch.Reserve(new Box(x, top, x, foot.Y));
    }
}
