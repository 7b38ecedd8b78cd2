using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Serving;

/// <summary>What the page shows, worded and rounded here so that it reads as the sheets do.</summary>
internal sealed class JobView(Language language)
{
    public object Of(Job job) => job.Outcome switch
    {
        null => new { State = "running", job.Name, job.Progress.Done, job.Progress.Total },
        { Report: { } report } outcome => new
        {
            State = "done",
            job.Name,
            Status = ResultsWriter.Code(report.Status),
            Headline = new { Headline.Of(report).Kind, Words = Say(Headline.Of(report).Words) },
            Tally = Say(Wording.Tally(report)),
            Members = report.Members.Select(member => Row(member.Result)),
            Problems = Wording.Problems(report).Select(item => Of(item.Mark, item.Problem)),
            Volumes = report.Files.Where(Layout.IsVolume),
            Changes = outcome.Changes is { } changes ? Of(changes) : null,
        },
        var outcome => new { State = "failed", job.Name, Message = Say(outcome.Failure) },
    };

    public object Of(CheckedMember member) => new
    {
        Row = Row(member.Result),
        member.Sheet,
        Checks = member.Result.Checks.Select(check => Of(check, member.Result.NameOf(check))),
        Problems = member.Result.Problems.Select(problem => Of("", problem)),
        Failures = member.Result.Failures.Select(Say),
        Advice = member.Result.Advice.Select(advice => advice.Description).Append(member.Result.AdviceNote).OfType<Text>().Select(Say),
        NotChecked = member.Result.NotChecked.Select(Say),
    };

    private object Row(MemberResult result) => new
    {
        result.Mark,
        result.Note,
        Status = result.IsIncomplete ? "incomplete" : result is { Status: Status.Pass, Checks.Count: 0 } ? "unchecked" : ResultsWriter.Code(result.Status),
        Verdict = Say(result.Verdict),
        result.Utilization,
        Shown = Say(Wording.Utilization(result.Utilization)),
        Reason = Say(result.Reason()),
        Warning = Say(result.Problems.FirstOrDefault(problem => problem.Severity == Severity.Warning)?.Message),
    };

    private object Of(Check check, Text name) => new
    {
        Name = Say(name),
        Figures = $"{Numbers.Format(check.Demand, language)} {(check.Passes ? '≤' : '>')} {Numbers.Format(check.Capacity, language)} {Say(check.Unit.Symbol)}",
        Status = ResultsWriter.Code(check.Passes ? Status.Pass : Status.Fail),
        check.Utilization,
        Shown = Say(Wording.Utilization(check.Utilization)),
    };

    private object Of(string mark, Problem problem) => new
    {
        Mark = mark,
        Cell = problem.Cell?.ToString(),
        Status = ResultsWriter.Code(problem.Severity),
        Kind = Say(problem.Severity.Word()),
        Message = Say(problem.Message),
    };

    private object Of(FolderDiff diff) => new
    {
        Tally = Say(Wording.Tally(diff)),
        General = diff.General.Select(Of),
        Members = diff.Members.Select(member => new { member.Mark, Kind = Say(Wording.Of(member.Kind)), Inputs = member.Inputs.Select(Of), Results = member.Results.Select(Of) }),
    };

    private object Of(Change change) => new { Subject = Say(change.Subject), Old = Say(change.Old), New = Say(change.New) };

    private string? Say(Text? text) => text?.In(language);
}
