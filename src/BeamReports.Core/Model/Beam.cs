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

    public Exposure Exposure { get; init; }

    /// <summary>From a face to its longitudinal bars. An a that is not given follows from it and the rows.</summary>
    public double? Cover { get; init; }

    /// <summary>Null counts the flange as given, but no overhang beyond a sixth of the span.</summary>
    public FlangeKind? Flange { get; init; }

    /// <summary>The length of bearing, centred on each end support; null is unknown.</summary>
    public double? Bearing { get; init; }

    /// <summary>Whether anchors, such as welded plates, develop the whole force of the bars at the ends.</summary>
    public bool Anchored { get; init; }

    /// <summary>Of a steel beam's top flange. Null is unknown, which differs from <see cref="Bracing.None"/>.</summary>
    public Bracing? Bracing { get; init; }

    /// <summary>The same of its bottom flange, where hogging compresses it.</summary>
    public Bracing? BottomBracing { get; init; }

    public LoadLevel LoadLevel { get; init; }

    /// <summary>Null is unknown, which differs from <see cref="Stiffeners.None"/>.</summary>
    public Stiffeners? Stiffeners { get; init; }

    /// <summary>γc of a steel beam.</summary>
    public double ServiceFactor { get; init; } = 1;

    /// <summary>Whether a steel beam may use its plastic reserve, where the code's conditions for it hold.</summary>
    public bool Plastic { get; init; }

    /// <summary>Uniform permanent load over the whole length.</summary>
    public double Permanent { get; init; }

    public double LongTerm { get; init; }

    public double ShortTerm { get; init; }

    /// <summary>Uniform load of the case <see cref="LoadCase.Live"/> over the whole length.</summary>
    public double Live { get; init; }

    /// <summary>Uniform load of the case <see cref="LoadCase.Snow"/> over the whole length.</summary>
    public double Snow { get; init; }

    /// <summary>
    /// The width of floor that the beam carries; <see cref="Use"/> needs it. It multiplies nothing: the loads of a
    /// beam are always line loads.
    /// </summary>
    public double? TributaryWidth { get; init; }

    /// <summary>γn, the factor of responsibility, which multiplies design effects.</summary>
    public double Responsibility { get; init; } = 1;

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

    /// <summary>A limit on the deflection under temporary loads alone, which camber does not help.</summary>
    public DeflectionLimit? LiveLimit { get; init; }

    /// <summary>Null leaves the physiological limit unchecked.</summary>
    public FloorUse? Use { get; init; }

    /// <summary>Null for the limits of the bars' class.</summary>
    public CrackLimits? CrackLimit { get; init; }

    /// <summary>Null means all checks. A beam read from a workbook takes the project's scope instead.</summary>
    public CheckScope? Scope { get; init; }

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

    /// <summary>
    /// Internal forces, for a beam that has no loads: characteristic ones by case along one span, or design ones of
    /// a single section, which needs no span. A beam with loads is always checked from its loads.
    /// </summary>
    public IReadOnlyList<ForceRow> Forces { get; init; } = [];

    /// <summary>False where it is not known which sign of N in <see cref="Forces"/> means compression.</summary>
    public bool IsAxialSignKnown { get; init; } = true;

    public double Length => Spans.Sum();

    /// <summary>Positions closer than this are one point: 4.1 + 1.3 and 5.4 differ in the last bit.</summary>
    internal const double SamePoint = 1e-6;

    /// <summary>Whether any load or settlement is given. Self-weight does not count.</summary>
    internal bool HasLoads =>
        UniformLoads.Concat(Loads).Any(load => load.Value != 0 || (load.EndValue ?? 0) != 0)
        || Joints.Any(joint => joint.Type == JointType.Settlement && joint.Value != 0);

    /// <summary>Whether it is checked from <see cref="Forces"/>.</summary>
    internal bool IsGivenByForces => Forces.Count > 0 && !HasLoads;

    /// <summary>Whether it is checked at one section, from design forces.</summary>
    internal bool IsOneSection => Forces.Any(forces => forces.IsDesign) && !HasLoads;

    /// <summary>An elastic beam has no unit weight, and given forces already hold the beam's weight.</summary>
    internal bool CanHaveSelfWeight => Kind != BeamKinds.Elastic && !IsGivenByForces;

    /// <summary>Whether its own weight is added to its loads.</summary>
    internal bool HasSelfWeight => SelfWeight && CanHaveSelfWeight;

    internal BeamKinds Kind => this switch
    {
        { Concrete: not null } => BeamKinds.Concrete,
        { Steel: not null } => BeamKinds.Steel,
        _ => BeamKinds.Elastic,
    };

    /// <summary>While it is checked from its forces: which of them, and with which sign of N.</summary>
    internal ForceTrial? Trial { get; init; }

    /// <summary>The beam as it was before a trial of its forces.</summary>
    internal Beam AsGiven =>
        Trial is null ? this : this with { Trial = null, Spans = HasLength ? Spans : [], HasLength = true };

    /// <summary>False for one section that was given no span, and whose span is only a stand-in.</summary>
    internal bool HasLength { get; init; } = true;

    /// <summary>What its cell `Load values` said.</summary>
    internal LoadBasis? TypedAs { get; init; }

    /// <summary>What the project's `Axial sign` said.</summary>
    internal AxialSign? TypedAxialSign { get; private init; }

    /// <summary>Its loads that were typed as area loads or as design values.</summary>
    internal IReadOnlyList<LoadConversion> Conversions { get; init; } = [];

    /// <summary>The design forces that its own row gives.</summary>
    internal ForceRow? OwnForces =>
        Forces is [{ IsDesign: true } first, ..] && ReferenceEquals(first.Origin, Origin) ? first : null;

    /// <summary>The loads over the whole length that the beam's own row gives, but for those that are zero.</summary>
    internal IEnumerable<Load> UniformLoads
    {
        get
        {
            (LoadCase Case, double Value)[] columns =
            [
                (LoadCase.Permanent, Permanent),
                (LoadCase.LongTerm, LongTerm),
                (LoadCase.ShortTerm, ShortTerm),
                (LoadCase.Live, Live),
                (LoadCase.Snow, Snow),
            ];
            return columns
                .Where(column => column.Value != 0)
                .Select(column => new Load(column.Case, LoadType.Distributed, column.Value));
        }
    }

    internal Beam WithOwnForces(Func<ForceRow, ForceRow> change)
    {
        ForceRow own = OwnForces ?? new ForceRow(null) { Origin = Origin };
        return this with { Forces = [change(own), .. Forces.Skip(OwnForces is null ? 0 : 1)] };
    }

    /// <summary>The beam with its N, typed in this sign, turned into the model's.</summary>
    internal Beam WithAxialSign(AxialSign sign)
    {
        double factor = sign == AxialSign.Tension ? -1 : 1;
        return this with
        {
            Forces = [.. Forces.Select(forces => forces with { Axial = (factor * forces.Axial) + 0.0 })],
            IsAxialSignKnown = true,
            TypedAxialSign = sign,
        };
    }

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

    /// <summary>The x of each spring.</summary>
    internal IEnumerable<double> SpringPlaces() =>
        Joints.Where(joint => joint.Type == JointType.Spring).Select(joint => joint.X);

    /// <summary>The edges of the spans, with the springs that stand inside them, in order.</summary>
    internal double[] EdgesWithSprings()
    {
        double[] edges = SpanEdges();
        bool IsInside(double x) => Array.TrueForAll(edges, edge => Math.Abs(edge - x) > SamePoint);
        return [.. edges.Union(SpringPlaces().Where(IsInside)).Order()];
    }
}
