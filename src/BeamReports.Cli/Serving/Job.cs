using System.Security.Cryptography;
using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Batch.Output;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Serving;

/// <param name="Language">Of the sheets; null for that of the workbook.</param>
/// <param name="Previous">The job to compare with.</param>
internal sealed record Upload(string Name, Language? Language, bool Plain, Job? Previous);

/// <summary>A report, or why there is none.</summary>
internal sealed record JobOutcome(RunReport? Report, FolderDiff? Changes = null, Text? Failure = null);

/// <summary>One uploaded workbook, checked as by <c>check --volume</c> in a folder of its own.</summary>
internal sealed class Job : IProgress<RunProgress>, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly string folder;
    private Task work = Task.CompletedTask;

    public Job(string root, string name)
    {
        Name = FileNames.OfInput(name);
        folder = Directory.CreateDirectory(Path.Combine(root, Id)).FullName;
        Directory.CreateDirectory(Path.GetDirectoryName(InputPath)!);
    }

    /// <summary>Cannot be guessed, so another user of the computer cannot ask for the results.</summary>
    public string Id { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public string Name { get; }

    public string InputPath => Path.Combine(folder, "upload", Name);

    public RunProgress Progress { get; private set; }

    /// <summary>Null while it is uploaded or checked.</summary>
    public JobOutcome? Outcome { get; private set; }

    public void Report(RunProgress value) => Progress = value;

    public void Start(Upload upload) => work = Task.Factory.StartNew(
        () => Outcome = Check(upload), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Waits for the members in hand, then deletes the job's files.</summary>
    public void Dispose()
    {
        stop.Cancel();
        work.Wait();
        FileFaults.Ignore(() => Directory.Delete(folder, recursive: true));
    }

    private JobOutcome Check(Upload upload)
    {
        try
        {
            var options = new CheckOptions(InputPath, Path.Combine(folder, "output")) { Language = upload.Language, Plain = upload.Plain, Volume = true };
            RunReport report = BatchRun.Check(options, this, stop.Token);
            return new JobOutcome(report, upload.Previous?.Outcome?.Report is { Members.Count: > 0 } earlier && report.Members.Count > 0 ? Compare(earlier, report) : null);
        }
        catch (Exception failure)
        {
            return new JobOutcome(null, Failure: Wording.Of(failure));
        }
    }

    private static FolderDiff? Compare(RunReport earlier, RunReport report)
    {
        try
        {
            return FolderDiff.Of(earlier.Folder, report.Folder);
        }
        catch (BatchException)
        {
            // The earlier job was removed meanwhile.
            return null;
        }
    }
}
