namespace BeamReports.Core.Results;

/// <summary>A calculation that cannot go on, for a reason that its reader should be told.</summary>
internal sealed class CalculationException(Problem problem) : Exception(problem.Message.English)
{
    public Problem Problem { get; } = problem;
}
