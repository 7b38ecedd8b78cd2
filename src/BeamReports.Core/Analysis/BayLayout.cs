using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>Cuts a beam into bays twice: at every support, and at the rigid ones alone.</summary>
internal static class BayLayout
{
    // A spring this many times stiffer than the overhang that it is under makes a span of it.
    private const double PropStiffness = 100;

    /// <summary>A spring is a support wherever it is typed.</summary>
    public static List<Bay> AtEverySupport(Scheme scheme) => Cut(scheme, SupportNodes(scheme.Structure));

    /// <summary>Where the rigid supports alone would not hold the beam, the outermost supports serve too.</summary>
    public static List<Bay> AtRigidSupports(Scheme scheme)
    {
        static Connection WithoutSpring(Connection c) => c.Spring == Connection.Rigid ? c : c with { Spring = 0 };

        Connection[] withoutSprings = [.. scheme.Structure.Connections.Select(WithoutSpring)];
        Structure rigid = scheme.Structure with { Connections = withoutSprings };
        List<int> nodes = SupportNodes(rigid);
        bool holds = nodes.Count > 0 && Stability.LoosePart(rigid) is null;
        if (!holds && SupportNodes(scheme.Structure) is [var first, ..] all)
        {
            nodes.AddRange([first, all[^1]]);
        }

        Bay Marked(Bay bay) => scheme.Bays.Contains(bay) ? bay : bay with { IsOverSprings = true };
        return Cut(scheme, nodes).ConvertAll(Marked);
    }

    /// <summary>The overhangs, on each of which a permanent load takes its factor by itself.</summary>
    public static List<Bay> Overhangs(Scheme scheme)
    {
        IEnumerable<Bay> unpropped = scheme.RigidSpans.Where(bay => bay.IsOverSprings && !IsPropped(scheme, bay));
        return [.. scheme.Bays.Concat(unpropped).Where(bay => bay.IsOverhang && bay.Range != scheme.Mesh.All)];
    }

    private static List<int> SupportNodes(Structure structure) =>
        [.. structure.Connections.Where(connection => connection.IsSupport).Select(connection => connection.Node)];

    private static Station Root(Bay overhang) =>
        overhang.LeftSupported ? new Station(overhang.Range.First, 0) : new Station(overhang.Range.End - 1, 1);

    private static List<Bay> Cut(Scheme scheme, List<int> supportNodes)
    {
        List<Bay> bays = Bay.Between(scheme.Mesh, scheme.SpanEdges, supportNodes);
        bool IsShort(Bay bay) => bay.Length <= scheme.SectionAt(Root(bay)).Outline.Height + Beam.SamePoint;

        // A stub sticks out of a longer beam. A beam that is all overhangs has none.
        bool hasBody = bays.Exists(bay => !bay.IsOverhang || !IsShort(bay));
        return bays.ConvertAll(bay => bay with { IsStub = hasBody && bay.IsOverhang && IsShort(bay) });
    }

    /// <summary>Whether a spring under an overhang is stiff enough to make a span of it.</summary>
    public static bool IsPropped(Scheme scheme, Bay bay)
    {
        double root = scheme.Mesh.X(Root(bay));
        double stiffness = scheme.ElasticStiffness(scheme.SectionAt(Root(bay)));
        bool Props(Connection spring)
        {
            double reach = Math.Abs(scheme.Mesh[spring.Node] - root);
            return reach > 0 && spring.Spring * Math.Pow(reach, 3) > PropStiffness * 3 * stiffness;
        }

        return scheme.Structure.Connections.Any(c => c.Node >= bay.Range.First && c.Node <= bay.Range.End && Props(c));
    }
}
