using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Batch.Running;
using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Batch.Archive;

/// <summary>Whether an output folder is as it was written, and whether this program still gives its results.</summary>
/// <param name="FileCount">How many files have a recorded checksum.</param>
public sealed record FolderVerification(int FileCount, IReadOnlyList<FileChange> Files)
{
    /// <summary>Null if results.json cannot be trusted.</summary>
    public Language? Language { get; init; }

    /// <summary>The version of the program that wrote the folder; null if results.json cannot be trusted.</summary>
    public string? Version { get; init; }

    /// <summary>Whether the run covered only some members of its workbook.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Whether a run was killed while it replaced the files. The next run puts the earlier ones back.</summary>
    public bool IsInterrupted { get; init; }

    /// <summary>How many members were recomputed; null if the stored input or results are changed or missing.</summary>
    public int? Recomputed { get; init; }

    /// <summary>The members for which this program gives another answer; Old is the stored one.</summary>
    public IReadOnlyList<MemberChange> Members { get; init; } = [];

    public bool IsConfirmed => Files.Count == 0 && Recomputed is not null && Members.Count == 0 && !IsInterrupted;

    /// <summary>Only reads the folder.</summary>
    /// <exception cref="BatchException">It is not an output folder, or cannot be read.</exception>
    public static FolderVerification Of(string folder, IProgress<RunProgress>? progress = null, CancellationToken cancellation = default)
    {
        bool isInterrupted = new Swap(folder).IsUnfinished;
        bool hasResults = File.Exists(Path.Combine(folder, Layout.Results));
        if (!isInterrupted && !hasResults && !File.Exists(Path.Combine(folder, Layout.Sums)))
        {
            throw new BatchException(Text.Of(
                $"“{folder}” is not an output folder: it has neither {Layout.Sums} nor {Layout.Results}.",
                $"«{folder}» — не папка результатов: в ней нет ни {Layout.Sums}, ни {Layout.Results}."));
        }

        var audit = new FileAudit(folder);
        StoredRun? run;
        try
        {
            audit.HoldAgainstList();
            run = hasResults && !isInterrupted && audit.IsIntact(Layout.Results) ? StoredRun.Read(folder) : null;
            if (run is not null)
            {
                audit.HoldAgainst(run);
            }
        }
        catch (Exception failure) when (FileFaults.Is(failure))
        {
            throw new BatchException(FileFaults.Reading(folder, failure), failure);
        }

        var files = new FolderVerification(audit.Count, [.. audit.Changes])
        {
            Language = run?.Language,
            Version = run?.Version,
            IsPartial = run?.Only.Length > 0,
            IsInterrupted = isInterrupted,
        };
        if (run is null || !audit.IsIntact(Layout.Input(run.InputName)))
        {
            return files;
        }

        StoredMember[] fresh = Recompute(folder, run, progress, cancellation);
        return files with { Recomputed = fresh.Length, Members = [.. Pairing.Of(run.Members, fresh, member => member.Mark).Select(Compare).OfType<MemberChange>()] };
    }

    private static StoredMember[] Recompute(string folder, StoredRun run, IProgress<RunProgress>? progress, CancellationToken cancellation)
    {
        Workbook workbook = Source.Open(Path.Combine(folder, Layout.Input(run.InputName))).Read();
        HashSet<string> only = [.. run.Only];
        Entry[] entries = [.. workbook.Entries.Where(entry => only.Count == 0 || only.Contains(entry.Mark))];
        var work = new MemberWork();
        int done = 0;
        return new Workers(Environment.ProcessorCount, cancellation).Map(entries.Length, i =>
        {
            StoredMember member = ResultsWriter.AsStored(work.Check(entries[i]), run.Language);
            progress?.Report(new RunProgress(Interlocked.Increment(ref done), entries.Length));
            return member;
        });
    }

    private static MemberChange? Compare((StoredMember? Old, StoredMember? New) pair)
    {
        (StoredMember? old, StoredMember? @new) = pair;
        Change[] changes = [.. ResultChanges.Verdicts(old, @new), .. old is null || @new is null ? [] : ResultChanges.Figures(old, @new)];
        ChangeKind kind = old is null ? ChangeKind.Added : @new is null ? ChangeKind.Removed : ChangeKind.Changed;
        return changes.Length == 0 ? null : new MemberChange((@new ?? old)!.Mark, kind, [], changes);
    }
}
