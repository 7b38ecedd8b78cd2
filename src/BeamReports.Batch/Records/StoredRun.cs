using System.Text.Json;
using BeamReports.Core;

namespace BeamReports.Batch.Records;

/// <summary>A results.json read back.</summary>
/// <param name="Only">The marks of a partial run; empty for a whole one.</param>
/// <param name="Problems">Those that belong to no member.</param>
internal sealed record StoredRun(
    string Version,
    Language Language,
    string InputName,
    string InputChecksum,
    string[] Only,
    StoredMember[] Members,
    StoredProblem[] Problems)
{
    public static StoredRun Read(JsonElement root)
    {
        JsonElement input = root.GetProperty("input");
        bool hasOptions = root.TryGetProperty("options", out JsonElement options);
        return new StoredRun(
            root.Required("version"),
            Languages.Parse(root.Optional("language")) ?? Language.English,
            input.Required("file"),
            input.Required("sha256"),
            hasOptions ? [.. options.List("only").Select(mark => mark.GetString() ?? "")] : [],
            [.. root.GetProperty("beams").EnumerateArray().Select(StoredMember.Read)],
            [.. root.List("problems").Select(StoredProblem.Read)]);
    }
}
