using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>What holds the flanges of a steel beam sideways, and the stiffeners of its web.</summary>
internal sealed class RestraintSymbols(Sketch sketch, Elevation elevation, Language language)
{
    // On paper, in mm.
    private const double CrossArm = 0.8;
    private const double LeastGap = 2;

    private static readonly Pen Deck = new(Ink.Black, 1);

    public void Draw(Beam beam)
    {
        if (beam.Steel is null)
        {
            return;
        }

        DrawBracing(beam, beam.Bracing, elevation.Top);
        DrawBracing(beam, beam.BottomBracing, elevation.Bottom);
        foreach (double x in Places(beam, beam.Stiffeners?.Spacing))
        {
            sketch.Line(Pens.Thin, elevation.X(x), elevation.Top(x), elevation.X(x), elevation.Bottom(x));
        }
    }

    /// <summary>Says, under everything else, what the symbols are.</summary>
    public void WriteKey(Beam beam)
    {
        Text?[] lines =
        [
            Key(new("Top flange", "Верхний пояс"), beam.Bracing),
            Key(new("Bottom flange", "Нижний пояс"), beam.BottomBracing),
            beam.Stiffeners?.Spacing is { } spacing
                ? Text.Of($"Stiffeners every {Unit.M.Show(spacing)}", $"Рёбра жёсткости через {Unit.M.Show(spacing)}")
                : null,
        ];
        foreach (Text line in beam.Steel is null ? [] : lines.OfType<Text>())
        {
            sketch.Write(new Label(new(sketch.Width / 2, sketch.Bottom + Sketch.RowHeight), line.In(language)));
        }
    }

    private static Text? Key(Text flange, Bracing? bracing) => bracing switch
    {
        null => null,
        { IsDeck: true } => Text.Of($"{flange}: held by a deck (thick line)", $"{flange}: настил (толстая линия)"),
        { Spacing: { } spacing } => Text.Of(
            $"{flange}: restraints (×) every {Unit.M.Show(spacing)}",
            $"{flange}: связи (×) через {Unit.M.Show(spacing)}"),
        _ => Text.Of($"{flange}: held at the supports only", $"{flange}: закреплён только на опорах"),
    };

    private void DrawBracing(Beam beam, Bracing? bracing, Func<double, double> face)
    {
        if (bracing is { IsDeck: true })
        {
            IEnumerable<double> ends = elevation.Stretches.Select(stretch => stretch.Start).Append(elevation.Length);
            sketch.Line(Deck, [.. ends.Select(x => new Point(elevation.X(x), face(x)))]);
        }

        foreach (double place in Places(beam, bracing?.Spacing))
        {
            (double x, double y) = (elevation.X(place), face(place));
            sketch.Line(Pens.Heavy, x - CrossArm, y - CrossArm, x + CrossArm, y + CrossArm);
            sketch.Line(Pens.Heavy, x - CrossArm, y + CrossArm, x + CrossArm, y - CrossArm);
        }
    }

    /// <summary>
    /// Evenly in each span, no further apart than the spacing. Those too close to tell apart are left out.
    /// </summary>
    private IEnumerable<double> Places(Beam beam, double? spacing)
    {
        if (spacing is not { } most || elevation.X(most) - elevation.X(0) < LeastGap)
        {
            yield break;
        }

        foreach ((double start, double span) in beam.SpanEdges().Zip(beam.Spans))
        {
            int gaps = (int)Math.Ceiling((span / most) - Beam.SamePoint);
            for (int i = 1; i < gaps; i++)
            {
                yield return start + (i * span / gaps);
            }
        }
    }
}
