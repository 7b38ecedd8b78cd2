using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Analysis.Concrete;

/// <summary>The characteristic loads of one placement: all of them, and their sustained part.</summary>
internal sealed class ServiceLoads
{
    private const double ForceNoise = 1e-6;

    private readonly Loading total;
    private readonly Loading sustained;
    private readonly Diagram? totalAxial;
    private readonly Diagram? sustainedAxial;

    public ServiceLoads(Scheme scheme, LoadGroup[] placement)
    {
        Placement = placement;
        total = scheme.Loads.With(scheme.Mesh, Combination.Total, placement);
        sustained = scheme.Loads.With(scheme.Mesh, Combination.Sustained, placement);
        if (scheme.Loads.HasAxial)
        {
            totalAxial = AxisForces.Axial(scheme.Mesh, scheme.Loads.Acting(Combination.Total, placement));
            sustainedAxial = AxisForces.Axial(scheme.Mesh, scheme.Loads.Acting(Combination.Sustained, placement));
        }
    }

    public LoadGroup[] Placement { get; }

    public bool HasAxial => totalAxial is not null;

    public Loading this[LoadState state] => state == LoadState.TotalShort ? total : sustained;

    /// <summary>N, positive in compression.</summary>
    public double Axial(LoadState state, Station at)
    {
        double axial = (state == LoadState.TotalShort ? totalAxial : sustainedAxial)?[at] ?? 0;
        return Math.Abs(axial) > ForceNoise ? axial : 0;
    }

    /// <summary>N in each of the three states.</summary>
    public double[] Axials(Station at) => [.. LoadStates.All.Select(state => Axial(state, at))];
}
