using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Batch.Designing;
using BeamReports.Batch.Editing;
using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Cli.Serving;

/// <summary>What the page shows of a job, worded and rounded here so that it reads as the sheets do.</summary>
internal sealed class JobView(Language language)
{
    private readonly MemberView members = new(language);

    public object Of(Job job) => job.Outcome switch
    {
        null => new
        {
            State = "running",
            Stage = job.IsDesigning ? "designing" : "checking",
            job.Name,
            job.Progress.Done,
            job.Progress.Total,
        },
        { Report: null } outcome => new { State = "failed", job.Name, Message = Say(outcome.Failure) },
        var outcome => Done(job, outcome),
    };

    private static object Of(PrintOptions options) =>
        new { Sheets = options.Language?.Code() ?? "", Frame = !options.Plain, options.Brief, options.Docx };

    private object Done(Job job, JobOutcome outcome)
    {
        (Revision revision, int number, int edits) = outcome.History!.Current;
        Workbook workbook = revision.Workbook;
        RunReport report = edits == 0 ? outcome.Report! : revision.Update(outcome.Report!);
        var headline = Headline.Of(report);
        return new
        {
            State = "done",
            revision.Input.Name,
            job.IsRewritten,
            Options = Of(job.Options),
            Revision = number,
            Edits = edits,
            Status = ResultsWriter.Code(report.Status),
            Headline = new { headline.Kind, Words = Say(headline.Words) },
            Tally = Say(Wording.Tally(report)),
            Members = members.Lines(revision),
            Problems = Wording.Problems(report).Select(item => members.Of(item.Mark, item.Problem)),
            Columns = workbook.Columns.Select(new InputView(language).Of),
            Names = InputView.Headers(workbook),
            Volumes = report.Files.Where(Layout.IsVolume).Where(Layout.IsPdf),
            Designed = (edits == 0 ? outcome.Designed : []).Select(Of),
            Changes = outcome.Changes is { } changes && edits == 0 ? Of(changes) : null,
        };
    }

    private object Of(DesignedBeam beam) => new { beam.Mark, beam.IsSolved, Words = Say(beam.Outcome) };

    private object Of(FolderDiff diff) => new
    {
        Tally = Say(Wording.Tally(diff)),
        General = diff.General.Select(Of),
        Members = diff.Members.Select(member => new
        {
            member.Mark,
            Kind = Say(Wording.Of(member.Kind)),
            Inputs = member.Inputs.Select(Of),
            Results = member.Results.Select(Of),
        }),
    };

    private object Of(Change change) =>
        new { Subject = Say(change.Subject), Old = Say(change.Old), New = Say(change.New) };

    private string? Say(Text? text) => text?.In(language);
}
