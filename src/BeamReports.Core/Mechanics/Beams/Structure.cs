namespace BeamReports.Core.Mechanics.Beams;

/// <summary>What holds or interrupts the beam at a node. A stiffness of 0 is nothing, and infinity is rigid.</summary>
internal sealed record Connection(int Node)
{
    public const double Rigid = double.PositiveInfinity;

    public double Spring { get; init; }

    public double Settlement { get; init; }

    public double RotationalSpring { get; init; }

    /// <summary>Rigid where the beam is continuous; 0 at an ideal hinge.</summary>
    public double Hinge { get; init; } = Rigid;

    public bool IsSupport => Spring > 0;

    public bool IsHinge => Hinge < Rigid;
}

/// <summary>A beam's supports, hinges and foundation on its mesh.</summary>
/// <param name="Connections">From left to right, at most one for a node.</param>
/// <param name="Foundation">The Winkler modulus of each element.</param>
internal sealed record Structure(Mesh Mesh, IReadOnlyList<Connection> Connections, double[] Foundation)
{
    public bool HasFoundation { get; } = Foundation.Any(modulus => modulus > 0);

    /// <summary>For a stable beam: whether statics alone gives its moments.</summary>
    public bool IsDeterminate => !HasFoundation && Connections.Sum(Restraints) == 2;

    /// <summary>The reactions that a connection adds, less the one that an ideal hinge frees.</summary>
    private static int Restraints(Connection c) =>
        (c.IsSupport ? 1 : 0) + (c.RotationalSpring > 0 ? 1 : 0) - (c.Hinge == 0 ? 1 : 0);
}
