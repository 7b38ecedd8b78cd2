using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>The chains of sizes under the beam: positions of loads, joints and segments, then the spans.</summary>
internal sealed class SchemeDimensions(Sketch sketch, Elevation elevation, Language language)
{
    private const int MostPositions = 30;
    private const double Spacing = 4.6;

    public void Draw(Beam beam)
    {
        double[] edges = beam.SpanEdges();
        IEnumerable<double> marked = beam.Loads.SelectMany(load => (double?[])[load.X, load.EndX]).OfType<double>()
            .Concat(beam.Joints.Select(joint => joint.X))
            .Concat(elevation.Stretches.Select(stretch => stretch.Start));
        double[] positions = [.. edges.Concat(marked).DistinctBy(x => Math.Round(x, 2)).Order()];
        double y = sketch.Bottom + 3.8;
        bool hasPositions = positions.Length > edges.Length && positions.Length - edges.Length <= MostPositions;
        foreach (double x in hasPositions ? positions : edges)
        {
            Extend(x, y);
        }

        if (hasPositions)
        {
            Chain(positions, y);
            double next = Math.Max(y + Spacing, sketch.Bottom + 3.4);
            foreach (double x in edges)
            {
                sketch.Line(Pens.Faint, elevation.X(x), y, elevation.X(x), next + 1);
            }

            y = next;
        }

        Chain(edges, y);
    }

    /// <summary>An extension line from the chain up toward the beam, as far as nothing is in its way.</summary>
    private void Extend(double position, double y)
    {
        const double Step = 0.5;
        double x = elevation.X(position);
        double top = y - 2;
        while (top > elevation.Depth && sketch.IsFree(new Box(x, top - (2 * Step), x, top)))
        {
            top -= Step;
        }

        sketch.Line(Pens.Faint, x, top, x, y + 1);
    }

    private void Chain(double[] positions, double y)
    {
        sketch.Ticked([.. positions.Select(x => new Point(elevation.X(x), y))]);
        List<Label> cramped = [];
        for (int first = 0, last = 1; last < positions.Length; first = last++)
        {
            double size = positions[last] - positions[first];
            RichText text = Dimensions.Size(size, language);
            bool Fits() => Dimensions.Fits(text, elevation.X(positions[last]) - elevation.X(positions[first]));
            if (!Fits())
            {
                while (last + 1 < positions.Length && Math.Abs(positions[last + 1] - positions[last] - size) < 0.01)
                {
                    last++;
                }

                text = last - first > 1 ? (last - first).ToString(CultureInfo.InvariantCulture) + " × " + text : text;
            }

            var label = new Label(new(elevation.X((positions[first] + positions[last]) / 2), y - 0.8), text);
            if (Fits())
            {
                sketch.Write(label, backed: last - first > 1);
            }
            else
            {
                cramped.Add(label);
            }
        }

        foreach (Label label in cramped)
        {
            Label under = label with { Anchor = new(label.Anchor.X, y + 3.3) };
            if (sketch.IsFree(Box.Of(under)))
            {
                sketch.Write(under, backed: true);
            }
        }
    }
}
