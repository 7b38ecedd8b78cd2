using System.Text.Json;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Records;

/// <summary>A member of a results.json read back.</summary>
/// <param name="Values">An item of a list is named by its place: reactions_kN[2].</param>
/// <param name="Errors">Each with its cell.</param>
internal sealed record StoredMember(
    string Mark, Status Status, double? Utilization, string? Sheet, string? SheetChecksum, StoredCheck[] Checks, Dictionary<string, double> Values, string[] Errors)
{
    /// <summary>The stored verdict is in one language only, so it is worded again.</summary>
    public Text Verdict => Verdicts.Word(Status, Checks.Length > 0);

    public static StoredMember Read(JsonElement member) => new(
        member.Required("mark"),
        Enum.Parse<Status>(member.Required("status"), ignoreCase: true),
        member.Number("utilization"),
        member.Optional("report"),
        member.Optional("report_sha256"),
        [.. member.List("checks").Select(StoredCheck.Read)],
        member.TryGetProperty("values", out JsonElement values) ? values.EnumerateObject().SelectMany(Flatten).ToDictionary() : [],
        ErrorsOf(member));

    public static string[] ErrorsOf(JsonElement owner) =>
    [
        .. owner.List("problems").Where(problem => problem.Required("severity") == "error")
            .Select(problem => (problem.Optional("cell") is { } cell ? $"{problem.Optional("sheet")}!{cell}: " : "") + problem.Required("message")),
    ];

    private static IEnumerable<(string, double)> Flatten(JsonProperty value) => value.Value.ValueKind == JsonValueKind.Array
        ? value.Value.EnumerateArray().Select((item, i) => (FormattableString.Invariant($"{value.Name}[{i + 1}]"), item.GetDouble()))
        : [(value.Name, value.Value.GetDouble())];
}

internal sealed record StoredCheck(string Id, int? Span, string? Detail, double Demand, double Capacity, double Utilization)
{
    public Text Name => Text.Join(", ", new[]
    {
        CheckIds.Name(Id), Detail is null ? null : CheckDetails.Of(Detail), Span is null ? null : Text.Of($"span {Span}", $"пролёт {Span}"),
    }.OfType<Text>());

    public static StoredCheck Read(JsonElement check) => new(
        check.Required("id"), (int?)check.Number("span"), check.Optional("detail"),
        check.GetProperty("demand").GetDouble(), check.GetProperty("capacity").GetDouble(), check.GetProperty("utilization").GetDouble());
}
