using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>A length whose deflection has a limit of its own: between two supports, or beyond the last.</summary>
/// <param name="Span">The number, from 1, of the span that it starts in.</param>
internal sealed record Bay(
    int Span, ElementRange Range, double From, double To, bool LeftSupported, bool RightSupported)
{
    public double Length => To - From;

    public bool IsOverhang => LeftSupported != RightSupported;

    /// <summary>It rests on a foundation alone, so there is no line to measure from.</summary>
    public bool IsFloating => !LeftSupported && !RightSupported;

    /// <summary>An overhang no longer than the section's height. It has no deflection limit.</summary>
    public bool IsStub { get; init; }

    /// <summary>It is measured as if the springs under it were not supports.</summary>
    public bool IsOverSprings { get; init; }

    /// <summary>The l of the limits: twice an overhang's reach.</summary>
    public double LimitSpan => IsOverhang ? 2 * Length : Length;

    /// <summary>Cuts a beam at these supports.</summary>
    public static List<Bay> Between(Mesh mesh, double[] spanEdges, IReadOnlyCollection<int> supportNodes)
    {
        int[] nodes = [.. supportNodes.Append(0).Append(mesh.Count).Distinct().Order()];
        List<Bay> bays = [];
        foreach ((int first, int end) in nodes.Zip(nodes.Skip(1)))
        {
            int span = spanEdges.Count(edge => edge < mesh[first] + (mesh.LengthOf(first) / 2));
            (bool left, bool right) = (supportNodes.Contains(first), supportNodes.Contains(end));
            bays.Add(new Bay(span, new ElementRange(first, end), mesh[first], mesh[end], left, right));
        }

        return bays;
    }

    /// <summary>A deflection from the line through each bay's supports, or from an overhang's root.</summary>
    public static Diagram Measure(IEnumerable<Bay> bays, Diagram deflection)
    {
        Mesh mesh = deflection.Mesh;
        var relative = new Diagram(mesh);
        foreach (Bay bay in bays)
        {
            (double left, double right) = bay.Datum(deflection);
            double slope = (right - left) / bay.Length;
            for (int e = bay.Range.First; e < bay.Range.End; e++)
            {
                var line = new Quintic(left + (slope * (mesh[e] - bay.From)), slope * mesh.LengthOf(e));
                relative.Pieces[e] = deflection.Pieces[e] - line;
            }
        }

        return relative;
    }

    /// <summary>The same at one station of this bay.</summary>
    public double MeasureAt(Diagram deflection, Station at)
    {
        (double left, double right) = Datum(deflection);
        return deflection[at] - left - ((right - left) * (deflection.Mesh.X(at) - From) / Length);
    }

    /// <summary>The displacement, at each end, of the line that deflection is measured from.</summary>
    public (double Left, double Right) Datum(Diagram deflection)
    {
        double left = deflection[new Station(Range.First, 0)];
        double right = deflection[new Station(Range.End - 1, 1)];
        return IsFloating ? (0, 0) : (LeftSupported ? left : right, RightSupported ? right : left);
    }
}
