using System.IO.Compression;
using BeamReports.Batch;
using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace BeamReports.Cli.Serving;

/// <summary>The page's files and the requests that its script makes.</summary>
internal sealed class Routes(JobStore jobs)
{
    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".svg"] = "image/svg+xml",
    };

    private static Refusal NotFound => new(StatusCodes.Status404NotFound, new(
        "These results are no longer kept. Upload the workbook again.", "Эти результаты больше не хранятся. Загрузите книгу ещё раз."));

    public void MapOn(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/{asset=index.html}", Reply(Asset));
        routes.MapGet("/template", Reply(Template));
        routes.MapPost("/jobs", Upload);
        routes.MapGet("/jobs/{id}", Reply(request => Results.Json(View(request).Of(JobOf(request)))));
        routes.MapDelete("/jobs/{id}", Reply(Cancel));
        routes.MapGet("/jobs/{id}/members/{index:int}", Reply(Member));
        routes.MapGet("/jobs/{id}/files/{**path}", Reply(OneFile));
        routes.MapGet("/jobs/{id}/zip", Reply(WholeFolder));
    }

    private static RequestDelegate Reply(Func<HttpRequest, IResult> answer) => context => answer(context.Request).ExecuteAsync(context);

    private static string Part(HttpRequest request, string name) => request.RouteValues[name] as string ?? "";

    private static JobView View(HttpRequest request) => new(Gate.LanguageOf(request));

    private static IResult Asset(HttpRequest request)
    {
        string name = Part(request, "asset");
        return ContentTypes.TryGetValue(Path.GetExtension(name), out string? type) && typeof(Routes).Assembly.GetManifestResourceStream(name) is { } asset
            ? Results.Stream(asset, type)
            : Results.NotFound();
    }

    private static IResult Template(HttpRequest request)
    {
        Language language = Gate.LanguageOf(request);
        return Results.Bytes(Samples.Template(language), fileDownloadName: Samples.TemplateName.In(language));
    }

    private async Task Upload(HttpContext context)
    {
        IQueryCollection query = context.Request.Query;
        var upload = new Upload(query["name"].ToString(), Languages.Parse(query["sheets"]), query.ContainsKey("plain"), jobs.Find(query["previous"].ToString()));
        Job job = await jobs.Accept(upload, context.Request.Body, context.RequestAborted);
        await Results.Json(new { job.Id }, statusCode: StatusCodes.Status202Accepted).ExecuteAsync(context);
    }

    private IResult Cancel(HttpRequest request)
    {
        jobs.Remove(JobOf(request));
        return Results.NoContent();
    }

    private IResult Member(HttpRequest request) =>
        int.TryParse(Part(request, "index"), out int index) && ReportOf(request).Members.ElementAtOrDefault(index) is { } member
            ? Results.Json(View(request).Of(member))
            : throw NotFound;

    /// <summary>A path is looked up among those the run wrote, never on disk. Only a PDF is shown in the browser; the rest download.</summary>
    private IResult OneFile(HttpRequest request)
    {
        RunReport report = ReportOf(request);
        string path = report.Files.FirstOrDefault(file => file == Part(request, "path")) ?? throw NotFound;
        bool isShown = path.EndsWith(".pdf", StringComparison.Ordinal) && !path.StartsWith(Layout.Inputs, StringComparison.Ordinal);
        return Results.Stream(Open(report, path), isShown ? "application/pdf" : null, isShown ? null : Path.GetFileName(path));
    }

    private IResult WholeFolder(HttpRequest request)
    {
        RunReport report = ReportOf(request);
        string name = Path.GetFileNameWithoutExtension(JobOf(request).Name);
        var zip = new FileStream(jobs.ScratchPath(), FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, 1 << 16, FileOptions.DeleteOnClose);
        request.HttpContext.Response.RegisterForDispose(zip);
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (string path in report.Files)
            {
                using Stream source = Open(report, path), entry = archive.CreateEntry($"{name}/{path}", CompressionLevel.Fastest).Open();
                source.CopyTo(entry);
            }
        }

        zip.Position = 0;
        return Results.Stream(zip, "application/zip", name + ".zip");
    }

    // The job may be removed while its file is being sent.
    private static FileStream Open(RunReport report, string path) => new(Path.Combine(report.Folder, path), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);

    private Job JobOf(HttpRequest request) => jobs.Find(Part(request, "id")) ?? throw NotFound;

    private RunReport ReportOf(HttpRequest request) => JobOf(request).Outcome?.Report ?? throw NotFound;
}
