using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Analysis;

/// <summary>Turns a beam's ends, inner supports and joints into the solver's connections.</summary>
internal static class Supports
{
    public static Connection[] Of(Beam beam, double[] spanEdges, Mesh mesh)
    {
        var byNode = new SortedDictionary<int, Connection>();

        // Given forces are not redistributed, so only a cantilever's root is held against turning.
        bool isCantilever = beam.LeftEnd == EndCondition.Free || beam.RightEnd == EndCondition.Free;
        double fixity = beam.IsGivenByForces && !isCantilever ? 0 : Connection.Rigid;
        for (int i = 0; i < spanEdges.Length; i++)
        {
            EndCondition kind = i == 0 ? beam.LeftEnd : i == spanEdges.Length - 1 ? beam.RightEnd : EndCondition.Pinned;
            int node = mesh.NearestNode(spanEdges[i]);
            if (kind != EndCondition.Free)
            {
                double turning = kind == EndCondition.Fixed ? fixity : 0;
                byNode[node] = new Connection(node) { Spring = Connection.Rigid, RotationalSpring = turning };
            }
        }

        foreach (Joint joint in beam.Joints)
        {
            int node = mesh.NearestNode(joint.X);
            Connection before = byNode.GetValueOrDefault(node) ?? new Connection(node);
            byNode[node] = joint.Type switch
            {
                JointType.Hinge => before with { Hinge = joint.Value },
                JointType.Spring => before with { Spring = joint.Value },
                JointType.RotationalSpring => before with { RotationalSpring = before.RotationalSpring + joint.Value },
                _ => before with { Settlement = joint.Value },
            };
        }

        return [.. byNode.Values];
    }

    /// <summary>Blames a hinge of the loose part if the beam would stand without hinges, or else a free end.</summary>
    public static void RefuseMechanism(Beam beam, Structure structure)
    {
        if (Stability.LoosePart(structure) is not { } loose)
        {
            return;
        }

        Connection[] unhinged = [.. structure.Connections.Select(c => c with { Hinge = Connection.Rigid })];
        if (Stability.LoosePart(structure with { Connections = unhinged }) is not null)
        {
            Field freeEnd = beam.RightEnd == EndCondition.Free ? Field.RightEnd : Field.LeftEnd;
            Text unsupported = new(
                "The beam is a mechanism: it needs two supports, a fixed end or a foundation. "
                    + "A cantilever's other end is 'fixed'.",
                "Балка геометрически изменяема: нужны две опоры, заделка или упругое основание. "
                    + "У консоли второй конец — «заделка».");
            throw new CalculationException(Problem.Error(beam.Origin, freeEnd, unsupported));
        }

        (double from, double to) = (structure.Mesh[loose.First], structure.Mesh[loose.End]);
        bool IsInLoosePart(Joint joint) => joint.X >= from - Beam.SamePoint && joint.X <= to + Beam.SamePoint;
        Joint hinge = beam.Joints.Last(joint => joint is { Type: JointType.Hinge, Value: 0 } && IsInLoosePart(joint));
        (Text start, Text end) = (Unit.M.Show(from), Unit.M.Show(to));
        Text fault = Text.Of(
            $"The hinges make a mechanism: the part from x = {start} to {end} can move without bending.",
            $"Шарниры делают балку геометрически изменяемой: часть от x = {start} до {end} смещается без изгиба.");
        Text advice = new(
            "Remove a hinge, give it a stiffness, or add a support.",
            "Уберите шарнир, задайте его жёсткость или добавьте опору.");
        throw new CalculationException(Problem.Error(hinge.Origin, Field.X, Text.Join(" ", [fault, advice])));
    }
}
