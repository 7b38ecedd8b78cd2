namespace BeamReports.Core.Results;

public enum Status
{
    Pass,
    Fail,
    Error,
}

/// <summary>The outcome for one beam or torsion block.</summary>
public sealed record MemberResult(string Mark)
{
    public string? Note { get; init; }

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>Reasons for failing that no utilization can express, such as a cracked face without bars.</summary>
    public IReadOnlyList<Text> Failures { get; init; } = [];

    public IReadOnlyList<Text> NotChecked { get; init; } = [];

    /// <summary>What keeps the verdict from being whole. <see cref="Status"/> does not show it.</summary>
    public IReadOnlyList<OpenItem> Incomplete { get; init; } = [];

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>In words, the part of the checks that the verdict is for; null if it is for all.</summary>
    public Text? Scope { get; init; }

    /// <summary>No check failed, but something is open.</summary>
    public bool IsIncomplete => Status == Status.Pass && Incomplete.Count > 0;

    /// <summary>The named values of results.json, each in the unit that ends its name.</summary>
    public IReadOnlyDictionary<string, double> Values { get; init; } = new Dictionary<string, double>();

    /// <summary>In kN, upward: supports and springs from left to right, with every span loaded.</summary>
    public IReadOnlyList<double> Reactions { get; init; } = [];

    /// <summary>As <see cref="Reactions"/>, the largest over every design combination.</summary>
    public IReadOnlyList<double> LargestDesignReactions { get; init; } = [];

    /// <summary>The least of them. A negative one needs holding down.</summary>
    public IReadOnlyList<double> LeastDesignReactions { get; init; } = [];

    /// <summary>For a failing beam: single changes, each of which makes every check pass.</summary>
    public IReadOnlyList<Advice> Advice { get; init; } = [];

    /// <summary>For a failing beam: what the search for advice tried in vain.</summary>
    public Text? AdviceNote { get; init; }

    public Status Status =>
        Problems.HasErrors() ? Status.Error
        : Failures.Count > 0 || Checks.Any(check => !check.Passes) ? Status.Fail
        : Status.Pass;

    /// <summary>The most utilized check. Null if there is none, or if the member fails without a number.</summary>
    public Check? Governing =>
        Failures.Count > 0 ? null : Checks.Where(check => check.CanGovern).MaxBy(check => check.Utilization);

    public double? Utilization => Governing?.Utilization;

    /// <summary>
    /// The outcome in words. A member that is incomplete, or was held against no limit, is not said to pass, and a
    /// pass within a narrowed scope names it.
    /// </summary>
    public Text Verdict => Scope is not null && Status == Status.Pass && !IsIncomplete && Checks.Count > 0
        ? Text.Of($"{VerdictWord} ({Scope})")
        : VerdictWord;

    /// <summary>Its concrete and steel; empty for a member that cannot be measured.</summary>
    internal IReadOnlyList<MaterialLine> Materials { get; init; } = [];

    /// <summary>The same without the scope.</summary>
    internal Text VerdictWord => IsIncomplete ? Verdicts.Incomplete : Verdicts.Word(Status, Checks.Count > 0);
}
