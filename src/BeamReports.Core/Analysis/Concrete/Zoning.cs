using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>Cuts a beam where its moment passes a threshold.</summary>
internal static class Zoning
{
    /// <summary>Tags zones +1 where M is over the sagging threshold, and −1 where −M is over the other.</summary>
    public static List<Zone> Fill(List<Zone> zones, Diagram moment, Diagram sagging, Diagram hogging)
    {
        zones.Clear();
        Span<double> cuts = stackalloc double[(2 * Quintic.MostRoots) + 1];
        for (int e = 0; e < moment.Mesh.Count; e++)
        {
            Quintic over = moment.Pieces[e] - sagging.Pieces[e];
            Quintic under = moment.Pieces[e] + hogging.Pieces[e];
            int count = over.Roots(cuts);
            count += under.Roots(cuts[count..]);
            cuts[count++] = 1;
            cuts[..count].Sort();
            double from = 0;
            foreach (double to in cuts[..count])
            {
                if (to > from)
                {
                    double middle = (from + to) / 2;
                    int tag = over.At(middle) > 0 ? 1 : under.At(middle) < 0 ? -1 : 0;
                    double slope = from > 0 ? (tag + zones[^1].Tag > 0 ? over : under).Derivative.At(from) : 0;
                    zones.Add(new Zone(e, from, to, tag, slope));
                    from = to;
                }
            }
        }

        return zones;
    }

    /// <summary>The same zones with their fronts held where they are.</summary>
    public static List<Zone> Frozen(List<Zone> zones) => zones.ConvertAll(zone => zone with { FrontSlope = 0 });

    public static int TagAt(List<Zone> zones, Station at)
    {
        // There is at least one zone for each element, so none of this element's stands before its index.
        int index = at.Element;
        while (zones[index].Element < at.Element || zones[index].To < at.T)
        {
            index++;
        }

        return zones[index].Tag;
    }
}
