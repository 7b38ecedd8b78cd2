namespace BeamReports.Core.Model;

public enum EndCondition
{
    Pinned,
    Fixed,
    Free,
}

/// <summary>How the curvature of a concrete beam is found.</summary>
public enum DeflectionMethod
{
    Refined,
    Simplified,
    PsiOne,
    Ndm,
}

/// <summary>
/// A beam as its author describes it, in N, mm and MPa (so 1 N/mm is 1 kN/m). x runs from the left end; loads are
/// characteristic and positive down. With neither <see cref="Concrete"/> nor <see cref="Steel"/> it is elastic.
/// </summary>
public sealed record Beam : Member
{
    /// <summary>Span lengths. A pinned support stands between each two.</summary>
    public required IReadOnlyList<double> Spans { get; init; }

    public EndCondition LeftEnd { get; init; }

    public EndCondition RightEnd { get; init; }

    public ConcreteClass? Concrete { get; init; }

    public SteelGrade? Steel { get; init; }

    public RolledProfile? Profile { get; init; }

    /// <summary>A hollow rectangle, with <see cref="Section.Width"/> as its outer width.</summary>
    public bool IsBox { get; init; }

    public Section Section { get; init; } = new();

    public RebarClass? Rebar { get; init; }

    /// <summary>Null means A240.</summary>
    public RebarClass? StirrupRebar { get; init; }

    /// <summary>Uniform permanent load over the whole length.</summary>
    public double Permanent { get; init; }

    public double LongTerm { get; init; }

    public double ShortTerm { get; init; }

    public double PermanentFactor { get; init; } = 1.2;

    public double LongTermFactor { get; init; } = 1.3;

    public double ShortTermFactor { get; init; } = 1.3;

    public bool SelfWeight { get; init; } = true;

    /// <summary>Whether temporary loads are placed span by span for the worst effect.</summary>
    public bool Pattern { get; init; } = true;

    /// <summary>Relative humidity of the air, in per cent.</summary>
    public double Humidity { get; init; } = 60;

    public double? RoomHeight { get; init; }

    public DeflectionLimit? Limit { get; init; }

    public double Camber { get; init; }

    public DeflectionMethod Method { get; init; }

    /// <summary>Winkler reaction per mm of beam per mm of deflection.</summary>
    public double Foundation { get; init; }

    /// <summary>E of an elastic beam; for steel it overrides the table.</summary>
    public double? ElasticModulus { get; init; }

    /// <summary>Design strength R of an elastic beam; for steel it overrides Ry.</summary>
    public double? Strength { get; init; }

    public double? PrestressForce { get; init; }

    public double? PrestressDistance { get; init; }

    /// <summary>Moment of inertia of the prestressed tee; null to compute it from the plates.</summary>
    public double? TeeInertia { get; init; }

    public IReadOnlyList<Load> Loads { get; init; } = [];

    public IReadOnlyList<Joint> Joints { get; init; } = [];

    public IReadOnlyList<Segment> Segments { get; init; } = [];

    public double Length => Spans.Sum();

    /// <summary>Positions closer than this are one point: 4.1 + 1.3 and 5.4 differ in the last bit.</summary>
    internal const double SamePoint = 1e-6;

    /// <summary>The x of both ends and of every support between spans.</summary>
    internal double[] SpanEdges()
    {
        var edges = new double[Spans.Count + 1];
        for (int i = 0; i < Spans.Count; i++)
        {
            edges[i + 1] = edges[i] + Spans[i];
        }

        return edges;
    }
}
