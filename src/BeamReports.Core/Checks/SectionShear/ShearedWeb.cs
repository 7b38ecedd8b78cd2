using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.SectionShear;

/// <summary>The web of one concrete section under its design shear, and what it can carry.</summary>
internal sealed class ShearedWeb
{
    private readonly double concreteAlone;
    private readonly double leastIntensity;

    public ShearedWeb(AnalysedBeam beam)
    {
        LocalSection section = beam.Scheme.SectionAt(default);
        var strengths = new DesignStrengths(beam.Sections.Material, Duration.Long);
        Shear = Math.Abs(beam.Design().Shear.Largest().Value);
        Width = section.Outline.Web;
        EffectiveDepth = section.Outline.Height - Offset(section, Math.Sign(beam.Beam.Trial!.Row!.Moment ?? 0));
        Stirrups = section.Given.Stirrups;

        var strength = new ShearStrength<Real>(Width, EffectiveDepth, strengths.Rb, strengths.Rbt);
        Strut = strength.Strut.Value;
        WidestSpacing = strength.WidestSpacing(Shear).Value;
        leastIntensity = strength.LeastIntensity.Value;
        concreteAlone = NormalSectionShear.Concrete<Real>(strengths.Rbt, Width, EffectiveDepth).Value;
        if (Stirrups is { Legs: > 0 } given && given.Spacing <= WidestSpacing)
        {
            double rsw = (beam.Beam.StirrupRebar ?? RebarTable.DefaultForStirrups).Rsw ?? 0;
            double intensity = ShearStrength<Real>.Intensity(rsw, given.Area, given.Spacing).Value;
            Intensity = CapacityWith(intensity) > concreteAlone ? intensity : 0;
        }
    }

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

    /// <summary>A qsw that counts in full and carries the shear.</summary>
    public double NeededIntensity => Math.Max(leastIntensity, (Shear - concreteAlone) / EffectiveDepth);

    /// <summary>Of the bars in tension; with no moment or no such bars, the larger; with none, a tenth of h.</summary>
    private static double Offset(LocalSection section, int sign)
    {
        double OfFace(int face) => Faces.BarsOf(section.Given, face).Area == 0
            ? 0
            : (face > 0 ? section.Given.BottomBarOffset : section.Given.TopBarOffset) ?? 0;
        double offset = sign != 0 && OfFace(sign) > 0 ? OfFace(sign) : Math.Max(OfFace(1), OfFace(-1));
        return offset > 0 ? offset : 0.1 * section.Outline.Height;
    }

    private double CapacityWith(double intensity)
    {
        double concrete = intensity < leastIntensity
            ? NormalSectionShear.ConcreteBesideWeakStirrups<Real>(intensity, EffectiveDepth).Value
            : concreteAlone;
        return concrete + NormalSectionShear.Stirrups<Real>(intensity, EffectiveDepth).Value;
    }
}
