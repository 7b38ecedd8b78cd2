namespace BeamReports.Core.Mechanics.Beams;

/// <summary>A value, where it occurs, and in which case of an <see cref="Envelope"/>.</summary>
internal readonly record struct Extreme(double Value, Station At, int Case = 0)
{
    /// <summary>
    /// Of two values equal but for rounding the first is kept, so that a symmetric beam reports its left side.
    /// </summary>
    public const double Tie = 1e-9;

    public static bool Exceeds(double value, double best) => value - best > Tie * Math.Abs(value);

    public static Extreme Larger(Extreme first, Extreme second) =>
        Exceeds(Math.Abs(second.Value), Math.Abs(first.Value)) ? second : first;
}

/// <summary>A function along the beam: one polynomial for each element, so it may jump at nodes.</summary>
internal sealed class Diagram(Mesh mesh)
{
    public Mesh Mesh { get; } = mesh;

    public Quintic[] Pieces { get; } = new Quintic[mesh.Count];

    public double this[Station at] => Pieces[at.Element].At(at.T);

    public static Diagram operator +(Diagram left, Diagram right) =>
        Build(left.Mesh, e => left.Pieces[e] + right.Pieces[e]);

    public static Diagram operator -(Diagram left, Diagram right) =>
        Build(left.Mesh, e => left.Pieces[e] - right.Pieces[e]);

    public static Diagram Build(Mesh mesh, Func<int, Quintic> piece)
    {
        var diagram = new Diagram(mesh);
        for (int element = 0; element < mesh.Count; element++)
        {
            diagram.Pieces[element] = piece(element);
        }

        return diagram;
    }

    public double SlopeAt(Station at) => Pieces[at.Element].Derivative.At(at.T) / Mesh.LengthOf(at.Element);

    public Diagram Derivative() => Build(Mesh, e => 1 / Mesh.LengthOf(e) * Pieces[e].Derivative);

    /// <summary>The area under it, and the moment of that area about the left end.</summary>
    public (double Area, double Moment) Resultant()
    {
        (double area, double moment) = (0, 0);
        for (int element = 0; element < Mesh.Count; element++)
        {
            for (int point = 0; point < 4; point++)
            {
                var at = new Station(element, Gauss.Points[point]);
                double slice = Gauss.Weights[point] * Mesh.LengthOf(element) * this[at];
                (area, moment) = (area + slice, moment + (slice * Mesh.X(at)));
            }
        }

        return (area, moment);
    }

    /// <summary>The largest value (sign +1) or the smallest (−1), found exactly and not by sampling.</summary>
    public Extreme Peak(int sign, ElementRange range)
    {
        var at = new Station(range.First, 0);
        double best = sign * this[at];
        Span<double> candidates = stackalloc double[Quintic.MostRoots + 2];
        for (int element = range.First; element < range.End; element++)
        {
            ref readonly Quintic piece = ref Pieces[element];
            candidates[0] = 0;
            int count = 1 + piece.Derivative.Roots(candidates[1..]);
            candidates[count++] = 1;
            foreach (double t in candidates[..count])
            {
                double value = sign * piece.At(t);
                if (Extreme.Exceeds(value, best))
                {
                    (best, at) = (value, new Station(element, t));
                }
            }
        }

        return new Extreme(sign * best, at);
    }
}
