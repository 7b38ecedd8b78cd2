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

    /// <summary>A strength check that this member needs and did not get. It is said wherever the verdict's reason is.</summary>
    internal Text? Caveat { get; init; }

    public Status Status =>
        Problems.HasErrors() ? Status.Error
        : Failures.Count > 0 || Checks.Any(check => !check.Passes) ? Status.Fail
        : Status.Pass;

    /// <summary>The most utilized check. Null if there is none, or if the member fails for a reason that has no number.</summary>
    public Check? Governing =>
        Failures.Count > 0 ? null : Checks.Where(check => check.CanGovern).MaxBy(check => check.Utilization);

    public double? Utilization => Governing?.Utilization;

    /// <summary>The status in words. A member that was computed but held against no limit is not said to pass.</summary>
    public Text Verdict => IsIncomplete ? Verdicts.Incomplete : Verdicts.Word(Status, Checks.Count > 0);
}

/// <summary>One change to the workbook after which the full check passes.</summary>
/// <param name="Utilization">The largest utilization after the change.</param>
public sealed record Advice(Text Description, IReadOnlyList<CellEdit> Edits, double Utilization);

/// <summary>What to type into a column; <paramref name="Cell"/> is null where the sheet lacks the column.</summary>
public sealed record CellEdit(Text Column, Model.CellRef? Cell, string Value);

/// <summary>The names in <see cref="MemberResult.Values"/>.</summary>
internal static class ValueNames
{
    public const string DeflectionTotal = "deflection_total_mm";
    public const string DeflectionX = "deflection_x_m";
    public const string DeflectionLong = "deflection_long_mm";
    public const string DeflectionShear = "deflection_shear_mm";
    public const string MomentMax = "moment_max_kNm";
    public const string MomentMin = "moment_min_kNm";
    public const string ShearMax = "shear_max_kN";
    public const string CrackingMoment = "cracking_moment_kNm";
    public const string StiffnessShort = "stiffness_short_kNm2";
    public const string StiffnessLong = "stiffness_long_kNm2";
    public const string StressMax = "stress_max_MPa";
    public const string Camber = "camber_mm";
    public const string TorsionStiffness = "torsion_stiffness_kNm2";
    public const string TorsionStiffnessUncracked = "torsion_stiffness_uncracked_kNm2";
}
