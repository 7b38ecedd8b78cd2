namespace BeamReports.Core.Mechanics.Beams;

/// <summary>Finds mechanisms by counting restraints, which no stiffness however large or small can confuse.</summary>
internal static class Stability
{
    /// <summary>
    /// The first run of rigid pieces, between ideal hinges, that can move without bending; null if there is none.
    /// </summary>
    public static ElementRange? LoosePart(Structure structure)
    {
        int[] edges = [0, .. structure.Connections.Where(c => c.Hinge == 0).Select(c => c.Node), structure.Mesh.Count];
        var held = new bool[edges.Length - 1];
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int piece = 0; piece < held.Length; piece++)
            {
                bool leftHeld = piece > 0 && held[piece - 1];
                bool rightHeld = piece + 1 < held.Length && held[piece + 1];
                if (!held[piece] && IsHeld(structure, edges[piece], edges[piece + 1], leftHeld, rightHeld))
                {
                    held[piece] = changed = true;
                }
            }
        }

        int first = Array.IndexOf(held, false);
        if (first < 0)
        {
            return null;
        }

        int end = Array.IndexOf(held, true, first);
        return new ElementRange(edges[first], edges[end < 0 ? held.Length : end]);
    }

    private static bool IsHeld(Structure structure, int from, int to, bool leftHeld, bool rightHeld)
    {
        Connection[] own = [.. structure.Connections.Where(c => c.Node >= from && c.Node <= to)];
        bool IsAtHeldEnd(Connection c) => (leftHeld && c.Node == from) || (rightHeld && c.Node == to);
        int heldEnds = (leftHeld ? 1 : 0) + (rightHeld ? 1 : 0);
        int points = heldEnds + own.Count(c => c.IsSupport && !IsAtHeldEnd(c));
        return points >= 2
            || (points == 1 && own.Any(c => c.RotationalSpring > 0))
            || structure.Foundation.AsSpan(from, to - from).ContainsAnyExcept(0);
    }
}
