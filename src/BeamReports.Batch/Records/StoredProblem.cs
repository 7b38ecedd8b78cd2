using System.Text.Json;
using BeamReports.Core.Model;

namespace BeamReports.Batch.Records;

/// <summary>A problem of a results.json read back.</summary>
internal sealed record StoredProblem(bool IsError, CellRef? Cell, string Message)
{
    public static StoredProblem Read(JsonElement problem)
    {
        CellRef? cell = problem.Optional("cell") is { } address ? new(problem.Optional("sheet") ?? "", address) : null;
        return new StoredProblem(problem.Required("severity") == "error", cell, problem.Required("message"));
    }

    public override string ToString() => Cell is null ? Message : $"{Cell}: {Message}";
}
