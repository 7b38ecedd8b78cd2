using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>
/// A length whose deflection has a limit of its own. It is a span, except that springs under a free-ended span split
/// it into a supported part and an overhang.
/// </summary>
/// <param name="Span">Its span's number, from 1.</param>
internal sealed record Bay(int Span, ElementRange Range, double From, double To, bool LeftSupported, bool RightSupported)
{
    public double Length => To - From;

    public bool IsOverhang => LeftSupported != RightSupported;

    /// <summary>It rests on a foundation alone, so there is no line to measure from.</summary>
    public bool IsFloating => !LeftSupported && !RightSupported;

    /// <summary>The l of the limits: twice an overhang's reach.</summary>
    public double LimitSpan => IsOverhang ? 2 * Length : Length;

    public static List<Bay> AllOf(double[] spanEdges, Structure structure)
    {
        Mesh mesh = structure.Mesh;
        var bays = new List<Bay>();
        for (int span = 1; span < spanEdges.Length; span++)
        {
            (int first, int end) = mesh.Between(spanEdges[span - 1], spanEdges[span]);
            int[] held = [.. structure.Connections.Where(c => c.IsSupport && c.Node >= first && c.Node <= end).Select(c => c.Node)];
            if (held.Length == 0)
            {
                Add(first, end, false, false);
                continue;
            }

            Add(first, held[0], false, true);
            Add(held[0], held[^1], true, true);
            Add(held[^1], end, true, false);

            void Add(int from, int to, bool left, bool right)
            {
                if (to > from)
                {
                    bays.Add(new Bay(span, new ElementRange(from, to), mesh[from], mesh[to], left, right));
                }
            }
        }

        return bays;
    }

    /// <summary>The displacement, at each end, of the line that deflection is measured from.</summary>
    public (double Left, double Right) Datum(Diagram deflection)
    {
        (double left, double right) = (deflection[new Station(Range.First, 0)], deflection[new Station(Range.End - 1, 1)]);
        return IsFloating ? (0, 0) : (LeftSupported ? left : right, RightSupported ? right : left);
    }
}
