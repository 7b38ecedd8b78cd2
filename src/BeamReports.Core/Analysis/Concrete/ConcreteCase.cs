using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A section whose stiffness a sheet works out, with the magnitude of its moment in each load state.</summary>
/// <param name="Moments">Negative where a state bends it the other way.</param>
internal sealed record KeySection(Station At, int Sign, bool Cracked, double[] Moments)
{
    /// <param name="psiIsOne">That method keeps one stiffness whatever the moment.</param>
    public bool IsCrackedIn(LoadState state, bool psiIsOne = false) => Cracked && (psiIsOne || Moments[(int)state] > 0);
}

/// <summary>A concrete beam solved for one placement of its temporary loads.</summary>
/// <param name="Zones">The zones that <paramref name="Laws"/> are tagged by.</param>
/// <param name="Cracks">Zones tagged with the sign of the moment that cracked them, or 0.</param>
/// <param name="Representatives">By the simplified methods, the section that stands for each tag; otherwise null.</param>
internal sealed record ConcreteCase(
    LoadGroup[] Placement, Solution[] States, List<Zone> Zones, SectionLaw[] Laws, List<Zone> Cracks, List<KeySection>? Representatives)
{
    /// <summary>The deflection from shear under all loads and under the sustained ones; null where it is not counted.</summary>
    public (Diagram Total, Diagram Sustained)? Shear { get; init; }

    public Diagram TotalDeflection => this[LoadState.TotalShort].Deflection - this[LoadState.SustainedShort].Deflection + this[LoadState.SustainedLong].Deflection;

    public Diagram TotalWithShear => Shear is { } shear ? TotalDeflection + shear.Total : TotalDeflection;

    public Diagram SustainedWithShear => Shear is { } shear
        ? this[LoadState.SustainedLong].Deflection + shear.Sustained
        : this[LoadState.SustainedLong].Deflection;

    public Solution this[LoadState state] => States[(int)state];

    public int CrackSignAt(Station at) => Zoning.TagAt(Cracks, at);

    /// <summary>The secant stiffness D.</summary>
    public double StiffnessAt(LoadState state, Station at) => StiffnessAt(state, at, Zoning.TagAt(Zones, at));

    public double StiffnessAt(LoadState state, Station at, int tag)
    {
        double moment = this[state].Moment[at];
        Flexure flexure = Laws[(int)state](at, tag, moment);
        return Math.Abs(moment) > 1e-3 ? moment / flexure.Curvature : 1 / flexure.Tangent;
    }

    /// <summary>The section that gives the stiffness at a station.</summary>
    public KeySection KeyAt(Station at)
    {
        int sign = ConcreteSections.SignOf(States[0].Moment[at]);
        return Representatives?[Zoning.TagAt(Zones, at)]
            ?? new KeySection(at, sign, CrackSignAt(at) == sign, [.. States.Select(state => sign * state.Moment[at])]);
    }
}
