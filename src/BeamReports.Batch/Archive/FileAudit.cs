using BeamReports.Batch.Output;
using BeamReports.Batch.Records;

namespace BeamReports.Batch.Archive;

/// <summary>A file that is not as the run left it. <see cref="ChangeKind.Removed"/> is a missing file.</summary>
public sealed record FileChange(string Path, ChangeKind Kind);

/// <summary>Holds a folder's files against the checksums recorded in it.</summary>
internal sealed class FileAudit(string folder)
{
    private static readonly HashSet<string> Litter =
        new(["Thumbs.db", ".DS_Store", "desktop.ini"], StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, string?> actual = [];
    private readonly SortedDictionary<string, ChangeKind> changes = new(StringComparer.Ordinal);

    public IEnumerable<FileChange> Changes => changes.Select(change => new FileChange(change.Key, change.Value));

    public int Count => actual.Count;

    public bool IsIntact(string path) => !changes.ContainsKey(path);

    public void HoldAgainstList()
    {
        if (Checksums.Read(folder) is not { } sums)
        {
            bool exists = File.Exists(Path.Combine(folder, Layout.Sums));
            changes[Layout.Sums] = exists ? ChangeKind.Changed : ChangeKind.Removed;
            return;
        }

        foreach ((string path, string sum) in sums)
        {
            Hold(path, sum);
        }

        foreach (string path in Layout.FilesUnder(folder).Where(path => !sums.ContainsKey(path) && !IsPassedOver(path)))
        {
            changes[path] = ChangeKind.Added;
        }
    }

    /// <summary>Catches a sheet or an input that was replaced along with its line in the list.</summary>
    public void HoldAgainst(StoredRun run)
    {
        Hold(Layout.Input(run.InputName), run.InputChecksum);
        foreach (StoredMember member in run.Members)
        {
            if (member is { Sheet: { } path, SheetChecksum: { } sum } && Layout.IsOutput(path))
            {
                Hold(path, sum);
            }
        }
    }

    /// <summary>The program's own records, and what a system or Office leaves in a folder that is opened.</summary>
    private static bool IsPassedOver(string path)
    {
        string[] parts = path.Split('/');
        return parts[0] is Layout.Sums or Layout.Work or Layout.Originals
            || Litter.Contains(parts[^1])
            || parts[^1].StartsWith("~$", StringComparison.Ordinal);
    }

    private void Hold(string path, string sum)
    {
        if (!actual.TryGetValue(path, out string? found))
        {
            string full = Path.Combine(folder, path);
            actual[path] = found = File.Exists(full) ? Checksums.OfFile(full) : null;
        }

        if (found != sum)
        {
            changes[path] = found is null ? ChangeKind.Removed : ChangeKind.Changed;
        }
    }
}
