using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis;

/// <summary>Loads that vary together, and what they alone do to the linear beam.</summary>
/// <param name="loads">With every factor applied but a ψ that goes by rank.</param>
internal sealed class LoadPart(Scheme scheme, IReadOnlyList<AppliedLoad> loads, Solution solution)
{
    public IReadOnlyList<AppliedLoad> Loads => loads;

    public Solution Solution => solution;

    public bool IsTemporary => loads is [{ IsTemporary: true }, ..];

    public Diagram Moment => solution.Moment;

    public Diagram Shear
    {
        get => field ??= solution.Moment.Derivative();
        init;
    }

    /// <summary>N, positive in compression.</summary>
    public Diagram Axial
    {
        get => field ??= AxisForces.Axial(scheme.Mesh, loads);
        init;
    }

    public Diagram Torque
    {
        get => field ??= AxisForces.Torque(scheme, loads);
        init;
    }

    /// <summary>Of supports and rotational springs, from left to right.</summary>
    public Reaction[] Reactions =>
        field ??= solution.Reactions(scheme.Structure, LoadSet.Gathered(scheme.Mesh, loads, settles: false));
}
