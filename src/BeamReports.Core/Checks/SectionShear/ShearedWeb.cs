using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.SectionShear;

/// <summary>The web of one concrete section under its design shear, and what it can carry.</summary>
internal sealed class ShearedWeb
{
    private readonly double concreteAlone;
    private readonly double leastIntensity;

    /// <param name="stirrups">Null where they are not known.</param>
    public ShearedWeb(AnalysedBeam beam, Stirrups? stirrups)
    {
        BeamWeb web = BeamWeb.Of(beam);
        ConcreteShear shear = web.ShearAt(default, Duration.Long);
        Shear = shear.Shear;
        concreteAlone = shear.Capacity;
        Width = web.Width(0);
        EffectiveDepth = web.LeastDepth(0);
        Stirrups = stirrups;
        Axial = web.AxialBetween(default, default, Duration.Long);
        Strut = web.Strut(default, Duration.Long);

        var strength = new ShearStrength<Real>(Width, EffectiveDepth, 0, web.Strengths(Duration.Long).Rbt);
        WidestSpacing = strength.WidestSpacing(Shear).Value;
        leastIntensity = strength.LeastIntensity.Value;
        if (Stirrups is { Legs: > 0 } given && given.Spacing <= WidestSpacing)
        {
            double intensity = web.Intensity(given);
            Intensity = CapacityWith(intensity) > concreteAlone ? intensity : 0;
        }
    }

    public AxialEffect Axial { get; }

    public double Shear { get; }

    public double Width { get; }

    public double EffectiveDepth { get; }

    /// <summary>Null where they are not known.</summary>
    public Stirrups? Stirrups { get; }

    public double Strut { get; }

    public double WidestSpacing { get; }

    /// <summary>qsw; 0 where the stirrups do not count.</summary>
    public double Intensity { get; }

    public bool HasWeakStirrups => Intensity > 0 && Intensity < leastIntensity;

    public double Capacity => Intensity == 0 ? concreteAlone : CapacityWith(Intensity);

    private double CapacityWith(double intensity)
    {
        double concrete = intensity < leastIntensity
            ? Axial.Factor * NormalSectionShear.ConcreteBesideWeakStirrups<Real>(intensity, EffectiveDepth).Value
            : concreteAlone;
        return concrete + NormalSectionShear.Stirrups<Real>(intensity, EffectiveDepth).Value;
    }
}
