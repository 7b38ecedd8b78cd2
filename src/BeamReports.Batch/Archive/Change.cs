using BeamReports.Core;

namespace BeamReports.Batch.Archive;

/// <summary>One thing that differs. A side on which it does not exist is null.</summary>
public sealed record Change(Text Subject, Text? Old, Text? New)
{
    public Text Description => Text.Of($"{Subject}: {Old ?? Text.Same("—")} → {New ?? Text.Same("—")}");
}

public enum ChangeKind
{
    Added,
    Removed,
    Changed,
}

/// <summary>What differs for one member.</summary>
public sealed record MemberChange(
    string Mark, ChangeKind Kind, IReadOnlyList<Change> Inputs, IReadOnlyList<Change> Results)
{
    internal static ChangeKind KindOf(object? old, object? @new) => (old, @new) switch
    {
        (null, _) => ChangeKind.Added,
        (_, null) => ChangeKind.Removed,
        _ => ChangeKind.Changed,
    };
}
