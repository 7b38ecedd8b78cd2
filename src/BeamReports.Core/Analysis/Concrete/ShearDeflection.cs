using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

internal enum ShearCracking
{
    None,
    Inclined,
    Normal,
}

/// <summary>The shear strain at a section, under all loads with creep and under the sustained ones.</summary>
internal readonly record struct ShearStrain(ShearCracking Cracking, double CrackFactor, double Total, double Sustained);

/// <summary>The deflection that shear adds in the short spans of a concrete beam.</summary>
internal sealed class ShearDeflection(ConcreteSections sections)
{
    // The strain jumps where inclined cracks start, so it is averaged over many points and not by Gauss.
    private const int SamplesPerElement = 12;

    /// <summary>The spans with l/h under 10; an overhang's l is its reach, and h is the largest.</summary>
    public IReadOnlyList<Bay> Bays { get; } =
        [.. sections.Scheme.Bays.Where(bay => bay.Length < (ShearDeformation.Slenderness * LargestHeight(sections.Scheme, bay)) - 1e-6)];

    public static double LargestHeight(Scheme scheme, Bay bay) => scheme.Stretches
        .Where(s => s.End > bay.From + Model.Beam.SamePoint && s.Start < bay.To - Model.Beam.SamePoint)
        .Max(s => Math.Max(s.OutlineAt(Math.Max(s.Start, bay.From)).Height, s.OutlineAt(Math.Min(s.End, bay.To)).Height));

    /// <summary>Imposes the strains on the beam, so that supports, hinges and overhangs respond as they must.</summary>
    public ConcreteCase AddTo(ConcreteCase solved, BeamSolver solver, Compliance compliance)
    {
        if (Bays.Count == 0)
        {
            return solved;
        }

        Mesh mesh = sections.Scheme.Mesh;
        (double[] total, double[] sustained) = (new double[mesh.Count], new double[mesh.Count]);
        foreach (Zone zone in solved.Cracks.Where(zone => Bays.Any(bay => zone.Element >= bay.Range.First && zone.Element < bay.Range.End)))
        {
            int samples = (int)Math.Ceiling((zone.To - zone.From) * SamplesPerElement);
            double step = (zone.To - zone.From) / samples;
            for (int i = 0; i < samples; i++)
            {
                ShearStrain strain = At(solved, new Station(zone.Element, zone.From + ((i + 0.5) * step)));
                total[zone.Element] += step * strain.Total;
                sustained[zone.Element] += step * strain.Sustained;
            }
        }

        Array.Clear(compliance.Offset);
        Diagram Deflection(double[] strain) => solver.Solve(new Loading(mesh) { ShearStrain = strain }, compliance).Deflection;
        return solved with { Shear = (Deflection(total), Deflection(sustained)) };
    }

    /// <summary>The sign is read just inside the element: at a pinned end the moment is only noise.</summary>
    public BendingSection SectionAt(ConcreteCase solved, Station at) =>
        sections.At(at, ConcreteSections.SignOf(solved[LoadState.TotalShort].Moment[at with { T = Math.Clamp(at.T, 1e-3, 1 - 1e-3) }]));

    public ShearStrain At(ConcreteCase solved, Station at)
    {
        ConcreteMaterial material = sections.Material;
        BendingSection section = SectionAt(solved, at);
        (Real b, Real h0, Real eb) = (section.Terms.Web, section.Terms.EffectiveDepth, material.Concrete.Eb);
        double Shear(LoadState state) => solved[state].Moment.SlopeAt(at);

        (double q1, double q2, double q3) = (Shear(LoadState.TotalShort), Shear(LoadState.SustainedShort), Shear(LoadState.SustainedLong));
        (ShearCracking cracking, Real factor) =
            solved.CrackSignAt(at) != 0 ? (ShearCracking.Normal, ShearDeformation.NormalCrackFactor(eb, section.Inertia, solved.StiffnessAt(LoadState.TotalShort, at)))
            : Math.Abs(q1) > ShearDeformation.InclinedCrackingShear(material.Concrete.RbtSer, b, h0).Value ? (ShearCracking.Inclined, ShearDeformation.InclinedCrackFactor)
            : (ShearCracking.None, 1);
        double Strain(Real shear) => ShearDeformation.Strain(shear, factor, eb, b, h0).Value;
        return new ShearStrain(
            cracking, factor.Value, Strain(ShearDeformation.WithCreep<Real>(q1, q2, q3, material.Creep)), Strain(ShearDeformation.WithCreep<Real>(0, 0, q3, material.Creep)));
    }
}
