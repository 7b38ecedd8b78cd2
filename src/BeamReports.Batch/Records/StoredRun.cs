using System.Text.Json;
using BeamReports.Batch.Output;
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
    public static StoredRun Read(string folder)
    {
        string path = Path.Combine(folder, Layout.Results);
        try
        {
            using FileStream stream = File.OpenRead(path);
            return Read(stream);
        }
        catch (Exception failure) when (FileFaults.Is(failure))
        {
            throw new BatchException(FileFaults.Reading(path, failure), failure);
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            Text reason = Text.Of(
                $"“{path}” is damaged, or was not written by this program.",
                $"Файл «{path}» повреждён или записан не этой программой.");
            throw new BatchException(reason, failure);
        }
    }

    private static bool IsDamage(Exception failure) => failure
        is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException;

    private static StoredRun Read(Stream stream)
    {
        using var document = JsonDocument.Parse(stream);
        JsonElement root = document.RootElement;
        int format = root.GetProperty("format").GetInt32();
        if (format != ResultsWriter.Format)
        {
            throw new BatchException(Text.Of(
                $"The results are in format {format}, which this version cannot read.",
                $"Результаты записаны в формате {format}, эта версия программы его не читает."));
        }

        JsonElement input = root.GetProperty("input");
        string inputName = input.Required("file");
        if (!Layout.IsOutput(Layout.Input(inputName)))
        {
            throw new FormatException("The input's name leads out of its folder.");
        }

        bool hasOptions = root.TryGetProperty("options", out JsonElement options);
        return new StoredRun(
            root.Required("version"),
            Languages.Parse(root.Optional("language")) ?? Language.English,
            inputName,
            input.Required("sha256"),
            hasOptions ? [.. options.List("only").Select(mark => mark.GetString() ?? "")] : [],
            [.. root.GetProperty("beams").EnumerateArray().Select(StoredMember.Read)],
            [.. root.List("problems").Select(StoredProblem.Read)]);
    }
}
