using BeamReports.Core.Analysis;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Shear;

/// <summary>An inclined section from <paramref name="Start"/>, where the shear is larger, to <paramref name="End"/>.</summary>
/// <param name="Intensity">The qsw that counts over it.</param>
/// <param name="StirrupsUnknown">It crosses a stretch whose Stirrups cell is empty.</param>
internal readonly record struct InclinedSection(
    Station Start, Station End, double Projection, double StartShear, double Shear, double Web, double EffectiveDepth,
    double Intensity, double Capacity, bool StirrupsUnknown, Duration Duration)
{
    public double Utilization => Capacity > 0 ? Shear / Capacity : 0;
}

/// <summary>Searches the inclined sections of a beam, under the design loads of one duration, for the weakest.</summary>
/// <param name="effectiveDepth">h0 at a station.</param>
internal sealed class InclinedSections(Scheme scheme, Envelope shear, DesignStrengths strengths, Func<Station, double> effectiveDepth)
{
    // Projections in units of h0, with every kink of Qb and Qsw among them. The first stands for a vanishing one.
    private static readonly double[] Projections = [1e-6, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3];

    private readonly double rsw = (scheme.Beam.StirrupRebar ?? RebarTable.DefaultForStirrups).Rsw ?? 0;

    /// <summary>The weakest section whose stirrups are known.</summary>
    public InclinedSection Known { get; private set; }

    /// <summary>The weakest of the others, with no stirrups counted where they are unknown.</summary>
    public InclinedSection Unknown { get; private set; }

    public InclinedSections Search()
    {
        Mesh mesh = scheme.Mesh;

        // Under downward loads on a uniform beam the shear is largest at a breakpoint, and the weakest section starts there.
        bool anywhere = !scheme.IsPrismatic || scheme.Structure.HasFoundation || !scheme.Loads.IsAllDownward;
        foreach (int node in anywhere ? Enumerable.Range(0, mesh.Count + 1) : mesh.BreakNodes)
        {
            if (node < mesh.Count)
            {
                SearchFrom(new Station(node, 0), 1);
            }

            if (node > 0)
            {
                SearchFrom(new Station(node - 1, 1), -1);
            }
        }

        return this;
    }

    /// <summary>Whether these stirrups count under this shear.</summary>
    public static bool Counts(in ShearStrength<Real> strength, double intensity, double spacing, double shear) =>
        intensity >= strength.LeastIntensity.Value && spacing <= strength.WidestSpacing(shear).Value;

    /// <summary>A section runs the way that the moment grows: to the right under a positive shear.</summary>
    private void SearchFrom(Station start, int direction)
    {
        Mesh mesh = scheme.Mesh;
        if (direction * shear.At(direction, start) <= 0)
        {
            return;
        }

        (double x, double h0) = (mesh.X(start), effectiveDepth(start));
        double room = Math.Min(3 * h0, direction > 0 ? mesh[mesh.Count] - x : x);
        double Try(double projection) => Consider(start, direction, Math.Min(projection, room));

        (int best, double highest) = (0, double.NegativeInfinity);
        for (int i = 0; i < Projections.Length; i++)
        {
            double utilization = Try(Projections[i] * h0);
            (best, highest) = utilization > highest ? (i, utilization) : (best, highest);
        }

        // The shear drops at a force, so a section that ends just short of a breakpoint can be the weakest.
        foreach (int node in mesh.BreakNodes)
        {
            if (direction * (mesh[node] - x) is > Beam.SamePoint and var distance && distance <= room)
            {
                Try(distance);
            }
        }

        if (highest > 0.9 * Math.Min(Known.Utilization > 0 ? Known.Utilization : double.MaxValue, Unknown.Utilization > 0 ? Unknown.Utilization : double.MaxValue))
        {
            Climb(Projections[Math.Max(best - 1, 0)] * h0, Projections[best] * h0, Try);
            Climb(Projections[best] * h0, Projections[Math.Min(best + 1, Projections.Length - 1)] * h0, Try);
        }
    }

    private static void Climb(double from, double to, Func<double, double> utilization)
    {
        if (Quintic.Crest(utilization(from), utilization((from + to) / 2), utilization(to)) is { } crest)
        {
            utilization(from + (crest * (to - from)));
        }
    }

    private double Consider(Station start, int direction, double projection)
    {
        double x = scheme.Mesh.X(start);
        Station end = scheme.Mesh.Locate(x + (direction * projection), leftSide: direction > 0);
        (double startShear, double endShear) = (direction * shear.At(direction, start), direction * shear.At(direction, end));
        if (endShear <= 0)
        {
            return 0;
        }

        (int first, int last) = (scheme.StretchIndex(Math.Min(start.Element, end.Element)), scheme.StretchIndex(Math.Max(start.Element, end.Element)));
        (double web, bool unknown) = (double.MaxValue, false);
        for (int i = first; i <= last; i++)
        {
            Stretch stretch = scheme.Stretches[i];
            (web, unknown) = (Math.Min(web, stretch.OutlineAt(stretch.Start).Web), unknown || stretch.Given.Stirrups is null);
        }

        double h0 = Math.Min(effectiveDepth(start), effectiveDepth(end));
        var strength = new ShearStrength<Real>(web, h0, strengths.Rb, strengths.Rbt);

        // Only 2·h0 of a longer section crosses stirrups; where they vary, the poorer end of it is taken.
        (double left, double crossed, double larger) = (Math.Min(x, x + (direction * projection)), Math.Min(projection, 2 * h0), Math.Max(startShear, endShear));
        double intensity = Math.Min(Intensity(strength, first, last, left, crossed, larger), Intensity(strength, first, last, left + projection - crossed, crossed, larger));
        var section = new InclinedSection(
            start, end, projection, larger, Math.Min(startShear, endShear), web, h0, intensity,
            (strength.Concrete(projection) + strength.Stirrups(intensity, projection)).Value, unknown, strengths.Duration);
        if (Extreme.Exceeds(section.Utilization, (unknown ? Unknown : Known).Utilization))
        {
            (Known, Unknown) = unknown ? (Known, section) : (section, Unknown);
        }

        return section.Utilization;
    }

    /// <summary>The mean qsw of the stirrups that count over a length.</summary>
    private double Intensity(in ShearStrength<Real> strength, int first, int last, double from, double length, double largestShear)
    {
        double sum = 0;
        for (int i = first; i <= last; i++)
        {
            Stretch stretch = scheme.Stretches[i];
            if (stretch.Given.Stirrups is { Legs: > 0 } stirrups)
            {
                double intensity = ShearStrength<Real>.Intensity(rsw, stirrups.Area, stirrups.Spacing).Value;
                double share = first == last ? 1 : Math.Max(0, Math.Min(stretch.End, from + length) - Math.Max(stretch.Start, from)) / length;
                sum += Counts(strength, intensity, stirrups.Spacing, largestShear) ? share * intensity : 0;
            }
        }

        return sum;
    }
}
