using System.Text.Json;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Records;

/// <summary>A check of a results.json read back.</summary>
internal sealed record StoredCheck(
    string Id, int? Span, Text? Detail, double Demand, double Capacity, double Utilization)
{
    public Text Name
    {
        get
        {
            Text? span = Span is null ? null : Text.Of($"span {Span}", $"пролёт {Span}");
            return Text.Join(", ", new[] { CheckIds.Name(Id), Detail, span }.OfType<Text>());
        }
    }

    public bool IsConsistent => Tolerance.Holds(Demand / Capacity, Utilization);

    public bool IsDetailing =>
        Id.StartsWith("detailing.", StringComparison.Ordinal) || Id is "anchorage" or "reinforcement.minimum"
            or "stability.web" or "stability.flange";

    public static StoredCheck Read(JsonElement check) => new(
        check.Required("id"),
        (int?)check.Number("span"),
        check.Optional("detail") is { } detail ? CheckDetails.Of(detail) : null,
        check.GetProperty("demand").GetDouble(),
        check.GetProperty("capacity").GetDouble(),
        check.GetProperty("utilization").GetDouble());
}
