using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Cracks;

/// <summary>A moment, positive where it puts a face in tension, and an axial force, positive in compression.</summary>
internal readonly record struct FaceForces(double Moment, double Axial);

/// <summary>When one face of a section cracks, and how wide.</summary>
internal sealed class CrackingFace
{
    /// <summary>The stress of bars that are not there. It is finite, so that a search still finds its peak.</summary>
    public const double NoBars = 1e30;

    private readonly ConcreteSections sections;
    private readonly Station at;
    private readonly int sign;
    private readonly double crackingMoment;
    private readonly double stressPerMoment;
    private readonly double spacing;
    private readonly double bondFactor;

    public CrackingFace(ConcreteSections sections, Station at, int sign)
    {
        this.sections = sections;
        this.at = at;
        this.sign = sign;
        BendingSection section = sections.At(at, sign);
        crackingMoment = section.CrackingMoment;
        if (section.HasTensionBars)
        {
            SectionTerms<Real> terms = section.Terms;
            Bars bars = Faces.BarsOf(sections.Scheme.StretchAt(at).Given, sign);
            Real area = CrackWidth.TensionArea(terms, CrackWidth.TensionDepth(terms, section.Centroid));
            spacing = CrackWidth.Spacing(area, terms.TensionBars.Area, CrackWidth.MeanDiameter<Real>(bars)).Value;
            stressPerMoment = section.BarStressPerMoment();
            bondFactor = CrackWidth.BondFactor(sections.Material.Rebar);
        }
    }

    /// <summary>M/Mcrc − 1 in plain bending. It is above zero where the face cracks.</summary>
    public double Overload(FaceForces forces) =>
        forces.Axial == 0 ? (forces.Moment / crackingMoment) - 1 : Under(forces).Overload(forces.Moment);

    /// <summary>σs in a crack; for a whole face its overload, so that a search climbs towards a crack.</summary>
    public double BarStress(FaceForces forces)
    {
        double overload = Overload(forces);
        if (overload <= 0)
        {
            return overload;
        }

        bool lacksBars = stressPerMoment == 0
            || (forces.Axial < 0 && Under(forces).InCrack(Duration.Short, forces.Moment, psi: 1) is null);
        return lacksBars ? NoBars * (1 + overload) : Stress(forces);
    }

    /// <summary>For a whole face it is the overload.</summary>
    public double Width(Duration duration, FaceForces total, FaceForces sustained)
    {
        double overload = Overload(total);
        if (overload <= 0)
        {
            return overload;
        }

        double sustainedShort = ShortTermWidth(sustained);
        double longTerm = CrackWidth.LongTermFactor * sustainedShort;
        return duration == Duration.Long
            ? longTerm
            : CrackWidth.ShortTermWidth<Real>(longTerm, ShortTermWidth(total), sustainedShort).Value;
    }

    private AxialSection Under(FaceForces forces) => sections.At(at, sign, forces.Axial);

    private double Stress(FaceForces forces) =>
        forces.Axial == 0 ? forces.Moment * stressPerMoment : Under(forces).BarStress(forces.Moment);

    private double ShortTermWidth(FaceForces forces)
    {
        double stress = Math.Max(0, Stress(forces));
        Real psi = forces.Axial == 0
            ? Stiffness.Psi<Real>(crackingMoment, forces.Moment)
            : Stiffness.PsiWithAxial<Real>(Under(forces).StressAtCracking, stress);
        double factors = bondFactor * CrackWidth.LoadingFactor(forces.Axial);
        return CrackWidth.Width(factors, psi, stress, RebarTable.ElasticModulus, spacing).Value;
    }
}
