using BeamReports.Core.Analysis;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Common;

/// <summary>Words for where a section is and for which loads act.</summary>
internal static class Places
{
    /// <summary>A station's place, to the millimetre, for a heading or a sentence.</summary>
    public static Text Place(this Scheme scheme, Station at)
    {
        Text x = Unit.M.Show(Math.Round(scheme.Mesh.X(at)), digits: 6);
        return Text.Of($"$x$\u00A0=\u00A0{x}");
    }

    /// <summary>Which temporary loads act.</summary>
    public static Text Describe(this Scheme scheme, IReadOnlyList<LoadGroup> placed)
    {
        if (placed.Count == scheme.Loads.Groups.Count)
        {
            return new("all loads acting", "при всех нагрузках");
        }

        bool oneSense = scheme.Loads.Groups.All(group => group.Sense == Sense.Down);
        Text Named(LoadGroup group) =>
            oneSense ? Text.Of($"{group.Span}") : Text.Of($"{group.Span} ({Name(group.Sense)})");
        Text spans = Text.Join(", ", placed.Select(Named));
        return placed.Count switch
        {
            0 => new("with no temporary load", "без временных нагрузок"),
            1 => Text.Of($"with temporary loads on span {spans}", $"при временных нагрузках в пролёте {spans}"),
            _ => Text.Of($"with temporary loads on spans {spans}", $"при временных нагрузках в пролётах {spans}"),
        };
    }

    private static Text Name(Sense sense) => sense switch
    {
        Sense.Down => new("down", "вниз"),
        Sense.Up => new("up", "вверх"),
        Sense.Clockwise => new("clockwise", "по часовой стрелке"),
        _ => new("anticlockwise", "против часовой стрелки"),
    };
}
