using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The methods simplified and psi=1: one stiffness for each length with one sign of moment.</summary>
internal sealed class SimplifiedMethod(ConcreteSections sections, LinearAnalysis elastic)
{
    private readonly bool psiIsOne = sections.Scheme.Beam.Method == DeflectionMethod.PsiOne;
    private readonly Diagram zero = new(sections.Scheme.Mesh);

    /// <summary>The compliance of the long-term state that was solved last.</summary>
    public Compliance LongTermCompliance { get; } = new(sections.Scheme.Mesh);

    public ConcreteCase Solve(ServiceLoads loads)
    {
        Diagram totalMoment = elastic.Solver.Solve(loads[LoadState.TotalShort], elastic.Compliance).Moment;
        Diagram sustainedMoment = elastic.Solver.Solve(loads[LoadState.SustainedLong], elastic.Compliance).Moment;
        List<Zone> bySign = Zoning.Frozen(Zoning.Fill([], totalMoment, zero, zero));
        List<Zone> zones = [];
        List<KeySection> keys = [];
        for (int first = 0, end; first < bySign.Count; first = end)
        {
            int sign = bySign[first].Tag;
            end = bySign.FindIndex(first, zone => zone.Tag != sign) is >= 0 and int next ? next : bySign.Count;
            List<Zone> stretch = bySign[first..end];
            zones.AddRange(stretch.Select(zone => zone with { Tag = keys.Count }));
            keys.Add(MostLoaded(stretch, ConcreteSections.SignOf(sign), totalMoment, sustainedMoment, loads));
        }

        Bend[][] unloaded = [.. LoadStates.All.Select(state => keys.Select(key => Unloaded(key, state)).ToArray())];
        Bend Law(LoadState state, Station at, int tag, double moment)
        {
            Bend bend = unloaded[(int)state][tag];
            return bend with { Moment = moment + (keys[tag].Sign * bend.Moment) };
        }

        Solution SolveState(LoadState state)
        {
            Flexure Linear(Station at, int tag, double moment)
            {
                Bend bend = Law(state, at, tag, moment);
                return Flexure.Linear(bend.Moment, bend.Stiffness);
            }

            LongTermCompliance.Linearize(zero, zones, Linear);
            return elastic.Solver.Solve(loads[state], LongTermCompliance);
        }

        int CrackSign(KeySection key) => key.Cracked ? key.Sign : 0;
        List<Zone> cracks = zones.ConvertAll(zone => zone with { Tag = CrackSign(keys[zone.Tag]) });
        return new(loads, [.. LoadStates.All.Select(SolveState)], zones, Law, cracks) { Representatives = keys };
    }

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

    /// <summary>The section of the largest moment; where the section or N varies, the least stiff.</summary>
    private KeySection MostLoaded(List<Zone> stretch, int sign, Diagram total, Diagram sustained, ServiceLoads loads)
    {
        KeySection Key(Station at, double sustainedMoment)
        {
            BendingSection section = sections.At(at, sign);
            double moment = sign * total[at];
            double axial = loads.Axial(LoadState.TotalShort, at);
            bool cracks = axial == 0
                ? moment > section.CrackingMoment
                : section.IsCrackedThroughBy(axial) || moment > section.CrackingUnder(axial);
            double[] moments = [moment, sustainedMoment, sustainedMoment];
            return new KeySection(at, sign, cracks && section.HasTensionBars, moments, loads.Axials(at));
        }

        Scheme scheme = sections.Scheme;
        (int, double, double) Kind(Station at) => (
            scheme.StretchIndex(at.Element),
            scheme.StretchAt(at).IsTapered ? scheme.Mesh.X(at) : 0,
            loads.Axial(LoadState.TotalShort, at));
        IEnumerable<Station> candidates = Candidates(stretch, total);
        if (loads.HasAxial)
        {
            candidates = candidates.GroupBy(Kind).Select(same => same.MaxBy(at => sign * total[at]));
        }

        double Stiffness(Station at) => Unloaded(Key(at, 0), LoadState.TotalShort).Stiffness;
        Station worst = candidates.MinBy(at => (Stiffness(at), -sign * total[at]));

        // The sustained loads may peak elsewhere; where the section is the same, their peak sets ψs.
        IEnumerable<Station> alike = scheme.StretchAt(worst).IsTapered
            ? []
            : Candidates(stretch, sustained).Where(at => Kind(at) == Kind(worst));
        return Key(worst, alike.Append(worst).Max(at => sign * sustained[at]));
    }

    /// <summary>The straight law that stands for a key section: its D, and what N adds to every moment.</summary>
    private Bend Unloaded(KeySection key, LoadState state)
    {
        BendingSection section = sections.At(key.At, key.Sign);
        double moment = key.Moments[(int)state];
        double axial = key.Axials[(int)state];
        Duration duration = state.Duration();
        if (axial != 0)
        {
            return WithAxial(key, duration, moment, axial);
        }

        return key.IsCrackedIn(state, psiIsOne)
            ? new(0, section.Cracked(duration, psiIsOne ? 1 : section.Psi(moment)))
            : new(0, section.Uncracked(duration));
    }

    /// <summary>The line passes the key section's curvature, and that of the whole section under N alone.</summary>
    private Bend WithAxial(KeySection key, Duration duration, double moment, double axial)
    {
        AxialSection section = sections.At(key.At, key.Sign, axial);
        Bend whole = section.Uncracked(duration, 0);
        if (!key.Cracked)
        {
            return whole;
        }

        Bend bend = section.Cracked(duration, moment, psiIsOne ? 1 : section.Psi(moment));
        double rise = bend.Curvature - whole.Curvature;

        // Within the core the moment is too small to draw a line by, and the section keeps its own.
        double core = sections.At(key.At, key.Sign).Terms.Height.Value / 6;
        return moment > Math.Abs(axial) * core && rise > 0
            ? new(whole.Curvature * moment / rise, moment / rise)
            : bend with { Moment = bend.Moment - moment };
    }
}
