using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Shear;

/// <summary>What torsion does to the inclined sections, by station.</summary>
/// <param name="Share">T/T0; 0 where the beam is not twisted.</param>
/// <param name="LongestProjection">Of a spatial section.</param>
internal sealed record SectionTwist(Func<Station, double> Share, Func<Station, double> LongestProjection);

/// <summary>Searches for the weakest inclined section of a beam under the design loads of one duration.</summary>
/// <param name="ifUnknown">The stirrups to take where the workbook gives none.</param>
internal sealed class InclinedSearch(AnalysedBeam beam, Duration duration, Stirrups ifUnknown)
{
    // In mm: the projection that stands for a vanishing one, and the step that takes a section past a change.
    private const double Hair = 1e-3;
    private const double NoShear = 1e-3;
    private const int MostStartsInABay = 120;

    // A maximum of a grid under this share of the worst so far cannot be refined into the worst.
    private const double WorthRefining = 0.85;

    // In units of h0, with every kink of Qb and Qsw among them.
    private static readonly double[] Projections = [0, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.3, 2.65, 3];

    private readonly Scheme scheme = beam.Scheme;
    private readonly Mesh mesh = beam.Scheme.Mesh;
    private readonly BeamWeb web = BeamWeb.Of(beam);
    private readonly ShearDemand demand = new(beam.Scheme, beam.Design(duration));
    private readonly InclinedStrength strength = new(beam, duration, ifUnknown);
    private InclinedSection weakest;

    /// <summary>With it only twisted sections are tried, each under the torque and the shear at its middle.</summary>
    public SectionTwist? Twist { get; init; }

    /// <summary>Whether some load or pressure acts upward, so that the shear may fall either way.</summary>
    private bool IsLifted => scheme.Structure.HasFoundation || !scheme.Loads.IsAllDownward;

    /// <summary>The weakest under all design loads and under the sustained ones.</summary>
    public static InclinedSection Weakest(AnalysedBeam beam, Stirrups ifUnknown) => AnalysedBeam.Durations
        .Select(duration => new InclinedSearch(beam, duration, ifUnknown).Run())
        .MaxBy(section => section.Utilization);

    public InclinedSection Run()
    {
        // Under downward loads a section of a uniform beam only gains by moving away from a support or a spring.
        bool isUniform = scheme.IsPrismatic && !IsLifted && !scheme.Loads.HasAxial && Twist is null;
        foreach (Bay bay in scheme.RigidSpans)
        {
            foreach (int sign in ConcreteSections.Signs)
            {
                if (isUniform)
                {
                    SearchFromSupports(bay, sign);
                    continue;
                }

                SearchAnywhere(bay, sign, sign);
                if (IsLifted)
                {
                    SearchAnywhere(bay, sign, -sign);
                }
            }
        }

        return weakest;
    }

    /// <summary>The weakest section that starts at one station under a shear of this sign.</summary>
    public InclinedSection From(Station start, int sign)
    {
        weakest = default;
        Bay bay = scheme.RigidSpans.First(candidate => start.Element < candidate.Range.End);
        Try(bay, start, sign, sign);
        if (IsLifted)
        {
            Try(bay, start, sign, -sign);
        }

        return weakest;
    }

    private void SearchFromSupports(Bay bay, int sign)
    {
        foreach (Bay part in scheme.Bays.Where(part => part.From >= bay.From && part.To <= bay.To))
        {
            Station start = sign > 0 ? new Station(part.Range.First, 0) : new Station(part.Range.End - 1, 1);
            Try(bay, start, sign, sign);
        }
    }

    private void SearchAnywhere(Bay bay, int sign, int direction)
    {
        double UtilizationFrom(double x) => Try(bay, mesh.Locate(x, leftSide: direction < 0), sign, direction);

        Summit.Of(Starts(bay, direction), UtilizationFrom, Floor);
    }

    private double Floor() => WorthRefining * weakest.Utilization;

    /// <summary>An even grid, the breakpoints, and the places from which a section just reaches a breakpoint.</summary>
    private double[] Starts(Bay bay, int direction)
    {
        double leastDepth = Enumerable.Range(0, scheme.Stretches.Count).Min(web.LeastDepth);
        int steps = (int)Math.Min(Math.Ceiling(2 * bay.Length / leastDepth), MostStartsInABay);
        List<double> starts = [.. Enumerable.Range(1, steps - 1).Select(i => bay.From + (bay.Length * i / steps))];
        foreach (int node in mesh.BreakNodes.Where(node => node >= bay.Range.First && node <= bay.Range.End))
        {
            double h0 = web.EffectiveDepth(mesh.Locate(mesh[node], leftSide: direction > 0));
            starts.Add(mesh[node]);
            foreach (double back in (ReadOnlySpan<double>)[h0, 2 * h0, 3 * h0, (3 * h0) - (2 * Hair)])
            {
                starts.Add(mesh[node] - (direction * back));
            }
        }

        bool HasRoom(double x) => x >= bay.From && x <= bay.To && Room(bay, x, direction) > Hair;
        return [.. starts.Where(HasRoom).Distinct().Order()];
    }

    private static double Room(Bay bay, double x, int direction) => direction > 0 ? bay.To - x : x - bay.From;

    /// <returns>The largest utilization from this start, or 0 if it cannot be the largest of all.</returns>
    private double Try(Bay bay, Station start, int sign, int direction)
    {
        double x = mesh.X(start);
        double h0 = web.EffectiveDepth(start);
        double longest = new ShearStrength<Real>(0, h0, 0, 0).LongestProjection.Value;
        longest = Math.Min(longest, Twist?.LongestProjection(start) ?? longest);
        double room = Math.Min(longest, Room(bay, x, direction));
        double startShear = demand.At(sign, start);
        bool isHarmless = Twist is null && startShear < Floor() * strength.Least;
        if (room < Hair || startShear < NoShear || isHarmless)
        {
            return 0;
        }

        var origin = new InclinedSection(start, start, sign, 0, duration) { StartShear = startShear };
        double UtilizationOver(double projection) => Consider(origin, direction, Math.Clamp(projection, Hair, room));

        // Q drops at a force and the stirrups change at a segment's end: try just short of each, and just past it.
        double highest = 0;
        foreach (int node in mesh.BreakNodes)
        {
            double distance = direction * (mesh[node] - x);
            if (distance > Hair && distance <= room)
            {
                highest = Math.Max(highest, Math.Max(UtilizationOver(distance), UtilizationOver(distance + Hair)));
            }

            if (Twist is not null && distance > Hair && 2 * distance <= room)
            {
                highest = Math.Max(highest, UtilizationOver(2 * distance));
            }
        }

        Span<double> grid = stackalloc double[Projections.Length];
        int count = 0;
        while (count < grid.Length && (count == 0 || grid[count - 1] < room))
        {
            grid[count] = Math.Min(Projections[count] * h0, room);
            count++;
        }

        return Math.Max(highest, Summit.Of(grid[..count], UtilizationOver, Floor));
    }

    private double Consider(in InclinedSection origin, int direction, double projection)
    {
        double x = mesh.X(origin.Start);
        Station end = mesh.Locate(x + (direction * projection), leftSide: direction > 0);
        Station shearAt = Twist is null ? end : mesh.Locate(x + (direction * projection / 2), leftSide: direction > 0);
        double shear = demand.Over(origin.Sign, origin.Start, shearAt);
        double taken = Twist?.Share(shearAt) ?? 0;

        // Only an upward load makes a section run against the sign of its shear.
        bool falls = shear < origin.StartShear - NoShear;
        if (shear <= 0 || (direction != origin.Sign && !falls) || (Twist is not null && taken == 0))
        {
            return 0;
        }

        InclinedSection section = strength.Complete(origin with
        {
            End = end,
            Projection = projection,
            Shear = Math.Min(shear, origin.StartShear),
            ShearAt = shearAt,
            Taken = taken,
        });
        if (Extreme.Exceeds(section.Utilization, weakest.Utilization))
        {
            weakest = section;
        }

        return section.Utilization;
    }
}
