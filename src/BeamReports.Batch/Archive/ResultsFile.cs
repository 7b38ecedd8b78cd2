using System.Text.Json;
using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Core;

namespace BeamReports.Batch.Archive;

/// <summary>Opens the results.json of a folder, or says in words why it cannot.</summary>
internal static class ResultsFile
{
    public static StoredRun Read(string folder)
    {
        string path = Path.Combine(folder, Layout.Results);
        try
        {
            using FileStream stream = Patience.Get(() => File.OpenRead(path));
            using var document = JsonDocument.Parse(stream);
            return Read(document.RootElement);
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

    private static StoredRun Read(JsonElement root)
    {
        int format = root.GetProperty("format").GetInt32();
        if (format != ResultsWriter.Format)
        {
            throw new BatchException(Text.Of(
                $"The results are in format {format}, which this version cannot read.",
                $"Результаты записаны в формате {format}, эта версия программы его не читает."));
        }

        var run = StoredRun.Read(root);
        return Layout.IsOutput(Layout.Input(run.InputName))
            ? run
            : throw new FormatException("The input's name leads out of its folder.");
    }
}
