using BeamReports.Batch.Records;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Corrections;

/// <summary>A member of an archived folder: as it was stored, and as this version reads and checks it.</summary>
/// <param name="Stored">Null if the folder lacks the member.</param>
/// <param name="Entry">Null, like <paramref name="Now"/>, if this version does not find it.</param>
internal sealed record Recheck(StoredRun Run, StoredMember? Stored, Entry? Entry, StoredMember? Now)
{
    /// <summary>The rows that this version reads it from.</summary>
    public Func<IReadOnlyList<InputRow>> Rows { get; init; } = () => [];

    public string Mark => (Now ?? Stored)!.Mark;

    public Difference[] Differences => field ??= Compare();

    /// <summary>A member that the folder lacks is held against a pass: the folder warned nobody of it.</summary>
    public bool HasWorsened => Now?.Status > (Stored?.Status ?? Status.Pass);

    public bool IsNowIncomplete => Now is { IsIncomplete: true } && Stored is not { IsIncomplete: true };

    /// <summary>A test of members that holds only for beams.</summary>
    public static Func<Recheck, bool> Beams(Func<Beam, bool> test) =>
        member => member.Entry?.Member is Beam beam && test(beam);

    public static Func<Recheck, bool> ConcreteBeams(Func<Beam, bool> test) =>
        Beams(beam => beam.Concrete is not null && test(beam));

    private Difference[] Compare()
    {
        if (Stored is null || Now is null || (Stored.Status == Status.Error) != (Now.Status == Status.Error))
        {
            return [new Difference.InWhole()];
        }

        return [.. Difference.Between(Stored, Now)];
    }
}
