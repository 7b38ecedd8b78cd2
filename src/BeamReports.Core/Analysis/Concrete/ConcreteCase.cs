using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A section whose stiffness a sheet works out, with its forces in each load state.</summary>
/// <param name="Moments">Negative where a state bends it the other way.</param>
/// <param name="Axials">Positive in compression.</param>
internal sealed record KeySection(Station At, int Sign, bool Cracked, double[] Moments, double[] Axials)
{
    public bool HasAxial => Axials.Any(axial => axial != 0);

    /// <summary>In plain bending.</summary>
    /// <param name="psiIsOne">That method keeps one stiffness whatever the moment.</param>
    public bool IsCrackedIn(LoadState state, bool psiIsOne = false) => Cracked && (psiIsOne || Moments[(int)state] > 0);
}

/// <summary>The curvature of a section as M/D, by its zone's tag and its moment.</summary>
internal delegate Bend BendLaw(LoadState state, Station at, int tag, double moment);

/// <summary>A concrete beam solved for one placement of its temporary loads.</summary>
/// <param name="Zones">The zones that <paramref name="Law"/> is tagged by.</param>
/// <param name="Cracks">Zones tagged with the sign of the moment that cracked them, or 0.</param>
internal sealed record ConcreteCase(
    ServiceLoads Loads, Solution[] States, List<Zone> Zones, BendLaw Law, List<Zone> Cracks)
{
    public LoadGroup[] Placement => Loads.Placement;

    /// <summary>By the simplified methods, the section that stands for each tag; otherwise null.</summary>
    public List<KeySection>? Representatives { get; init; }

    /// <summary>The deflection from shear under all loads and under the sustained ones, where it is counted.</summary>
    public (Diagram Total, Diagram Sustained)? Shear { get; init; }

    public Diagram TotalDeflection =>
        this[LoadState.TotalShort].Deflection - this[LoadState.SustainedShort].Deflection + LongTermDeflection;

    public Diagram TotalWithShear => Shear is { } shear ? TotalDeflection + shear.Total : TotalDeflection;

    public Diagram SustainedWithShear => Shear is { } shear ? LongTermDeflection + shear.Sustained : LongTermDeflection;

    private Diagram LongTermDeflection => this[LoadState.SustainedLong].Deflection;

    public Solution this[LoadState state] => States[(int)state];

    public int CrackSignAt(Station at) => Zoning.TagAt(Cracks, at);

    public Bend BendAt(LoadState state, Station at) => Law(state, at, Zoning.TagAt(Zones, at), this[state].Moment[at]);

    /// <summary>The secant stiffness D.</summary>
    public double StiffnessAt(LoadState state, Station at) => BendAt(state, at).Stiffness;

    public double StiffnessAt(LoadState state, Station at, int tag) =>
        Law(state, at, tag, this[state].Moment[at]).Stiffness;

    /// <summary>The section that gives the stiffness at a station.</summary>
    public KeySection KeyAt(Station at)
    {
        if (Representatives is not null)
        {
            return Representatives[Zoning.TagAt(Zones, at)];
        }

        int cracked = CrackSignAt(at);
        int sign = cracked != 0 ? cracked : ConcreteSections.SignOf(States[0].Moment[at]);
        return new(at, sign, cracked != 0, [.. States.Select(state => sign * state.Moment[at])], Loads.Axials(at));
    }
}
