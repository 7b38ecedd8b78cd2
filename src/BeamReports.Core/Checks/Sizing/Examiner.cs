using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>The checks that a search holds its candidates against.</summary>
/// <param name="Modules">All of them, the cheapest first.</param>
/// <param name="Run">Runs some modules, in their order, up to the first that fails.</param>
internal sealed record Examiner(
    IReadOnlyList<CheckModule> Modules, Func<Beam, IReadOnlyList<CheckModule>, BeamCalculation> Run)
{
    /// <summary>The open items that a solution may keep.</summary>
    public Func<OpenItem, bool> Tolerates { get; init; } = _ => false;

    /// <returns>Null for a beam that cannot be calculated.</returns>
    public BeamCalculation? Try(Beam beam, IReadOnlyList<CheckModule>? modules = null)
    {
        try
        {
            return Run(beam, modules ?? Modules);
        }
        catch (Exception failure) when (failure is CalculationException or ArithmeticException)
        {
            return null;
        }
    }

    public bool Accepts(MemberResult result) => result.Status == Status.Pass && result.Incomplete.All(Tolerates);
}
