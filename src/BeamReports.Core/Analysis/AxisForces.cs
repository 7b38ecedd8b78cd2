using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>The diagrams of axial force and of torque, which follow from statics.</summary>
internal static class AxisForces
{
    /// <summary>Each axial load acts over its own extent.</summary>
    public static Diagram Axial(Mesh mesh, IEnumerable<AppliedLoad> loads)
    {
        var diagram = new Diagram(mesh);
        foreach (AppliedLoad load in loads.Where(load => load.Type == LoadType.Axial))
        {
            Add(diagram, load.From, load.To, load.Value);
        }

        return diagram;
    }

    /// <summary>The outermost supports hold the twist, and share a torque between them by the lever rule.</summary>
    public static Diagram Torque(Scheme scheme, IEnumerable<AppliedLoad> loads)
    {
        Mesh mesh = scheme.Mesh;
        var diagram = new Diagram(mesh);
        double[] supports = [.. HoldingTwist(scheme).Select(node => mesh[node])];
        foreach (AppliedLoad load in loads.Where(load => load.Type == LoadType.Torque))
        {
            (double x, double torque) = (load.From, load.Value);
            if (load.StandsForForces)
            {
                Add(diagram, load.From, load.To, torque);
            }
            else if (supports is not [var left, ..])
            {
                // On a foundation alone it is not known where the twist is held, so all of the beam takes all of it.
                Add(diagram, 0, mesh[mesh.Count], torque);
            }
            else if (x <= left)
            {
                Add(diagram, x, left, -torque);
            }
            else if (x >= supports[^1])
            {
                Add(diagram, supports[^1], x, torque);
            }
            else
            {
                double toLeft = torque * (supports[^1] - x) / (supports[^1] - left);
                Add(diagram, left, x, toLeft);
                Add(diagram, x, supports[^1], toLeft - torque);
            }
        }

        return diagram;
    }

    /// <summary>A soft spring under an overhang holds no twist, or it would take a torque off the overhang.</summary>
    private static IEnumerable<int> HoldingTwist(Scheme scheme)
    {
        bool IsOnOverhang(int node, Bay bay) => bay.LeftSupported ? node > bay.Range.First : node < bay.Range.End;

        Bay[] free = [.. scheme.RigidSpans.Where(bay => bay.IsOverhang && !BayLayout.IsPropped(scheme, bay))];
        return scheme.Structure.Connections
            .Where(connection => connection.IsSupport && !free.Any(bay => IsOnOverhang(connection.Node, bay)))
            .Select(connection => connection.Node);
    }

    private static void Add(Diagram diagram, double from, double to, double value)
    {
        (int first, int end) = diagram.Mesh.Between(from, to);
        for (int element = first; element < end; element++)
        {
            diagram.Pieces[element] += new Quintic(value);
        }
    }
}
