using System.Diagnostics.CodeAnalysis;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Designing;

/// <summary>A workbook with its question marks answered.</summary>
/// <param name="Language">The one that was asked for, or else that of the workbook's headers.</param>
public sealed record DesignedWorkbook(Language Language)
{
    /// <summary>The user's own workbook with the chosen cells filled. Null if it holds no member.</summary>
    [SuppressMessage("Performance", "CA1819", Justification = "It is the content of a file, for the caller to keep.")]
    public byte[]? Bytes { get; init; }

    /// <summary>".xlsx", or ".xlsm" for a workbook with macros, which Excel opens under no other.</summary>
    public string Extension { get; init; } = ".xlsx";

    /// <summary>The beams that have question marks, in input order.</summary>
    public IReadOnlyList<DesignedBeam> Beams { get; init; } = [];

    /// <summary>The errors of the file, and those found in reading the members that have no question mark.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    public int Solved => Beams.Count(beam => beam.IsSolved);

    /// <summary><see cref="Status.Fail"/> if a beam has no solution; an error of input comes before that.</summary>
    public Status Status =>
        Problems.Count > 0 || Beams.Any(beam => beam.Problems.Count > 0) ? Status.Error
        : Solved < Beams.Count ? Status.Fail
        : Status.Pass;
}
