using System.IO.Compression;
using BeamReports.Batch;
using BeamReports.Batch.Output;
using BeamReports.Core;
using BeamReports.Sheets;
using Microsoft.AspNetCore.Http;

namespace BeamReports.Cli.Serving;

/// <summary>The files that the server sends.</summary>
internal static class Downloads
{
    private const int BufferBytes = 1 << 16;

    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".svg"] = "image/svg+xml",
        [".ttf"] = "font/ttf",
    };

    /// <summary>The page's own files, and the sheets' fonts, for which the diagrams' labels were placed.</summary>
    public static IResult Asset(string name)
    {
        string? type = ContentTypes.GetValueOrDefault(Path.GetExtension(name));
        Type owner = type == "font/ttf" ? typeof(CalculationSheet) : typeof(Downloads);
        Stream? asset = type is null ? null : owner.Assembly.GetManifestResourceStream(name);
        return asset is null ? Results.NotFound() : Results.Stream(asset, type);
    }

    public static IResult Template(Language language) =>
        Results.Bytes(Samples.Template(language), fileDownloadName: Samples.TemplateName.In(language));

    public static IResult Workbook(Source source) => Results.Bytes(source.Bytes, fileDownloadName: source.Name);

    /// <summary>A path is looked up among those the run wrote, never on disk. Only a PDF is shown.</summary>
    public static IResult OneFile(RunReport report, string asked)
    {
        string path = report.Files.FirstOrDefault(file => file == asked) ?? throw Refusal.NotKept;
        bool isShown = Layout.IsPdf(path) && !path.StartsWith(Layout.Inputs, StringComparison.Ordinal);
        return isShown
            ? Results.Stream(Open(report, path), "application/pdf")
            : Results.Stream(Open(report, path), fileDownloadName: Path.GetFileName(path));
    }

    public static IResult Zip(RunReport report, string inputName, string scratchPath, HttpResponse response)
    {
        string name = Path.GetFileNameWithoutExtension(inputName);
        FileStream zip = File.Create(scratchPath, BufferBytes, FileOptions.DeleteOnClose);
        response.RegisterForDispose(zip);
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (string path in report.Files)
            {
                using Stream source = Open(report, path);
                using Stream entry = archive.CreateEntry($"{name}/{path}", CompressionLevel.Fastest).Open();
                source.CopyTo(entry);
            }
        }

        zip.Position = 0;
        return Results.Stream(zip, "application/zip", name + ".zip");
    }

    // The job may be removed while its file is being sent.
    private static FileStream Open(RunReport report, string path) =>
        new(Path.Combine(report.Folder, path), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
}
