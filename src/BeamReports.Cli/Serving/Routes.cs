using BeamReports.Batch;
using BeamReports.Batch.Editing;
using BeamReports.Batch.Records;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace BeamReports.Cli.Serving;

/// <summary>The requests that the page's script makes.</summary>
internal sealed class Routes(JobStore jobs)
{
    public void MapOn(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/{asset=index.html}", Reply(request => Downloads.Asset(Part(request, "asset"))));
        routes.MapGet("/template", Reply(request => Downloads.Template(Gate.LanguageOf(request))));
        routes.MapPost("/example", Reply(Example));
        routes.MapPost("/jobs", Reply(Receive));
        routes.MapGet("/jobs/{id}", Reply(Show));
        routes.MapDelete("/jobs/{id}", Reply(Cancel));
        routes.MapGet("/jobs/{id}/members/{index:int}", Reply(Member));
        routes.MapGet("/jobs/{id}/members/{index:int}/figures", Reply(Figures));
        routes.MapPost("/jobs/{id}/edits", Reply(Edit));
        routes.MapDelete("/jobs/{id}/edits", Reply(Undo));
        routes.MapPost("/jobs/{id}/print", Reply(request => CarryOn(request, designs: false)));
        routes.MapPost("/jobs/{id}/design", Reply(request => CarryOn(request, designs: true)));
        routes.MapGet("/jobs/{id}/workbook", Reply(request => Downloads.Workbook(RevisionOf(request).Input)));
        routes.MapGet("/jobs/{id}/files/{**path}", Reply(OneFile));
        routes.MapGet("/jobs/{id}/zip", Reply(WholeFolder));
    }

    private static RequestDelegate Reply(Func<HttpRequest, IResult> answer) =>
        context => answer(context.Request).ExecuteAsync(context);

    private static RequestDelegate Reply(Func<HttpRequest, Task<IResult>> answer) =>
        async context => await (await answer(context.Request)).ExecuteAsync(context);

    private static string Part(HttpRequest request, string name) => request.RouteValues[name] as string ?? "";

    private static PrintOptions Options(HttpRequest request) => new(
        Languages.Parse(request.Query["sheets"]),
        Plain: request.Query.ContainsKey("plain"),
        Brief: request.Query.ContainsKey("brief"),
        Docx: request.Query.ContainsKey("docx"));

    private static int SeenRevision(HttpRequest request) =>
        int.TryParse(request.Query["revision"], out int number) ? number : throw Refusal.NotUnderstood;

    private static int IndexIn(Revision revision, HttpRequest request) =>
        int.TryParse(Part(request, "index"), out int index) && index >= 0 && index < revision.Members.Count
            ? index
            : throw Refusal.NotKept;

    private Task<IResult> Example(HttpRequest request) =>
        Start(request, new Upload(Samples.ExampleName, Options(request), Previous: null), Samples.Example());

    private Task<IResult> Receive(HttpRequest request)
    {
        Job? previous = jobs.Find(request.Query["previous"].ToString());
        return Start(request, new Upload(request.Query["name"].ToString(), Options(request), previous), request.Body);
    }

    /// <summary>The edited workbook is a job of its own, so the archived file gives the results.</summary>
    private Task<IResult> CarryOn(HttpRequest request, bool designs)
    {
        Job job = JobOf(request);
        EditState state = OutcomeOf(request).History!.Current;
        Source edited = state.Revision.Input;
        var upload = new Upload(edited.Name, Options(request), job)
        {
            IsRewritten = job.IsRewritten || state.Edits > 0,
            Designs = designs,
        };
        return Start(request, upload, new MemoryStream(edited.Bytes));
    }

    private async Task<IResult> Start(HttpRequest request, Upload upload, Stream content)
    {
        Job job = await jobs.Accept(upload, content, request.HttpContext.RequestAborted);
        return Results.Json(new { job.Id }, statusCode: StatusCodes.Status202Accepted);
    }

    private IResult Show(HttpRequest request) => Results.Json(new JobView(Gate.LanguageOf(request)).Of(JobOf(request)));

    private IResult Cancel(HttpRequest request)
    {
        jobs.Remove(JobOf(request));
        return Results.NoContent();
    }

    private IResult Member(HttpRequest request)
    {
        Revision revision = RevisionOf(request);
        return Results.Json(new MemberView(Gate.LanguageOf(request)).Of(revision, IndexIn(revision, request)));
    }

    private IResult Figures(HttpRequest request)
    {
        Revision revision = RevisionOf(request);
        int index = IndexIn(revision, request);
        Entry entry = revision.Workbook.Entries[index];
        using Cancellation.Restorer scope = Cancellation.Scope(request.HttpContext.RequestAborted);
        Sheet sheet = revision.Work.Rebuild(entry, revision.Members[index].Result, Gate.LanguageOf(request));
        return Results.Json(FigureView.Of(sheet));
    }

    private async Task<IResult> Edit(HttpRequest request)
    {
        EditHistory history = OutcomeOf(request).History!;
        EditRequest edit = await EditRequest.Read(request);
        history.Edit(SeenRevision(request), edit.ApplyTo, request.HttpContext.RequestAborted);
        return Show(request);
    }

    private IResult Undo(HttpRequest request)
    {
        OutcomeOf(request).History!.Undo(SeenRevision(request), request.HttpContext.RequestAborted);
        return Show(request);
    }

    private IResult OneFile(HttpRequest request) =>
        Downloads.OneFile(OutcomeOf(request).Report!, Part(request, "path"));

    private IResult WholeFolder(HttpRequest request) => Downloads.Zip(
        OutcomeOf(request).Report!, JobOf(request).Name, jobs.ScratchPath(), request.HttpContext.Response);

    private Job JobOf(HttpRequest request) => jobs.Find(Part(request, "id")) ?? throw Refusal.NotKept;

    private JobOutcome OutcomeOf(HttpRequest request) =>
        JobOf(request).Outcome is { Report: not null } outcome ? outcome : throw Refusal.NotKept;

    private Revision RevisionOf(HttpRequest request) => OutcomeOf(request).History!.Current.Revision;
}
