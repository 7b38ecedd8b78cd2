using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Editing;

/// <summary>
/// A workbook with its results, some edits after it was printed. Each revision is read afresh from the file's bytes,
/// so its results are always those that the file gives.
/// </summary>
/// <param name="Members">One for each entry. A member keeps its sheet for as long as its input is the same.</param>
internal sealed record Revision(Source Input, Workbook Workbook, IReadOnlyList<CheckedMember> Members)
{
    public MemberWork Work { get; init; } = new();

    /// <summary>The report of the printed workbook, with these results. The run's own warnings still stand.</summary>
    public RunReport Update(RunReport printed)
    {
        IEnumerable<Problem> ofRun = printed.Problems.Except(printed.Workbook!.Problems)
            .Where(problem => problem.Severity == Severity.Warning);
        return printed with { Members = Members, Problems = [.. Workbook.Problems, .. ofRun], Workbook = Workbook };
    }

    /// <summary>Reads another state of the file, and checks only the members whose input differs.</summary>
    public Revision To(Source edited, CancellationToken cancellation)
    {
        var workers = new Workers(Environment.ProcessorCount, cancellation);
        Workbook workbook = workers.One(edited.Read);
        CheckedMember[] members = workers.Map(workbook.Entries.Count, i =>
        {
            Entry entry = workbook.Entries[i];
            bool isKnown = i < Members.Count && Likeness.AreAlike(Workbook.Entries[i], entry);
            return isKnown ? Members[i] : new CheckedMember(Work.Check(entry));
        });
        return this with { Input = edited, Workbook = workbook, Members = members };
    }
}
