namespace BeamReports.Batch.Output;

/// <summary>
/// Replaces a folder's files by renaming alone. While the journal exists the swap is unfinished, and
/// <see cref="Undo"/> restores the earlier files, be it called at once or by a later run after this one was killed.
/// </summary>
internal sealed class Swap(string folder)
{
    public string Work { get; } = Path.Combine(folder, Layout.Work);

    public Action<string, string> Rename { get; init; } = File.Move;

    public bool IsUnfinished => File.Exists(Journal);

    /// <summary>The file last worked on, to name in an error.</summary>
    public string Current { get; private set; } = "";

    private string Journal => Path.Combine(Work, "journal");

    private string Retired => Path.Combine(Work, "old");

    private string Staged => Path.Combine(Work, "new");

    public string StagedPath(string path) => Path.Combine(Staged, path);

    public void Do(IReadOnlyList<string> leaving, IReadOnlyList<string> arriving)
    {
        File.WriteAllLines(Journal + ".part", arriving);
        Patience.Do(() => File.Move(Journal + ".part", Journal));
        Move(leaving, folder, Retired);
        Move(arriving, Staged, folder);
        Patience.Do(() => File.Delete(Journal));
    }

    /// <summary>
    /// Can itself be interrupted and repeated: an arrival goes back to the stage, so it is never taken for an earlier
    /// file.
    /// </summary>
    public void Undo()
    {
        if (IsUnfinished)
        {
            Move([.. File.ReadLines(Journal).Where(HasArrived)], folder, Staged);
            Move(Directory.Exists(Retired) ? [.. Layout.FilesUnder(Retired)] : [], Retired, folder);
            Patience.Do(() => File.Delete(Journal));
        }
    }

    /// <summary>Deletes the staged and the replaced files, unless they are still needed to undo the swap.</summary>
    public void Clear()
    {
        foreach (string part in new[] { Staged, Retired }.Where(part => !IsUnfinished && Directory.Exists(part)))
        {
            Delete(part);
        }

        File.Delete(Journal + ".part");
    }

    /// <summary>Windows does not delete a read-only file, and those of an archive often are.</summary>
    private static void Delete(string directory)
    {
        if (OperatingSystem.IsWindows())
        {
            foreach (string path in Layout.FilesUnder(directory))
            {
                File.SetAttributes(Path.Combine(directory, path), FileAttributes.Normal);
            }
        }

        Patience.Do(() => Directory.Delete(directory, recursive: true));
    }

    private bool HasArrived(string path)
    {
        bool isInside = !Path.IsPathRooted(path) && !path.Split('/', '\\').Contains("..");
        return isInside && !File.Exists(StagedPath(path)) && File.Exists(Path.Combine(folder, path));
    }

    private void Move(IReadOnlyList<string> paths, string from, string to)
    {
        foreach (string directory in paths.Select(path => Path.GetDirectoryName(path)!).Distinct())
        {
            Current = directory;
            Directory.CreateDirectory(Path.Combine(to, directory));
        }

        foreach (string path in paths)
        {
            Current = path;
            Patience.Do(() => Rename(Path.Combine(from, path), Path.Combine(to, path)));
        }
    }
}
