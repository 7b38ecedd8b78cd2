using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Design;

/// <summary>A designed beam, or why there is none.</summary>
public sealed record DesignResult
{
    public bool IsSolved => Beam is not null;

    /// <summary>The beam with the cells that were asked for filled.</summary>
    public Beam? Beam { get; init; }

    /// <summary>Its full check. No check fails, but one that those cells cannot close may be open.</summary>
    public MemberResult? Result { get; init; }

    /// <summary>What to type: each cell that was asked for, and a where neither it nor a cover was typed.</summary>
    public IReadOnlyList<CellEdit> Edits { get; init; } = [];

    /// <summary>Why there is no solution; null if there is one.</summary>
    public Text? Reason { get; init; }

    /// <summary>The errors of input that kept the search from starting.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];
}
