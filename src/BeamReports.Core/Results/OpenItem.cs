using BeamReports.Core.Model;

namespace BeamReports.Core.Results;

/// <summary>A check that the member needs and that has no outcome, or input that was not read.</summary>
/// <param name="Id">The check's id, or <c>input</c>.</param>
/// <param name="Message">Why it is open, and what would close it.</param>
public sealed record OpenItem(string Id, Text Message)
{
    internal const string Input = "input";

    /// <summary>The cell that was not read, or the one to fill.</summary>
    public CellRef? Cell { get; init; }

    /// <summary>Whether a cell of stirrups would close it.</summary>
    internal bool LacksStirrups { get; init; }
}
