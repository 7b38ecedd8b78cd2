using BeamReports.Batch.Corrections;
using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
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

    /// <summary>Whether a run was killed while it replaced the files. The next run restores them.</summary>
    public bool IsInterrupted { get; init; }

    /// <summary>How many members were recomputed; null if the stored input or results are changed or missing.</summary>
    public int? Recomputed { get; init; }

    /// <summary>
    /// The members whose answer keeps the folder from being confirmed: <see cref="Worsened"/>, then the rest of
    /// <see cref="Unexplained"/>. In this list and in those below, Old is the stored side.
    /// </summary>
    public IReadOnlyList<MemberChange> Members { get; init; } = [];

    /// <summary>The members whose status is worse now, explained or not. Those that passed come first.</summary>
    public IReadOnlyList<MemberChange> Worsened { get; init; } = [];

    /// <summary>The members that are incomplete now and were not. This is no worse a status.</summary>
    public IReadOnlyList<MemberChange> NowIncomplete { get; init; } = [];

    /// <summary>The differences that come from checks added or corrected since the folder's version.</summary>
    public IReadOnlyList<CorrectedChange> Corrected { get; init; } = [];

    /// <summary>The differences that no correction accounts for.</summary>
    public IReadOnlyList<MemberChange> Unexplained { get; init; } = [];

    /// <summary>The files are intact, nothing is unexplained and no status has worsened.</summary>
    public bool IsConfirmed => Files.Count == 0 && Recomputed is not null && Members.Count == 0 && !IsInterrupted;

    /// <summary>Only reads the folder.</summary>
    /// <exception cref="BatchException">It is not an output folder, or cannot be read.</exception>
    public static FolderVerification Of(
        string folder, IProgress<RunProgress>? progress = null, CancellationToken cancellation = default)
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
        StoredRun? run = AuditFiles(folder, audit, canHaveResults: hasResults && !isInterrupted);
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

        return files.With(Recompute(folder, run, progress, cancellation), Correction.Since(run.Version));
    }

    /// <summary>Returns the stored results if they can be trusted.</summary>
    private static StoredRun? AuditFiles(string folder, FileAudit audit, bool canHaveResults)
    {
        try
        {
            audit.HoldAgainstList();
            if (!canHaveResults || !audit.IsIntact(Layout.Results))
            {
                return null;
            }

            var run = ResultsFile.Read(folder);
            audit.HoldAgainst(run);
            return run;
        }
        catch (Exception failure) when (FileFaults.Is(failure))
        {
            throw new BatchException(FileFaults.Reading(folder, failure), failure);
        }
    }

    private static Recheck[] Recompute(
        string folder, StoredRun run, IProgress<RunProgress>? progress, CancellationToken cancellation)
    {
        var workers = new Workers(Environment.ProcessorCount, cancellation);
        var input = Source.Open(Path.Combine(folder, Layout.Input(run.InputName)));
        Workbook workbook = workers.One(input.Read);
        HashSet<string> only = [.. run.Only];
        (int Index, Entry Item)[] entries =
            [.. workbook.Entries.Index().Where(entry => only.Count == 0 || only.Contains(entry.Item.Mark))];
        var work = new MemberWork();
        var steps = new StepCounter(entries.Length, progress, cancellation);
        Recheck[] fresh = workers.Map(entries.Length, i =>
        {
            (int index, Entry entry) = entries[i];
            StoredMember now = ResultsWriter.AsStored(work.Check(entry), run.Language);
            steps.Step();
            return new Recheck(run, null, entry, now) { Rows = () => workbook.RowsOf(index) };
        });

        IEnumerable<Recheck> stored = run.Members.Select(member => new Recheck(run, member, null, null));
        return
        [
            .. Pairing.Of(stored, fresh, member => member.Mark)
                .Select(pair => pair.New is { } now ? now with { Stored = pair.Old?.Stored } : pair.Old!),
        ];
    }

    private FolderVerification With(Recheck[] members, Correction[] corrections)
    {
        MemberAudit[] audits = [.. members.Select(member => new MemberAudit(member, corrections))];
        MemberAudit[] passedFirst = [.. audits.OrderByDescending(audit => audit.HadPassed)];
        MemberAudit[] worsenedFirst = [.. passedFirst.OrderBy(audit => audit.Worsened is null)];
        return this with
        {
            Recomputed = members.Count(member => member.Now is not null),
            Members = [.. worsenedFirst.Select(audit => audit.Unexplained ?? audit.Worsened).OfType<MemberChange>()],
            Worsened = [.. passedFirst.Select(audit => audit.Worsened).OfType<MemberChange>()],
            NowIncomplete = [.. audits.Select(audit => audit.NowIncomplete).OfType<MemberChange>()],
            Corrected = [.. audits.SelectMany(audit => audit.Corrected)],
            Unexplained = [.. audits.Select(audit => audit.Unexplained).OfType<MemberChange>()],
        };
    }
}
