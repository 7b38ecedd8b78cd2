using BeamReports.Batch;
using BeamReports.Batch.Editing;
using BeamReports.Batch.Records;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Serving;

/// <summary>What the page shows of a member: its line in the table, and the whole of it.</summary>
internal sealed class MemberView(Language language)
{
    private static readonly Text AwaitsDesign = new("awaits design", "ждёт подбора");

    private readonly InputView input = new(language);

    public IEnumerable<object> Lines(Revision revision)
    {
        HashSet<int> asking = Asking(revision);
        return revision.Members.Select((member, index) => Line(member, asking.Contains(index)));
    }

    public object Of(Revision revision, int index)
    {
        CheckedMember member = revision.Members[index];
        MemberResult result = member.Result;
        IReadOnlyList<InputRow> rows = revision.Workbook.RowsOf(index);
        return new
        {
            Row = Line(member, Asking(revision).Contains(index)),
            member.Sheet,
            Rows = rows.Select(input.Of),
            Others = InputView.Absent(rows).Select(input.Of),
            Checks = result.Checks.OrderBy(check => check.Passes).Select(check => Of(check, result.NameOf(check))),
            Problems = result.Problems.Select(problem => Of("", problem)),
            Failures = result.Failures.Select(failure => Say(failure)),
            Open = result.Incomplete.Select(item => new { Cell = item.Cell?.ToString(), Message = Say(item.Message) }),
            Conditions = result.Conditions.Select(condition => Say(condition.Message)),
            Advice = AdviceOf(result),
            NotChecked = result.NotChecked.Select(line => Say(line)),
        };
    }

    public object Of(string mark, Problem problem) => new
    {
        Mark = mark,
        Cell = problem.Cell?.ToString(),
        Status = ResultsWriter.Code(problem.Severity),
        Kind = Say(problem.Severity.Word()),
        Message = Say(problem.Message),
    };

    private static HashSet<int> Asking(Revision revision) =>
        [.. revision.Workbook.Requests.Select(request => request.Index)];

    private static string StatusOf(MemberResult result) => result switch
    {
        { IsIncomplete: true } => "incomplete",
        { Status: Status.Pass, Checks.Count: 0 } => "unchecked",
        _ => ResultsWriter.Code(result.Status),
    };

    private object Line(CheckedMember member, bool isAsking)
    {
        MemberResult result = member.Result;
        Problem? warning = result.Problems.FirstOrDefault(problem => problem.Severity == Severity.Warning);
        IEnumerable<Condition> conditions = result.Status == Status.Pass ? result.Conditions : [];
        return new
        {
            result.Mark,
            result.Note,
            Status = isAsking ? "asking" : StatusOf(result),
            Verdict = Say(isAsking ? AwaitsDesign : result.VerdictWord),
            Scope = Say(result.Scope),
            result.Utilization,
            Shown = Say(Wording.Utilization(result.Utilization)),
            Reason = Say(result.IsIncomplete ? result.Incomplete[0].Message : result.Reason()),
            Warning = Say(warning?.Message),
            Conditions = conditions.Select(condition => Say(condition.Message)),
            IsEdited = member.Sheet is null,
            IsAsking = isAsking,
        };
    }

    private IEnumerable<object> AdviceOf(MemberResult result)
    {
        foreach (Advice advice in result.Advice)
        {
            yield return new { Description = Say(advice.Description), CanApply = advice.Edits.Count > 0 };
        }

        if (result.AdviceNote is { } note)
        {
            yield return new { Description = Say(note), CanApply = false };
        }
    }

    private object Of(Check check, Text name)
    {
        string demand = Numbers.Format(check.Demand, language);
        string capacity = Numbers.Format(check.Capacity, language);
        return new
        {
            Name = Say(name),
            Figures = $"{demand} {(check.Passes ? '≤' : '>')} {capacity} {Say(check.Unit.Symbol)}",
            Status = ResultsWriter.Code(check.Passes ? Status.Pass : Status.Fail),
            check.Utilization,
            Shown = Say(Wording.Utilization(check.Utilization)),
        };
    }

    private string? Say(Text? text) => text?.In(language);
}
