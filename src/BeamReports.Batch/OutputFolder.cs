using System.Collections.Concurrent;
using BeamReports.Batch.Output;
using BeamReports.Core;

namespace BeamReports.Batch;

/// <summary>An output folder being rewritten. Nothing that is written shows until <see cref="Commit"/>.</summary>
internal sealed class OutputFolder : IDisposable
{
    private const int BufferBytes = 1 << 16;

    private static readonly Text Unchanged = new(
        "Nothing in the output folder was changed.", "В папке результатов ничего не изменилось.");

    private static readonly Text HalfDone = new(
        "The earlier output is set aside whole, and the next run will put it back.",
        "Прежние результаты сохранены целиком, следующий запуск вернёт их на место.");

    private readonly ConcurrentDictionary<string, string> sums = new();
    private readonly Writers writers = new();
    private readonly string folder;
    private readonly string input;
    private readonly Swap swap;
    private readonly bool isNew;
    private FileStream? claim;

    private OutputFolder(string folder, string input, Swap swap)
    {
        (this.folder, this.input, this.swap) = (folder, input, swap);
        isNew = !Path.Exists(folder);
    }

    public List<Text> Notices { get; } = [];

    /// <summary>The earlier files that <see cref="Commit"/> took away with none in their place.</summary>
    public IReadOnlyList<string> Removed { get; private set; } = [];

    private string ClaimPath => Path.Combine(swap.Work, "lock");

    /// <summary>Whether a run has written to the folder, be that run whole or killed.</summary>
    public static bool HoldsRun(string folder) =>
        File.Exists(Path.Combine(folder, Layout.Results))
        || File.Exists(Path.Combine(folder, Layout.Sums))
        || new Swap(folder).IsUnfinished;

    /// <summary>Claims the folder, and clears up after a run that was killed in it.</summary>
    public static OutputFolder Open(string folder, string input, Swap? swap = null)
    {
        var output = new OutputFolder(folder, input, swap ?? new Swap(folder));
        try
        {
            output.Guard(() => "", output.Claim);
            return output;
        }
        catch (OutputException)
        {
            output.Dispose();
            throw;
        }
    }

    /// <summary>Returns the file's SHA-256. Safe to call from many threads.</summary>
    public string Write(string path, byte[] bytes)
    {
        Guard(() => path, () => writers.Admit(() => File.WriteAllBytes(Staged(path), bytes)));
        return sums[path] = Checksums.Of(bytes);
    }

    /// <inheritdoc cref="Write(string, byte[])"/>
    public string Write(string path, Action<Stream> write)
    {
        void WriteAndSum()
        {
            var options = new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.ReadWrite,
                Share = FileShare.None,
                BufferSize = BufferBytes,
            };
            using (var stream = new FileStream(Staged(path), options))
            {
                write(stream);
            }

            sums[path] = Checksums.OfFile(swap.StagedPath(path));
        }

        Guard(() => path, () => writers.Admit(WriteAndSum));
        return sums[path];
    }

    /// <summary>Puts every new file in place and removes the stale ones, or does neither.</summary>
    /// <returns>The paths written.</returns>
    public IReadOnlyList<string> Commit()
    {
        var plan = new SwapPlan(folder, input);
        Guard(() => Layout.Sums, () => File.WriteAllBytes(Staged(Layout.Sums), Checksums.Format(sums)));
        Guard(() => plan.Current, () => plan.Make(sums));
        if (plan.InputInTheWay is { } clash)
        {
            throw new BatchException(Text.Of(
                $"The output “{clash}” would replace the input. Choose another folder.",
                $"Файл результатов «{clash}» заменил бы исходные данные. Выберите другую папку."));
        }

        KeepOthersFiles(plan);
        Guard(() => swap.Current, () => swap.Do(plan.Leaving, plan.Arriving));
        Removed = [.. plan.Leaving.Except(plan.Arriving).Except(plan.Kept.Select(file => file.From))];
        if (plan.Leaving.Any(Layout.IsSheet) && !sums.Keys.Any(Layout.IsSheet))
        {
            RemoveIfEmpty(Path.Combine(folder, Layout.Sheets));
        }

        return [.. sums.Keys.Append(Layout.Sums).Order(StringComparer.Ordinal)];
    }

    public void Dispose()
    {
        writers.Close();
        if (claim is not null)
        {
            FileFaults.Ignore(swap.Clear);
            claim.Dispose();
            FileFaults.Ignore(() => File.Delete(ClaimPath));
            RemoveIfEmpty(swap.Work);
        }

        if (isNew)
        {
            RemoveIfEmpty(folder);
        }
    }

    private static void RemoveIfEmpty(string directory) => FileFaults.Ignore(() => Directory.Delete(directory));

    private void KeepOthersFiles(SwapPlan plan)
    {
        foreach ((string from, string to) in plan.Kept)
        {
            Guard(() => from, () => Patience.Do(() => File.Copy(Path.Combine(folder, from), Staged(to))));
            Notices.Add(Text.Of(
                $"“{from}” was not as this program wrote it, so it is kept as “{to}”.",
                $"Файл «{from}» изменён или создан не этой программой; он сохранён как «{to}»."));
        }

        if (plan.Originals is { } originals)
        {
            Guard(() => Layout.Originals, () => File.WriteAllLines(Path.Combine(folder, Layout.Originals), originals));
        }
    }

    private void Claim()
    {
        if (FileFaults.FileInTheWay(folder) is { } fault)
        {
            throw new OutputException(fault);
        }

        bool wasInterrupted = File.Exists(ClaimPath) || swap.IsUnfinished;
        Directory.CreateDirectory(swap.Work);
        try
        {
            claim = new FileStream(ClaimPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException busy) when (FileFaults.IsLock(busy))
        {
            Text reason = Text.Of(
                $"Another run is writing to “{folder}”.", $"В папку «{folder}» сейчас пишет другой запуск.");
            throw new OutputException(reason, busy);
        }

        swap.Undo();
        swap.Clear();
        if (wasInterrupted)
        {
            Notices.Add(new(
                "The last run in this folder did not finish; what it left was cleared.",
                "Прошлый запуск в этой папке не был завершён; его остатки удалены."));
        }
    }

    private string Staged(string path)
    {
        string staged = swap.StagedPath(path);
        Directory.CreateDirectory(Path.GetDirectoryName(staged)!);
        return staged;
    }

    private void Guard(Func<string> path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (FileFaults.Is(failure))
        {
            Text fault = FileFaults.Writing(Path.Combine(folder, path()), failure);
            if (claim is not null)
            {
                FileFaults.Ignore(swap.Undo);
            }

            throw new OutputException(Text.Join(" ", [fault, swap.IsUnfinished ? HalfDone : Unchanged]), failure);
        }
    }
}
