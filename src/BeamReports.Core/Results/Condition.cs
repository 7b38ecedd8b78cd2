namespace BeamReports.Core.Results;

/// <summary>Something that the verdict assumes and the drawing must provide.</summary>
/// <param name="Value">In <paramref name="Unit"/>.</param>
public sealed record Condition(string Id, Text Message, double Value, Unit Unit)
{
    /// <summary>Takes the value in the model's units.</summary>
    internal static Condition Of(string id, Text message, double value, Unit unit) =>
        new(id, message, unit.FromModel(value), unit);
}
