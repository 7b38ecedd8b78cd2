using BeamReports.Batch.Corrections;

namespace BeamReports.Batch.Archive;

/// <summary>A difference from a stored result that a later version made on purpose.</summary>
/// <param name="Causes">Each correction that can have made it. There is at least one.</param>
public sealed record CorrectedChange(string Mark, Change Change, IReadOnlyList<Correction> Causes)
{
    /// <summary>Whether it is a check, an open item or a condition that the stored result does not have.</summary>
    public bool IsAddition { get; init; }
}
