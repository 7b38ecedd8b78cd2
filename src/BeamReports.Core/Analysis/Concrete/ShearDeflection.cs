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
    public IReadOnlyList<Bay> Bays { get; } = [.. sections.Scheme.Bays.Where(bay => IsStocky(sections.Scheme, bay))];

    /// <summary>Imposes the strains on the beam, so that supports, hinges and overhangs respond as they must.</summary>
    public ConcreteCase AddTo(ConcreteCase solved, BeamSolver solver, Compliance compliance)
    {
        if (Bays.Count == 0)
        {
            return solved;
        }

        Mesh mesh = sections.Scheme.Mesh;
        var total = new double[mesh.Count];
        var sustained = new double[mesh.Count];
        foreach (Zone zone in solved.Cracks.Where(IsCounted))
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
        Diagram Deflection(double[] strain) =>
            solver.Solve(new Loading(mesh) { ShearStrain = strain }, compliance).Deflection;
        return solved with { Shear = (Deflection(total), Deflection(sustained)) };
    }

    /// <summary>The sign is read just inside the element: at a pinned end the moment is only noise.</summary>
    public BendingSection SectionAt(ConcreteCase solved, Station at)
    {
        Station inside = at with { T = Math.Clamp(at.T, 1e-3, 1 - 1e-3) };
        return sections.At(at, ConcreteSections.SignOf(solved[LoadState.TotalShort].Moment[inside]));
    }

    public ShearStrain At(ConcreteCase solved, Station at)
    {
        ConcreteMaterial material = sections.Material;
        BendingSection section = SectionAt(solved, at);
        Real Shear(LoadState state) => solved[state].Moment.SlopeAt(at);
        Real shortTerm = Shear(LoadState.TotalShort);
        Real longTerm = Shear(LoadState.SustainedLong);
        Real total = ShearDeformation.WithCreep(shortTerm, Shear(LoadState.SustainedShort), longTerm, material.Creep);
        Real sustained = ShearDeformation.WithCreep(0, 0, longTerm, material.Creep);
        (ShearCracking cracking, Real factor) = Cracks(solved, at, section, shortTerm.Value);
        SectionTerms<Real> terms = section.Terms;
        double Strain(Real shear) =>
            ShearDeformation.Strain(shear, factor, material.Concrete.Eb, terms.Web, terms.EffectiveDepth).Value;
        return new ShearStrain(cracking, factor.Value, Strain(total), Strain(sustained));
    }

    private static bool IsStocky(Scheme scheme, Bay bay) =>
        bay.Length < (ShearDeformation.Slenderness * scheme.LargestHeight(bay)) - 1e-6;

    private bool IsCounted(Zone zone) =>
        Bays.Any(bay => zone.Element >= bay.Range.First && zone.Element < bay.Range.End);

    /// <summary>The kind of cracks at a section, and their φcrc.</summary>
    private (ShearCracking, Real) Cracks(ConcreteCase solved, Station at, in BendingSection section, double shear)
    {
        Model.ConcreteClass concrete = sections.Material.Concrete;
        if (solved.CrackSignAt(at) != 0)
        {
            Real stiffness = solved.StiffnessAt(LoadState.TotalShort, at);
            return (ShearCracking.Normal, ShearDeformation.NormalCrackFactor(concrete.Eb, section.Inertia, stiffness));
        }

        SectionTerms<Real> terms = section.Terms;
        Real cracking = ShearDeformation.InclinedCrackingShear(concrete.RbtSer, terms.Web, terms.EffectiveDepth);
        return Math.Abs(shear) > cracking.Value
            ? (ShearCracking.Inclined, ShearDeformation.InclinedCrackFactor)
            : (ShearCracking.None, 1);
    }
}
