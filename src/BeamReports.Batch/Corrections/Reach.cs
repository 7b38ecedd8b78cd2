using BeamReports.Batch.Records;
using BeamReports.Core;

namespace BeamReports.Batch.Corrections;

/// <summary>
/// What a correction can change, and in which members. It is kept as narrow as is true: whatever lies within a reach
/// is taken as explained, be it a correction or a number that someone edited.
/// </summary>
/// <remarks>In the lists of ids and names, each item also stands for all that begin with it.</remarks>
internal sealed record Reach(Func<Recheck, bool> Members)
{
    public static string[] Any { get; } = [""];

    public static string[] Service { get; } = ["deflection.", "crack."];

    public static string[] Design { get; } = ["strength.", "reinforcement."];

    /// <summary>The values that are not given where the service formulas do not apply.</summary>
    public static string[] Stiffness { get; } = ["stiffness_", "deflection_shear_mm"];

    /// <summary>Checks whose figures may change.</summary>
    public string[] Changed { get; init; } = [];

    /// <summary>The most that a utilization may rise by, as a factor.</summary>
    public double Most { get; init; } = double.PositiveInfinity;

    /// <summary>The least that a utilization may fall to, as a factor.</summary>
    public double Least { get; init; }

    /// <summary>Checks that may appear.</summary>
    public string[] Added { get; init; } = [];

    /// <summary>Checks that may vanish.</summary>
    public string[] Removed { get; init; } = [];

    /// <summary>Narrows the checks to those with this detail.</summary>
    public Text? Detail { get; init; }

    /// <summary>Values that may change or vanish.</summary>
    public string[] Values { get; init; } = [];

    /// <summary>Values that may vanish.</summary>
    public string[] RemovedValues { get; init; } = [];

    public bool AddsFailures { get; init; }

    public bool RemovesFailures { get; init; }

    /// <summary>Whether open items and conditions may appear.</summary>
    public bool AddsNotes { get; init; }

    public bool AddsScope { get; init; }

    /// <summary>Whether a member may appear or vanish, or get or lose an input error.</summary>
    public bool Whole { get; init; }

    /// <summary>Every check and value, in either direction.</summary>
    public static Reach Everything(Func<Recheck, bool> members) => new(members)
    {
        Changed = Any,
        Added = Any,
        Removed = Any,
        Values = Any,
        AddsFailures = true,
        RemovesFailures = true,
    };

    public bool Covers(Difference difference) => difference switch
    {
        Difference.InCheck check => Covers(check),
        Difference.InValue { New: null } value => Lists([.. Values, .. RemovedValues], value.Name),
        Difference.InValue value => Lists(Values, value.Name),
        Difference.InFailures failures => failures.New.Length > failures.Old.Length ? AddsFailures : RemovesFailures,
        Difference.InOpenItem { Old: null } or Difference.InCondition { Old: null } => AddsNotes,
        Difference.InScope { Old: null } => AddsScope,
        Difference.InWhole => Whole,
        _ => false,
    };

    private static bool Lists(string[] beginnings, string name) =>
        beginnings.Any(beginning => name.StartsWith(beginning, StringComparison.Ordinal));

    private bool Covers(Difference.InCheck check)
    {
        bool isOtherDetail = Detail is not null && (check.Old ?? check.Either).Detail != Detail;
        if (isOtherDetail || check.Old is { IsConsistent: false })
        {
            return false;
        }

        if (check.Old is null || check.New is null)
        {
            return Lists(check.Old is null ? Added : Removed, check.Either.Id);
        }

        (double before, double after) = (check.Old.Utilization, check.New.Utilization);
        bool isWithin = Tolerance.Holds(before, after) || (after >= Least * before && !(after > Most * before));
        return isWithin && Lists(Changed, check.Old.Id);
    }
}
