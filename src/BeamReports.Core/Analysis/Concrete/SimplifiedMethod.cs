using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The methods simplified and psi=1: one stiffness for each stretch over which the elastic moment keeps its sign.</summary>
internal sealed class SimplifiedMethod(ConcreteSections sections, LinearAnalysis elastic)
{
    private readonly bool psiIsOne = sections.Scheme.Beam.Method == DeflectionMethod.PsiOne;
    private readonly Diagram zero = new(sections.Scheme.Mesh);

    /// <summary>The compliance of the long-term state that was solved last.</summary>
    public Compliance LongTermCompliance { get; } = new(sections.Scheme.Mesh);

    public ConcreteCase Solve(LoadGroup[] placement, Loading total, Loading sustained)
    {
        Diagram totalMoment = elastic.Solver.Solve(total, elastic.Compliance).Moment;
        Diagram sustainedMoment = elastic.Solver.Solve(sustained, elastic.Compliance).Moment;
        List<Zone> bySign = Zoning.Frozen(Zoning.Fill([], totalMoment, zero, zero));
        List<Zone> zones = [];
        List<KeySection> keys = [];
        for (int first = 0, end; first < bySign.Count; first = end)
        {
            int sign = bySign[first].Tag;
            end = bySign.FindIndex(first, zone => zone.Tag != sign) is >= 0 and int next ? next : bySign.Count;
            List<Zone> stretch = bySign[first..end];
            zones.AddRange(stretch.Select(zone => zone with { Tag = keys.Count }));
            keys.Add(MostLoaded(stretch, ConcreteSections.SignOf(sign), totalMoment, sustainedMoment));
        }

        SectionLaw[] laws = [.. LoadStates.All.Select(state => Law([.. keys.Select(key => StiffnessOf(key, state))]))];
        Solution SolveState(LoadState state)
        {
            LongTermCompliance.Linearize(zero, zones, laws[(int)state]);
            return elastic.Solver.Solve(state == LoadState.TotalShort ? total : sustained, LongTermCompliance);
        }

        List<Zone> cracks = zones.ConvertAll(zone => zone with { Tag = keys[zone.Tag].Cracked ? keys[zone.Tag].Sign : 0 });
        return new ConcreteCase(placement, [.. LoadStates.All.Select(SolveState)], zones, laws, cracks, keys);
    }

    private static SectionLaw Law(double[] stiffness) => (_, tag, moment) => Flexure.Linear(moment, stiffness[tag]);

    /// <summary>The ends of the zones and the crests of the moment within them.</summary>
    private static List<Station> Candidates(List<Zone> stretch, Diagram moment)
    {
        List<Station> stations = [];
        Span<double> crests = stackalloc double[Quintic.MostRoots];
        foreach (Zone zone in stretch)
        {
            stations.Add(new Station(zone.Element, zone.From + (1e-12 * (zone.To - zone.From))));
            foreach (double t in crests[..moment.Pieces[zone.Element].Derivative.Roots(crests)])
            {
                if (t > zone.From && t < zone.To)
                {
                    stations.Add(new Station(zone.Element, t));
                }
            }

            stations.Add(new Station(zone.Element, zone.To));
        }

        return stations;
    }

    /// <summary>In a prismatic stretch, the section of the largest moment. Where the section varies, the least stiff one.</summary>
    private KeySection MostLoaded(List<Zone> stretch, int sign, Diagram total, Diagram sustained)
    {
        KeySection Key(Station at, double sustainedMoment)
        {
            BendingSection section = sections.At(at, sign);
            bool cracked = section.HasTensionBars && sign * total[at] > section.CrackingMoment;
            return new KeySection(at, sign, cracked, [sign * total[at], sustainedMoment, sustainedMoment]);
        }

        Station worst = Candidates(stretch, total).MinBy(at => (StiffnessOf(Key(at, 0), LoadState.TotalShort), -sign * total[at]));

        // The sustained loads may peak elsewhere; where the section is the same, their peak sets ψs.
        Scheme scheme = sections.Scheme;
        IEnumerable<Station> alike = scheme.StretchAt(worst).IsTapered
            ? []
            : Candidates(stretch, sustained).Where(at => scheme.StretchIndex(at.Element) == scheme.StretchIndex(worst.Element));
        return Key(worst, alike.Append(worst).Max(at => sign * sustained[at]));
    }

    private double StiffnessOf(KeySection key, LoadState state)
    {
        BendingSection section = sections.At(key.At, key.Sign);
        return key.IsCrackedIn(state, psiIsOne)
            ? section.Cracked(state.Duration(), psiIsOne ? 1 : section.Psi(key.Moments[(int)state]))
            : section.Uncracked(state.Duration());
    }
}
