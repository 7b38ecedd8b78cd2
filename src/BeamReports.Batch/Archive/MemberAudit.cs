using BeamReports.Batch.Corrections;
using BeamReports.Batch.Records;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Archive;

/// <summary>Sorts the differences of one recomputed member into those that corrections explain and the rest.</summary>
internal sealed class MemberAudit
{
    private readonly Recheck member;
    private readonly List<Difference> unexplained = [];

    public MemberAudit(Recheck member, IReadOnlyList<Correction> corrections)
    {
        this.member = member;
        foreach (Difference difference in member.Differences)
        {
            Correction[] causes = [.. corrections.Where(correction => correction.Explains(member, difference))];
            if (causes.Length == 0)
            {
                unexplained.Add(difference);
            }
            else
            {
                Explain(difference, causes);
            }
        }
    }

    public List<CorrectedChange> Corrected { get; } = [];

    public bool HadPassed => member.Stored?.Status == Status.Pass;

    /// <summary>The verdict, and what makes it worse.</summary>
    public MemberChange? Worsened => member.HasWorsened ? With([.. Outcome, .. Faults()]) : null;

    /// <summary>What is open.</summary>
    public MemberChange? NowIncomplete => member.IsNowIncomplete
        ? With(member.Now!.OpenItems.SelectMany(item => ResultChanges.InFull(new Difference.InOpenItem(null, item))))
        : null;

    /// <summary>A stored verdict that does not follow from its own checks is explained by nothing.</summary>
    public MemberChange? Unexplained
    {
        get
        {
            bool isOutcomeExplained = Corrected.Count > 0 && member.Stored is not { IsConsistent: false };
            Change[] changes = [.. isOutcomeExplained ? [] : Outcome, .. unexplained.SelectMany(Describe)];
            return changes.Length == 0 ? null : With(changes.Distinct());
        }
    }

    private IEnumerable<Change> Outcome => ResultChanges.Outcome(member.Stored, member.Now);

    private static bool IsAddition(Difference difference) => difference
        is Difference.InCheck { Old: null }
        or Difference.InOpenItem { Old: null }
        or Difference.InCondition { Old: null };

    private IEnumerable<Change> Describe(Difference difference) =>
        difference is Difference.InWhole ? Outcome : ResultChanges.InFull(difference);

    /// <summary>The first change of a difference stands for it, as a utilization does for its check.</summary>
    private void Explain(Difference difference, Correction[] causes)
    {
        if (Describe(difference).FirstOrDefault() is { } change)
        {
            Corrected.Add(new CorrectedChange(member.Mark, change, causes) { IsAddition = IsAddition(difference) });
        }
    }

    private IEnumerable<Change> Faults()
    {
        StoredMember now = member.Now!;
        if (now.Status == Status.Error)
        {
            return ResultChanges.Errors([], now.Problems, isSameWording: true);
        }

        return Difference.Between(member.Stored ?? new StoredMember(member.Mark, Status.Pass), now)
            .Where(difference => difference is Difference.InFailures or Difference.InCheck { New.Utilization: > 1 })
            .SelectMany(ResultChanges.InBrief);
    }

    private MemberChange With(IEnumerable<Change> changes) =>
        new(member.Mark, MemberChange.KindOf(member.Stored, member.Now), [], [.. changes]);
}
