namespace BeamReports.Batch.Records;

/// <summary>
/// One thing in which two results of a member differ. Wording plays no part: it differs between languages and
/// versions. The status and the utilization are not among them, since they follow from these.
/// </summary>
internal abstract record Difference
{
    public static IEnumerable<Difference> Between(StoredMember old, StoredMember @new) =>
    [
        .. OfChecks(old, @new),
        .. OfValues(old, @new),
        .. old.Failures.Length == @new.Failures.Length ? [] : new[] { new InFailures(old.Failures, @new.Failures) },
        .. OfNotes(old.OpenItems, @new.OpenItems).Select(pair => new InOpenItem(pair.Old, pair.New)),
        .. OfNotes(old.Conditions, @new.Conditions).Select(pair => new InCondition(pair.Old, pair.New)),
        .. old.Scope is null == @new.Scope is null ? [] : new[] { new InScope(old.Scope, @new.Scope) },
    ];

    /// <summary>A check that governs in another span now, or whose detail is worded anew, is the same check.</summary>
    private static IEnumerable<InCheck> OfChecks(StoredMember old, StoredMember @new) =>
        Pairing.Of(old.Checks, @new.Checks, check => (check.Id, check.Span, check.Detail))
            .ThenBy(check => (check.Id, check.Span))
            .ThenBy(check => (check.Id, check.Detail))
            .Where(pair => !AreSame(pair.Old, pair.New))
            .Select(pair => new InCheck(pair.Old, pair.New));

    private static bool AreSame(StoredCheck? old, StoredCheck? @new) =>
        old?.Span == @new?.Span
        && Tolerance.Holds(old?.Utilization, @new?.Utilization)
        && Tolerance.Holds(old?.Demand, @new?.Demand)
        && Tolerance.Holds(old?.Capacity, @new?.Capacity);

    /// <summary>A value that only the new side has is no difference: fields may be added.</summary>
    private static IEnumerable<InValue> OfValues(StoredMember old, StoredMember @new)
    {
        foreach ((string name, double before) in old.Values)
        {
            double? after = @new.Values.TryGetValue(name, out double found) ? found : null;
            if (!Tolerance.Holds(before, after))
            {
                yield return new InValue(name, before, after);
            }
        }
    }

    private static IEnumerable<(StoredNote? Old, StoredNote? New)> OfNotes(StoredNote[] old, StoredNote[] @new) =>
        Pairing.Of(old, @new, note => note.Id)
            .Where(pair => pair.Old is null || pair.New is null || !Tolerance.Holds(pair.Old.Value, pair.New.Value));

    public sealed record InCheck(StoredCheck? Old, StoredCheck? New) : Difference
    {
        public StoredCheck Either => (New ?? Old)!;
    }

    public sealed record InValue(string Name, double Old, double? New) : Difference;

    public sealed record InFailures(string[] Old, string[] New) : Difference;

    public sealed record InOpenItem(StoredNote? Old, StoredNote? New) : Difference;

    public sealed record InCondition(StoredNote? Old, StoredNote? New) : Difference;

    public sealed record InScope(string? Old, string? New) : Difference;

    /// <summary>The member has no result on one side: it is absent there, or has an input error.</summary>
    public sealed record InWhole : Difference;
}
