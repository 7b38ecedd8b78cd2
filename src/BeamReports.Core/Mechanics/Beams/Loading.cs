namespace BeamReports.Core.Mechanics.Beams;

/// <summary>
/// Loads gathered on a mesh that has a node wherever one acts, starts or ends. Adding one takes no time per element.
/// </summary>
internal sealed class Loading(Mesh mesh)
{
    private readonly NodeLoad[] nodes = new NodeLoad[mesh.Count + 1];

    /// <summary>Whether the supports settle in this case.</summary>
    public bool Settles { get; init; }

    /// <summary>An imposed shear strain for each element; null for none.</summary>
    public double[]? ShearStrain { get; init; }

    public ref readonly NodeLoad this[int node] => ref nodes[node];

    public void AddForce(double x, double force) => nodes[mesh.NearestNode(x)].Force += force;

    public void AddCouple(double x, double clockwise) => nodes[mesh.NearestNode(x)].Couple += clockwise;

    public void AddDistributed(double from, double to, double startValue, double endValue)
    {
        (int first, int last) = mesh.Between(from, to);
        if (first < last)
        {
            double slope = (endValue - startValue) / (mesh[last] - mesh[first]);
            nodes[first].Step += startValue;
            nodes[first].SlopeStep += slope;
            nodes[last].Step -= endValue;
            nodes[last].SlopeStep -= slope;
        }
    }
}

/// <summary>What acts at a node, and how the distributed load and its slope change there.</summary>
internal record struct NodeLoad(double Force, double Couple, double Step, double SlopeStep);
