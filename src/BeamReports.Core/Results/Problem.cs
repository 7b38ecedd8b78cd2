using BeamReports.Core.Model;

namespace BeamReports.Core.Results;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>Something wrong or doubtful in the input. An error stops the check of its member.</summary>
public sealed record Problem(Severity Severity, Text Message, CellRef? Cell = null)
{
    internal static Problem Error(Origin? origin, Field field, Text message) =>
        new(Severity.Error, message, origin?.Cell(field));

    internal static Problem Warning(Origin? origin, Field field, Text message) =>
        new(Severity.Warning, message, origin?.Cell(field));
}
