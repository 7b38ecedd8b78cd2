using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <summary>A result with the working that its sheet prints. This base type alone is a member that could not be checked.</summary>
internal record Calculation(MemberResult Result);

/// <summary>A calculation that cannot go on, for a reason that its reader should be told.</summary>
internal sealed class CalculationException(Problem problem) : Exception(problem.Message.English)
{
    public Problem Problem { get; } = problem;
}
