using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The transformed section in a crack, with depths from the compressed face.</summary>
/// <param name="Moment">About its centroid.</param>
internal readonly record struct OpenCrack(double Depth, double Area, double Centroid, double Inertia, double Moment);

/// <summary>A concrete section under an axial force, by the formulas of SP 63.</summary>
/// <param name="axial">Positive in compression.</param>
internal sealed class AxialSection(BendingSection section, ConcreteMaterial material, double axial) : IAxialSection
{
    private const double Es = RebarTable.ElasticModulus;
    private const double Nudge = 1e-5;

    private readonly SectionTerms<Real> terms = section.Terms;
    private readonly double axisDepth = section.AxisDepth;
    private readonly double?[] uncrackedShifts = new double?[2];
    private double? stressAtCracking;

    public double CrackingMoment { get; } = section.CrackingUnder(axial);

    public bool IsCrackedThrough { get; } = section.IsCrackedThroughBy(axial);

    /// <summary>σs,crc: the stress in the bars just after cracking.</summary>
    public double StressAtCracking => stressAtCracking ??= Math.Max(0, IsCrackedThrough
        ? new AxialSection(section, material, -section.CrackingForce).BarStress(0)
        : BarStress(CrackingMoment));

    /// <summary>Above zero where the face cracks, as a share of the cracking moment in plain bending.</summary>
    public double Overload(double moment)
    {
        double aboutOtherBars = moment - (axial * (axisDepth - terms.CompressedBars.Offset.Value));
        return (IsCrackedThrough ? aboutOtherBars : moment - CrackingMoment) / section.CrackingMoment;
    }

    /// <summary>σs in a crack, always with the short-term εb1,red.</summary>
    public double BarStress(double moment)
    {
        if (InCrack(Duration.Short, moment, psi: 1) is not { } crack)
        {
            return -axial / terms.TensionBars.Area.Value;
        }

        double alpha = Es / section.ReducedModulus(Duration.Short);
        Real lever = terms.EffectiveDepth - crack.Centroid;
        return CrackWidth.BarStressWithAxial(alpha, crack.Moment, axial, lever, crack.Area, crack.Inertia).Value;
    }

    public double Psi(double moment) => Stiffness.PsiWithAxial<Real>(StressAtCracking, BarStress(moment)).Value;

    public Bend Uncracked(Duration duration, double moment)
    {
        double shift = uncrackedShifts[(int)duration] ??= section.ShiftAt(Es / section.UncrackedModulus(duration));
        return new(Stiffness.MomentAboutCentroid<Real>(moment, axial, shift).Value, section.Uncracked(duration));
    }

    /// <summary>A crack never lessens the curvature, unless it runs through and opens the other face too.</summary>
    public Bend Cracked(Duration duration, double moment, double psi)
    {
        Bend whole = Uncracked(duration, moment);
        if (InCrack(duration, moment, psi) is not { } crack)
        {
            return whole;
        }

        var cracked = new Bend(crack.Moment, section.ReducedModulus(duration) * crack.Inertia);
        return IsCrackedThrough || cracked.Curvature >= whole.Curvature ? cracked : whole;
    }

    public Bend BendUnder(Duration duration, bool cracked, double moment) =>
        cracked ? Cracked(duration, moment, Psi(moment)) : Uncracked(duration, moment);

    public Flexure Flexure(Duration duration, bool cracked, double moment)
    {
        Bend bend = BendUnder(duration, cracked, moment);
        if (!cracked)
        {
            return new(bend.Curvature, 1 / bend.Stiffness);
        }

        double step = Nudge * Math.Max(Math.Abs(moment), section.CrackingMoment);
        double tangent = (BendUnder(duration, cracked, moment + step).Curvature - bend.Curvature) / step;
        return new(bend.Curvature, Math.Max(tangent, 1 / section.Uncracked(duration)));
    }

    /// <summary>Which rows of bars ψs applies to, with a compressed zone of this depth.</summary>
    public (bool Compressed, bool Tension) RowsBetweenCracks(double depth) =>
        (IsCrackedThrough && depth < terms.CompressedBars.Offset.Value, depth < terms.EffectiveDepth.Value);

    /// <summary>Null where a tension lies inside the only row of bars, which then cannot balance it.</summary>
    public OpenCrack? InCrack(Duration duration, double moment, double psi)
    {
        double alpha = Es / section.ReducedModulus(duration);
        double height = terms.Height.Value;
        OpenCrack At(double depth)
        {
            (bool compressed, bool tension) = RowsBetweenCracks(depth);
            var cracked = new EccentricCrackedSection<Real>(
                terms, depth, compressed ? alpha / psi : alpha, tension ? alpha / psi : alpha);
            Real area = cracked.Area;
            Real centroid = cracked.Centroid(area);
            Real aboutCentroid = Stiffness.MomentAboutCentroid(moment, axial, centroid - axisDepth);
            return new(depth, area.Value, centroid.Value, cracked.Inertia(centroid).Value, aboutCentroid.Value);
        }

        // The tension at the trial axis, times Ared·Ired. It passes zero once, on the side that N moves the axis to.
        double scale = (Math.Abs(moment) + (Math.Abs(axial) * height)) * alpha * terms.TensionBars.Area.Value * height;
        double Tension(double depth)
        {
            OpenCrack trial = At(depth);
            return ((trial.Moment * (depth - trial.Centroid) * trial.Area) - (axial * trial.Inertia)) / scale;
        }

        double plain = RisingFunction.Root(depth => (depth - At(depth).Centroid) / height, 0, height);
        double found = axial > 0 ? RisingFunction.Root(Tension, plain, height) : RisingFunction.Root(Tension, 0, plain);
        return found > 0 || terms.CompressedBars.Exists ? At(found) : null;
    }
}
