using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch;

/// <summary>What a finished run found and wrote.</summary>
/// <param name="Problems">Those that belong to no member.</param>
/// <param name="Files">Every file written, relative to the folder and with forward slashes.</param>
/// <param name="Notices">What else was done to the folder, such as setting aside a file that was in the way.</param>
public sealed record RunReport(
    string Folder,
    Language Language,
    IReadOnlyList<CheckedMember> Members,
    IReadOnlyList<Problem> Problems,
    IReadOnlyList<string> Files,
    IReadOnlyList<Text> Notices)
{
    /// <summary>The worst status of a member; <see cref="Status.Error"/> too if the file itself has an error.</summary>
    public Status Status => Problems.HasErrors()
        ? Status.Error
        : Members.Select(member => member.Result.Status).DefaultIfEmpty(Status.Error).Max();

    /// <summary>Whether a member's verdict is incomplete. <see cref="Status"/> does not show it.</summary>
    public bool HasIncomplete => Members.Any(member => member.Result.IsIncomplete);

    /// <summary>Whether the file or a member has a warning.</summary>
    public bool HasWarnings => Problems.Concat(Members.SelectMany(member => member.Result.Problems))
        .Any(problem => problem.Severity == Severity.Warning);

    /// <summary>As it was read; null in a report that no run made.</summary>
    internal Workbook? Workbook { get; init; }
}

/// <summary>A member's result, with the path and the SHA-256 of its sheet if one was written.</summary>
public sealed record CheckedMember(MemberResult Result, string? Sheet = null, string? Checksum = null);
