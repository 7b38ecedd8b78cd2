using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>Axial loads: a pair of arrows at the ends of each, and its value in words under the scheme.</summary>
internal sealed class AxialLoads(Sketch sketch, Elevation elevation, Language language)
{
    private const int MostListed = 4;

    // On paper, in mm.
    private const double Gap = 0.5;
    private const double Length = 6;
    private const double Head = 2.2;

    public void Draw(Beam beam)
    {
        foreach (Load load in Of(beam))
        {
            Arrow(load.X ?? 0, -1, load.Value > 0);
            Arrow(load.EndX ?? elevation.Length, 1, load.Value > 0);
        }
    }

    public void WriteKey(Beam beam)
    {
        Load[] loads = Of(beam);
        Text[] lines = loads.Length > MostListed
            ? [new("For the axial forces, see the table of loads", "Продольные силы приведены в таблице нагрузок")]
            : [.. loads.Select(Describe)];
        foreach (Text line in lines)
        {
            RichText text = RichText.Markup(line.In(language));
            sketch.Write(new Label(new(sketch.Width / 2, sketch.Bottom + Sketch.RowHeight), text));
        }
    }

    private static Load[] Of(Beam beam) =>
        [.. beam.Loads.Where(load => load is { Type: LoadType.Axial, Value: not 0 })];

    private Text Describe(Load load)
    {
        string value = LoadLabels.Of(load, signed: false, language);
        return load.Value > 0
            ? Text.Of($"Compression {value}", $"Сжатие {value}")
            : Text.Of($"Tension {value}", $"Растяжение {value}");
    }

    private void Arrow(double position, int outward, bool pushes)
    {
        Point centre = elevation.Centre(position);
        Point near = centre with { X = centre.X + (outward * Gap) };
        Point far = centre with { X = near.X + (outward * Length) };
        sketch.Arrow(Pens.Heavy, pushes ? far : near, pushes ? near : far, Head);
    }
}
