namespace BeamReports.Core.Mechanics.Beams;

/// <summary>A point of an element. At a node it tells the left side (T = 1) from the right (T = 0).</summary>
internal readonly record struct Station(int Element, double T);

/// <summary>The elements from <paramref name="First"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct ElementRange(int First, int End);

/// <summary>The nodes of a beam. Loads, supports and sections change abruptly only at breakpoints.</summary>
internal sealed class Mesh
{
    private readonly double[] nodes;
    private readonly double tolerance;

    /// <param name="divisions">How many equal elements to put between two neighbouring breakpoints.</param>
    public Mesh(double length, IEnumerable<double> breakpoints, double tolerance, Func<double, double, int> divisions)
    {
        List<double> points = [0];
        List<int> breaks = [0];
        foreach (double next in breakpoints.Where(x => x < length - tolerance).Order().Append(length))
        {
            double from = points[^1];
            if (next - from > tolerance)
            {
                int count = divisions(from, next);
                for (int i = 1; i < count; i++)
                {
                    points.Add(from + ((next - from) * i / count));
                }

                breaks.Add(points.Count);
                points.Add(next);
            }
        }

        nodes = [.. points];
        BreakNodes = breaks;
        this.tolerance = tolerance;
    }

    public int Count => nodes.Length - 1;

    public ElementRange All => new(0, Count);

    public IReadOnlyList<int> BreakNodes { get; }

    public double this[int node] => nodes[node];

    public double LengthOf(int element) => nodes[element + 1] - nodes[element];

    public double X(Station at) => nodes[at.Element] + (at.T * LengthOf(at.Element));

    public int NearestNode(double x)
    {
        int index = Array.BinarySearch(nodes, x);
        int above = Math.Clamp(index < 0 ? ~index : index, 1, Count);
        return x - nodes[above - 1] < nodes[above] - x ? above - 1 : above;
    }

    public ElementRange Between(double from, double to) => new(NearestNode(from), NearestNode(to));

    /// <summary>The station at x; at a node, on the side asked for if the beam has that side.</summary>
    public Station Locate(double x, bool leftSide = false)
    {
        int node = NearestNode(x);
        if (Math.Abs(x - nodes[node]) <= tolerance || x < 0 || x > nodes[^1])
        {
            return (leftSide && node > 0) || node == Count ? new Station(node - 1, 1) : new Station(node, 0);
        }

        int element = x < nodes[node] ? node - 1 : node;
        return new Station(element, (x - nodes[element]) / LengthOf(element));
    }
}
