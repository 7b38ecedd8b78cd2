using System.Text.Json;

namespace BeamReports.Batch.Records;

/// <summary>Reads fields that may be absent.</summary>
internal static class JsonReading
{
    public static string Required(this JsonElement parent, string name) =>
        parent.Optional(name) ?? throw new KeyNotFoundException(name);

    public static string? Optional(this JsonElement parent, string name) =>
        parent.TryGetProperty(name, out JsonElement value) ? value.GetString() : null;

    public static double? Number(this JsonElement parent, string name) =>
        parent.TryGetProperty(name, out JsonElement value) ? value.GetDouble() : null;

    public static IEnumerable<JsonElement> List(this JsonElement parent, string name) =>
        parent.TryGetProperty(name, out JsonElement list) ? list.EnumerateArray() : Enumerable.Empty<JsonElement>();
}
