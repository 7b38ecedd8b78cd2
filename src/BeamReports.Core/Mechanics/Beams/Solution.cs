namespace BeamReports.Core.Mechanics.Beams;

/// <summary>What a support gives the beam: a force, positive up, and a couple, positive clockwise.</summary>
internal readonly record struct Reaction(Connection Connection, double X, double Force, double Couple);

/// <summary>A solved load case. Rotation and shear are the slopes of its two diagrams.</summary>
internal sealed record Solution(Diagram Deflection, Diagram Moment)
{
    public static Solution operator +(Solution left, Solution right) =>
        new(left.Deflection + right.Deflection, left.Moment + right.Moment);

    /// <summary>The reactions of every support and rotational spring, from the jumps in shear and moment.</summary>
    public Reaction[] Reactions(Structure structure, Loading loading) =>
    [
        .. structure.Connections.Where(c => c.IsSupport || c.RotationalSpring > 0).Select(c => new Reaction(
            c,
            structure.Mesh[c.Node],
            c.IsSupport ? Jump(c.Node, Moment.SlopeAt) + loading[c.Node].Force : 0,
            c.RotationalSpring > 0 ? Jump(c.Node, at => Moment[at]) - loading[c.Node].Couple : 0)),
    ];

    /// <summary>The rotation to the right of a hinge less that to its left.</summary>
    public double RotationJump(int node) => Jump(node, Deflection.SlopeAt);

    public Diagram FoundationPressure(Structure structure) =>
        Diagram.Build(structure.Mesh, e => structure.Foundation[e] * Deflection.Pieces[e]);

    private double Jump(int node, Func<Station, double> value) =>
        (node < Moment.Mesh.Count ? value(new Station(node, 0)) : 0) - (node > 0 ? value(new Station(node - 1, 1)) : 0);
}
