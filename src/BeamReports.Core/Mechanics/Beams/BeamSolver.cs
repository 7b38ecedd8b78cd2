using System.Buffers;

namespace BeamReports.Core.Mechanics.Beams;

/// <summary>
/// Solves a stable beam whose curvature is linear in the moment, in one sweep to the right and one back. There is no
/// stiffness matrix, so a tiny element, a rigid spring or a vanishing foundation costs no accuracy.
/// </summary>
internal sealed class BeamSolver(Structure structure)
{
    public Structure Structure { get; } = structure;

    public Solution Solve(Loading loading, Compliance compliance)
    {
        var solution = new Solution(new Diagram(Structure.Mesh), new Diagram(Structure.Mesh));
        Solve(loading, compliance, solution);
        return solution;
    }

    /// <summary>Overwrites <paramref name="solution"/>, and allocates nothing.</summary>
    public void Solve(Loading loading, Compliance compliance, Solution solution)
    {
        Cancellation.Checkpoint();
        Mesh mesh = Structure.Mesh;

        // Pooled, because those of a fine mesh would be large objects, and each would hasten a full collection.
        Sweep[] sweeps = ArrayPool<Sweep>.Shared.Rent(mesh.Count);
        Imposed[] imposed = ArrayPool<Imposed>.Shared.Rent(mesh.Count);
        var sweep = new Sweep(Metric(compliance));
        (double load, double slope) = (0, 0);
        int connection = 0;
        for (int node = 0; ; node++)
        {
            ref readonly NodeLoad here = ref loading[node];
            sweep.P += new State(0, 0, here.Couple, -here.Force);
            if (connection < Structure.Connections.Count && Structure.Connections[connection].Node == node)
            {
                Connect(ref sweep, Structure.Connections[connection++], loading.Settles);
            }

            if (node == mesh.Count)
            {
                break;
            }

            (load, slope) = (load + here.Step, slope + here.SlopeStep);
            double rise = slope * mesh.LengthOf(node);
            double shearStrain = loading.ShearStrain?[node] ?? 0;
            imposed[node] = new Imposed(Quad.Line(load, rise), compliance.Offset[node], shearStrain);
            load += rise;

            sweeps[node] = sweep;
            sweep.Mark();
            Element element = ElementAt(node, compliance);
            sweep.U = element.Across(sweep.U, default);
            sweep.V = element.Across(sweep.V, default);
            sweep.P = element.Across(sweep.P, imposed[node]);
            if (Structure.Foundation[node] > 0)
            {
                sweep.Orthonormalize();
            }
        }

        (double a, double b) = sweep.CloseFreeEnd();
        (a, b) = sweep.Earlier(a, b);
        for (int e = mesh.Count - 1; e >= 0; e--)
        {
            Element element = ElementAt(e, compliance);
            State start = sweeps[e].At(a, b);
            (solution.Deflection.Pieces[e], solution.Moment.Pieces[e]) = element.Within(start, imposed[e]);
            (a, b) = sweeps[e].Earlier(a, b);
        }

        ArrayPool<Sweep>.Shared.Return(sweeps);
        ArrayPool<Imposed>.Shared.Return(imposed);
    }

    private static void Connect(ref Sweep sweep, Connection connection, bool settles)
    {
        if (connection.IsSupport)
        {
            double settlement = settles ? connection.Settlement : 0;
            sweep.Constrain(jump: new(0, 0, 0, 1), held: new(1, 0, 0, 0), give: -1 / connection.Spring, settlement);
        }

        if (connection.RotationalSpring > 0)
        {
            sweep.Constrain(jump: new(0, 0, 1, 0), held: new(0, 1, 0, 0), give: 1 / connection.RotationalSpring, 0);
        }

        if (connection.IsHinge)
        {
            sweep.Constrain(jump: new(0, 1, 0, 0), held: new(0, 0, 1, 0), give: connection.Hinge, 0);
        }
    }

    private Element ElementAt(int index, Compliance compliance) =>
        new(Structure.Mesh.LengthOf(index), compliance.Flexibility[index], Structure.Foundation[index]);

    /// <summary>Squared weights that turn the four parts of a state into comparable angles.</summary>
    private State Metric(Compliance compliance)
    {
        Mesh mesh = Structure.Mesh;
        (double flexibility, double foundation) = (0, 0);
        for (int e = 0; e < mesh.Count; e++)
        {
            flexibility += Gauss.Weights.Dot(compliance.Flexibility[e]) / mesh.Count;
            foundation = Math.Max(foundation, Structure.Foundation[e]);
        }

        double meanSpan = mesh[mesh.Count] / Math.Max(1, Structure.Connections.Count - 1);
        double decayLength = 1 / Math.Sqrt(Math.Sqrt(foundation * flexibility));
        double length = Math.Min(meanSpan, decayLength);
        var weights = new State(1 / length, 1, flexibility * length, flexibility * length * length);
        return weights.Times(weights);
    }
}
