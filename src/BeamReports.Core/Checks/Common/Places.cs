using BeamReports.Core.Analysis;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Common;

/// <summary>Words for where a section is and for which loads act.</summary>
internal static class Places
{
    private const int MostLoadsNamed = 12;

    /// <summary>A station's place, to the millimetre, for a heading or a sentence.</summary>
    public static Text Place(this Scheme scheme, Station at)
    {
        if (scheme.Beam.Trial?.Row is { X: null })
        {
            return new("the given forces", "заданных усилиях");
        }

        Text x = Unit.M.Show(Math.Round(scheme.Beam.Trial?.Row?.X ?? scheme.Mesh.X(at)), digits: 6);
        return Text.Of($"$x$\u00A0=\u00A0{x}");
    }

    /// <summary>Which temporary loads act, and whether the supports settle.</summary>
    public static Text Describe(this Scheme scheme, IReadOnlyList<LoadGroup> placed)
    {
        Text loads = Loads(scheme, [.. placed.Where(group => group.Sense != Sense.Settlement)]);
        if (scheme.Loads.Groups is not [.., { Sense: Sense.Settlement }])
        {
            return loads;
        }

        return placed is [.., { Sense: Sense.Settlement }]
            ? Text.Of($"{loads}, with the settlements", $"{loads}, с осадками")
            : Text.Of($"{loads}, without the settlements", $"{loads}, без осадок");
    }

    /// <summary>A span's number, or its ends where springs part the spans.</summary>
    public static Text SpanName(this Scheme scheme, int span)
    {
        IReadOnlyList<double> edges = scheme.Loads.Edges;
        return edges.Count == scheme.SpanEdges.Length
            ? Text.Of($"{span}")
            : Text.Of($"{Unit.M.FromModel(edges[span - 1])}…{Unit.M.Show(edges[span])}");
    }

    private static Text Loads(Scheme scheme, LoadGroup[] placed)
    {
        LoadGroup[] all = [.. scheme.Loads.Groups.Where(group => group.Sense != Sense.Settlement)];
        if (placed.Length == all.Length && placed.All(group => group.Psi == 1))
        {
            return new("all loads acting", "при всех нагрузках");
        }

        if (placed.Length == 0)
        {
            return new("with no temporary load", "без временных нагрузок");
        }

        int[] spans = [.. placed.Select(group => group.Span).Distinct()];
        bool fillsItsSpans = placed.Length == all.Count(group => spans.Contains(group.Span));
        if (!fillsItsSpans || spans.Contains(0) || placed.Any(group => group.Psi != 1))
        {
            Text each = LoadByLoad(scheme, placed);
            return Text.Of($"with temporary loads {each}", $"при временных нагрузках {each}");
        }

        Text list = Text.Join(", ", spans.Select(scheme.SpanName));
        return spans.Length == 1
            ? Text.Of($"with temporary loads on span {list}", $"при временных нагрузках в пролёте {list}")
            : Text.Of($"with temporary loads on spans {list}", $"при временных нагрузках в пролётах {list}");
    }

    /// <summary>"no. 3 (span 1, 3; ψ = 0.9), no. 4".</summary>
    private static Text LoadByLoad(Scheme scheme, LoadGroup[] placed)
    {
        Text Named(IGrouping<int, LoadGroup> load)
        {
            List<Text> details = [];
            if (scheme.Loads.Edges.Count > 2 && load.First().Span > 0)
            {
                Text spans = Text.Join(", ", load.Select(group => scheme.SpanName(group.Span)));
                details.Add(Text.Of($"span {spans}", $"пролёт {spans}"));
            }

            if (load.First().Psi is not 1 and var psi)
            {
                details.Add(Text.Of($"ψ = {psi}"));
            }

            Text name = Text.Of($"no.\u00A0{load.Key}", $"№\u00A0{load.Key}");
            return details.Count == 0 ? name : Text.Of($"{name} ({Text.Join("; ", details)})");
        }

        IEnumerable<IGrouping<int, LoadGroup>> byLoad =
            from placedGroup in placed
            from load in placedGroup.Loads
            orderby load.Number
            group placedGroup by load.Number;
        Text shown = Text.Join(", ", byLoad.Take(MostLoadsNamed).Select(Named));
        return byLoad.Count() > MostLoadsNamed ? Text.Of($"{shown} and others", $"{shown} и других") : shown;
    }
}
