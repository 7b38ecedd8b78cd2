using System.Text.Json;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Records;

/// <summary>A member of a results.json read back.</summary>
internal sealed record StoredMember(string Mark, Status Status)
{
    public double? Utilization { get; init; }

    public string? Sheet { get; init; }

    public string? SheetChecksum { get; init; }

    public string? Scope { get; init; }

    public StoredCheck[] Checks { get; init; } = [];

    public string[] Failures { get; init; } = [];

    public StoredNote[] OpenItems { get; init; } = [];

    public StoredNote[] Conditions { get; init; } = [];

    /// <summary>An item of a list is named by its place: reactions_kN[2].</summary>
    public Dictionary<string, double> Values { get; init; } = [];

    public StoredProblem[] Problems { get; init; } = [];

    public bool IsIncomplete => Status == Status.Pass && OpenItems.Length > 0;

    /// <summary>The stored verdict is in one language only, so it is worded again.</summary>
    public Text Verdict => IsIncomplete ? Verdicts.Incomplete : Verdicts.Word(Status, Checks.Length > 0);

    /// <summary>Whether the status and the utilization follow from the rest, as they do in every version.</summary>
    public bool IsConsistent => Status == ImpliedStatus && HasImpliedUtilization;

    private Status ImpliedStatus
    {
        get
        {
            if (Problems.Any(problem => problem.IsError))
            {
                return Status.Error;
            }

            return Failures.Length > 0 || Checks.Any(check => check.Utilization > 1) ? Status.Fail : Status.Pass;
        }
    }

    /// <summary>It is that of a check, and only a ratio that holds may be passed over for it.</summary>
    private bool HasImpliedUtilization
    {
        get
        {
            if (Failures.Length > 0)
            {
                return Utilization is null;
            }

            StoredCheck[] counted = [.. Checks.Where(check => !check.IsDetailing || check.Utilization > 1)];
            return Utilization is null
                ? counted.Length == 0
                : Checks.Any(check => Tolerance.Holds(check.Utilization, Utilization))
                    && counted.All(check => check.Utilization <= Utilization);
        }
    }

    public static StoredMember Read(JsonElement member)
    {
        Status status = Enum.Parse<Status>(member.Required("status"), ignoreCase: true);
        bool hasValues = member.TryGetProperty("values", out JsonElement values);
        return new StoredMember(member.Required("mark"), status)
        {
            Utilization = member.Number("utilization"),
            Sheet = member.Optional("report"),
            SheetChecksum = member.Optional("report_sha256"),
            Scope = member.Optional("scope"),
            Checks = [.. member.List("checks").Select(StoredCheck.Read)],
            Failures = [.. member.List("failures").Select(failure => failure.GetString() ?? "")],
            OpenItems = [.. member.List("incomplete").Select(StoredNote.Read)],
            Conditions = [.. member.List("conditions").Select(StoredNote.Read)],
            Values = hasValues ? values.EnumerateObject().SelectMany(Flatten).ToDictionary() : [],
            Problems = [.. member.List("problems").Select(StoredProblem.Read)],
        };
    }

    private static IEnumerable<(string, double)> Flatten(JsonProperty value)
    {
        if (value.Value.ValueKind != JsonValueKind.Array)
        {
            return [(value.Name, value.Value.GetDouble())];
        }

        return value.Value.EnumerateArray()
            .Select((item, i) => (FormattableString.Invariant($"{value.Name}[{i + 1}]"), item.GetDouble()));
    }
}

/// <summary>An open item, or a condition with its value.</summary>
internal sealed record StoredNote(string Id, string Message, double? Value)
{
    public static StoredNote Read(JsonElement note) =>
        new(note.Required("id"), note.Required("message"), note.Number("value"));
}
