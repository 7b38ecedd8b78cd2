using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace BeamReports.Batch.Tests;

/// <summary>A test with a folder of its own, and small workbooks to put in it.</summary>
public abstract class Scratch : IDisposable
{
    protected string Root { get; } = Directory.CreateTempSubdirectory("beamreports-test-").FullName;

    protected string Output => At("out");

    public void Dispose()
    {
        Dispose(true);
        GC.SuppressFinalize(this);
    }

    /// <summary>A simple span of 6 m with EI = 20 000 kN·m²: it sags 0.84375 mm for each kN/m, and may sag 30 mm.</summary>
    protected static string Beam(string mark, double load = 10, string span = "6") =>
        string.Create(CultureInfo.InvariantCulture, $"\"{mark.Replace("\"", "\"\"")}\";{span};200000;10000;{load};10000;240");

    protected static string[] Beams(int count) => [.. Enumerable.Range(1, count).Select(i => Beam($"B{i}"))];

    /// <summary>Every file under a folder with its SHA-256.</summary>
    protected static SortedDictionary<string, string> Snapshot(string folder) => new(
        Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).ToDictionary(
            path => Path.GetRelativePath(folder, path).Replace('\\', '/'), path => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)))),
        StringComparer.Ordinal);

    protected static JsonNode Json(string folder) => JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "results.json")))!;

    /// <summary>Rewrites SHA256SUMS, as someone who hides an edit would.</summary>
    protected static void Reseal(string folder) =>
        File.WriteAllLines(Path.Combine(folder, "SHA256SUMS"), Snapshot(folder).Where(file => file.Key != "SHA256SUMS").Select(file => $"{file.Value}  {file.Key}"));

    protected virtual void Dispose(bool disposing) => Directory.Delete(Root, recursive: true);

    protected string At(string path) => Path.Combine(Root, path);

    protected string Put(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        File.WriteAllText(At(path), text);
        return At(path);
    }

    protected string Workbook(string[] rows, string path = "floor.csv", string header = "Mark;Spans;E;I;Permanent;W;R") => Put(path, string.Join('\n', [header, .. rows]));

    protected RunReport Check(params string[] rows) => BatchRun.Check(new CheckOptions(Workbook(rows), Output));
}
