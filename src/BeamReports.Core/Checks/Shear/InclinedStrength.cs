using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Shear;

/// <summary>Qb + Qsw of any inclined section of a beam, under the design loads of one duration.</summary>
internal sealed class InclinedStrength
{
    private readonly Scheme scheme;
    private readonly BeamWeb web;
    private readonly double rbt;
    private readonly (double Start, double End, double Intensity, double Spacing)[] zones;

    /// <param name="ifUnknown">The stirrups to take where the workbook gives none.</param>
    public InclinedStrength(AnalysedBeam beam, Duration duration, Stirrups ifUnknown)
    {
        scheme = beam.Scheme;
        web = BeamWeb.Of(beam);
        rbt = web.Strengths(duration).Rbt;
        zones = new (double, double, double, double)[scheme.Stretches.Count];
        foreach ((int i, Stretch stretch) in scheme.Stretches.Index())
        {
            Stirrups stirrups = stretch.Given.Stirrups ?? ifUnknown;
            double spacing = stirrups.Legs > 0 ? stirrups.Spacing : double.PositiveInfinity;
            zones[i] = (stretch.Start, stretch.End, web.Intensity(stirrups), spacing);
        }

        double leastDepth = Enumerable.Range(0, zones.Length).Min(web.LeastDepth);
        double leastWidth = Enumerable.Range(0, zones.Length).Min(web.Width);
        double factor = web.AxialBetween(default, new Station(scheme.Mesh.Count - 1, 1), duration).Factor;
        Least = factor * NormalSectionShear.Concrete<Real>(rbt, leastWidth, leastDepth).Value;
    }

    /// <summary>No section of the beam is weaker than this.</summary>
    public double Least { get; }

    /// <summary>Gives a section, whose place and shear are set, its sizes, its stirrups and its capacity.</summary>
    public InclinedSection Complete(in InclinedSection section)
    {
        int first = scheme.StretchIndex(Math.Min(section.Start.Element, section.End.Element));
        int last = scheme.StretchIndex(Math.Max(section.Start.Element, section.End.Element));
        double width = double.MaxValue;
        double spacing = 0;
        for (int i = first; i <= last; i++)
        {
            width = Math.Min(width, web.Width(i));
            spacing = Math.Max(spacing, zones[i].Spacing);
        }

        double h0 = Math.Min(web.EffectiveDepth(section.Start), web.EffectiveDepth(section.End));
        for (int i = first + 1; i < last; i++)
        {
            h0 = Math.Min(h0, web.LeastDepth(i));
        }

        var strength = new ShearStrength<Real>(width, h0, 0, rbt);
        double intensity = first == last ? zones[first].Intensity : MeanIntensity(section, strength, first, last);
        (StirrupRole role, double capacity) = Capacity(section, strength, intensity, spacing);
        return section with
        {
            Web = width,
            EffectiveDepth = h0,
            Intensity = intensity,
            Spacing = spacing,
            Role = role,
            Capacity = capacity,
        };
    }

    private (StirrupRole Role, double Capacity) Capacity(
        in InclinedSection section, in ShearStrength<Real> strength, double intensity, double spacing)
    {
        double c = section.Projection;
        double factor = web.AxialBetween(section.Start, section.End, section.Duration).Factor;
        double concrete = factor * strength.Concrete(c).Value;
        if (double.IsInfinity(spacing))
        {
            return (StirrupRole.Absent, concrete);
        }

        if (spacing > strength.WidestSpacing(section.StartShear).Value)
        {
            return (StirrupRole.TooFarApart, concrete);
        }

        double stirrups = strength.Stirrups(intensity, c).Value;
        if (intensity >= strength.LeastIntensity.Value)
        {
            return (StirrupRole.Full, concrete + stirrups);
        }

        double reduced = (factor * strength.ConcreteBesideWeakStirrups(intensity, c).Value) + stirrups;
        return reduced > concrete ? (StirrupRole.Weak, reduced) : (StirrupRole.TooWeak, concrete);
    }

    private double MeanIntensity(in InclinedSection section, in ShearStrength<Real> strength, int first, int last)
    {
        double end = scheme.Mesh.X(section.End);
        double length = Math.Min(section.Projection, strength.LongestCrossing.Value);
        double from = section.End.Element > section.Start.Element ? end - length : end;
        double force = 0;
        for (int i = first; i <= last; i++)
        {
            double crossed = Math.Min(zones[i].End, from + length) - Math.Max(zones[i].Start, from);
            force += Math.Max(crossed, 0) * zones[i].Intensity;
        }

        return force / length;
    }
}
