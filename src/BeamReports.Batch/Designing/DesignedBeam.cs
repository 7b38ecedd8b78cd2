using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Designing;

/// <summary>What became of a beam that has question marks.</summary>
/// <param name="Outcome">What was chosen, or why nothing was.</param>
public sealed record DesignedBeam(string Mark, Text Outcome)
{
    public bool IsSolved => Result is not null;

    /// <summary>The full check of the beam as the designed workbook holds it. It may be incomplete.</summary>
    public MemberResult? Result { get; init; }

    public IReadOnlyList<CellEdit> Edits { get; init; } = [];

    /// <summary>The errors of input that kept it from being designed.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];
}
