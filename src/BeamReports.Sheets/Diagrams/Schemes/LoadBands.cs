using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>Distributed loads as bands of arrows, stacked in tiers over the beam, each under its label.</summary>
internal sealed class LoadBands(Sketch sketch, Elevation elevation, Language language)
{
    private const int MostTiers = 5;
    private const int MostInLabel = 4;
    private const double UniformHeight = 3.2;
    private const double VaryingHeight = 5;
    private const double ArrowSpacing = 4;

    /// <summary>Stacks the bands from y up, and returns whether each load got its own label.</summary>
    public bool Draw(Beam beam, double y)
    {
        IEnumerable<Band> listed = beam.Loads.Where(load => load.Type == LoadType.Distributed).Select(BandOf);
        Band[] bands = [.. UniformBands(beam), .. listed.OrderByDescending(band => band.End - band.Start)];
        if (Stack(bands) is not { } tiers)
        {
            Outline(Sum(bands), y, VaryingHeight);
            return false;
        }

        foreach (List<Band> tier in tiers)
        {
            foreach (Band band in tier)
            {
                Outline([new(band.Start, band.StartValue), new(band.End, band.EndValue)], y, band.Height);
                sketch.Write(Centred(band, y - band.Height - 0.9));
            }

            y -= tier.Max(band => band.Height) + Sketch.RowHeight + 0.8;
        }

        return true;
    }

    /// <summary>
    /// The loads over the whole length that the beam's own row gives: one band for those that act down, one for those
    /// that act up.
    /// </summary>
    private IEnumerable<Band> UniformBands(Beam beam)
    {
        foreach (int sign in (int[])[1, -1])
        {
            Load[] alike = [.. beam.UniformLoads.Where(load => sign * load.Value > 0)];
            List<string> parts = [.. alike.Select(load => LoadLabels.Of(load, signed: false, language))];
            if (sign > 0 && beam.HasSelfWeight)
            {
                parts.Add(new Text("self-weight", "собств. вес").In(language));
            }

            foreach ((int index, string[] some) in parts.Chunk(MostInLabel).Index())
            {
                IEnumerable<Load> named = alike.Skip(index * MostInLabel).Take(MostInLabel);
                double value = named.Select(load => load.Value).DefaultIfEmpty(1e-9).Sum();
                yield return new Band(0, elevation.Length, value, value, RichText.Markup(string.Join(" + ", some)));
            }
        }
    }

    private Band BandOf(Load load) => new(
        load.X ?? 0, load.EndX ?? elevation.Length, load.Value, load.EndValue ?? load.Value,
        RichText.Markup(LoadLabels.Of(load, signed: load.Value * load.EndValue < 0, language)));

    /// <summary>
    /// Puts each band in the lowest tier with room for it and its label. Null if that takes too many tiers.
    /// </summary>
    private List<List<Band>>? Stack(Band[] bands)
    {
        List<List<Band>> tiers = [];
        Box Reach(Band band)
        {
            Box label = Box.Of(Centred(band, 0)).Grown(0.8, 0);
            return label with
            {
                Left = Math.Min(label.Left, elevation.X(band.Start) + 0.01),
                Right = Math.Max(label.Right, elevation.X(band.End) - 0.01),
            };
        }

        foreach (Band band in bands)
        {
            Box reach = Reach(band);
            if (tiers.Find(tier => !tier.Exists(other => Reach(other).Overlaps(reach))) is { } free)
            {
                free.Add(band);
            }
            else if (tiers.Count < MostTiers)
            {
                tiers.Add([band]);
            }
            else
            {
                return null;
            }
        }

        return tiers;
    }

    private Label Centred(Band band, double y) =>
        sketch.Inside(new Label(new(elevation.X((band.Start + band.End) / 2), y), band.Text));

    /// <summary>The sum of the bands, sampled evenly: x along the beam, and the load.</summary>
    private Point[] Sum(Band[] bands)
    {
        const int Samples = 240;
        IEnumerable<double> places = Enumerable.Range(0, Samples + 1).Select(i => elevation.Length * i / Samples);
        return [.. places.Select(x => new Point(x, bands.Sum(band => band.At(x))))];
    }

    private void Outline(Point[] profile, double y, double height)
    {
        double largest = Math.Max(profile.Max(point => Math.Abs(point.Y)), 1e-30);
        Point[] signed = [.. profile.Select(point => new Point(elevation.X(point.X), point.Y / largest * height))];
        (double left, double right) = (signed[0].X, signed[^1].X);
        List<Point> outline = [new(left, y)];
        for (int i = 0; i < signed.Length; i++)
        {
            if (i > 0 && signed[i - 1].Y * signed[i].Y < 0)
            {
                double toZero = signed[i - 1].Y / (signed[i - 1].Y - signed[i].Y);
                outline.Add(new(double.Lerp(signed[i - 1].X, signed[i].X, toZero), y));
            }

            outline.Add(new(signed[i].X, y - Math.Abs(signed[i].Y)));
        }

        sketch.Polygon(Pens.Thin, null, [.. outline, new(right, y)]);
        foreach (double x in ((double[])[left, right]).Where(x => y < -1 && sketch.IsFree(new Box(x, y, x, -0.1))))
        {
            sketch.Line(Pens.Faint, x, y, x, 0);
        }

        sketch.Reserve(new Box(left, y - height, right, y));
        int gaps = Math.Max((int)Math.Round((right - left) / ArrowSpacing), 1);
        for (int i = 0; i <= gaps; i++)
        {
            double index = (double)i / gaps * (signed.Length - 1);
            int before = Math.Min((int)index, signed.Length - 2);
            double value = double.Lerp(signed[before].Y, signed[before + 1].Y, index - before);
            var foot = new Point(double.Lerp(left, right, (double)i / gaps), y);
            Point top = foot with { Y = y - Math.Abs(value) };
            if (Math.Abs(value) > 1.4)
            {
                sketch.Arrow(Pens.Thin, value > 0 ? top : foot, value > 0 ? foot : top, 1.3);
            }
        }
    }

    private sealed record Band(double Start, double End, double StartValue, double EndValue, RichText Text)
    {
        public double Height => StartValue == EndValue ? UniformHeight : VaryingHeight;

        public double At(double x) =>
            x < Start || x > End || End <= Start ? 0 : double.Lerp(StartValue, EndValue, (x - Start) / (End - Start));
    }
}
