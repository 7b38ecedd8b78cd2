using System.Security.Cryptography;
using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Batch.Designing;
using BeamReports.Batch.Editing;
using BeamReports.Batch.Output;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Serving;

/// <summary>A report, or why there is none.</summary>
internal sealed record JobOutcome(RunReport? Report, Text? Failure = null)
{
    public FolderDiff? Changes { get; init; }

    public EditHistory? History { get; init; }

    public IReadOnlyList<DesignedBeam> Designed { get; init; } = [];
}

/// <summary>One workbook, checked as by <c>check --volume</c> in a folder of its own.</summary>
internal sealed class Job : IProgress<RunProgress>, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly string folder;
    private Task work = Task.CompletedTask;

    public Job(string root, Upload upload)
    {
        Name = FileNames.OfInput(upload.Name);
        Options = upload.Options;
        IsRewritten = upload.IsRewritten;
        IsDesigning = upload.Designs;
        folder = Directory.CreateDirectory(Path.Combine(root, Id)).FullName;
        Directory.CreateDirectory(Path.GetDirectoryName(InputPath)!);
    }

    /// <summary>Cannot be guessed, so another user of the computer cannot ask for the results.</summary>
    public string Id { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public string Name { get; private set; }

    public PrintOptions Options { get; }

    public bool IsRewritten { get; private set; }

    public bool IsDesigning { get; private set; }

    public string InputPath => Path.Combine(folder, "upload", Name);

    public RunProgress Progress { get; private set; }

    /// <summary>Null while it is uploaded or checked.</summary>
    public JobOutcome? Outcome { get; private set; }

    public void Report(RunProgress value) => Progress = value;

    public void Start(Upload upload) => work = Task.Factory.StartNew(
        () => Outcome = Guarded(upload),
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    /// <summary>Stops the job and deletes its files.</summary>
    public void Dispose()
    {
        stop.Cancel();
        work.Wait();
        FileFaults.Ignore(() => Directory.Delete(folder, recursive: true));
    }

    private JobOutcome Guarded(Upload upload)
    {
        try
        {
            IReadOnlyList<DesignedBeam> designed = upload.Designs ? Design() : [];
            return Check(upload) with { Designed = designed };
        }
        catch (Exception failure)
        {
            return new JobOutcome(null, Wording.Of(failure));
        }
    }

    /// <summary>Puts the designed workbook in the place of the uploaded one.</summary>
    private IReadOnlyList<DesignedBeam> Design()
    {
        var input = Source.Open(InputPath);
        DesignedWorkbook designed = WorkbookDesigner.Design(input.Bytes, input.Name, null, this, stop.Token);
        if (designed is { Solved: > 0, Bytes: { } bytes })
        {
            Name = Path.ChangeExtension(Name, designed.Extension);
            File.WriteAllBytes(InputPath, bytes);
            IsRewritten = true;
        }

        Progress = default;
        IsDesigning = false;
        return designed.Beams;
    }

    private JobOutcome Check(Upload upload)
    {
        var options = new CheckOptions(InputPath, Path.Combine(folder, "output"))
        {
            Language = Options.Language,
            Plain = Options.Plain,
            Brief = Options.Brief,
            Docx = Options.Docx,
            Volume = true,
        };
        RunReport report = BatchRun.Check(options, this, stop.Token);
        var printed = new Revision(Source.Open(InputPath), report.Workbook!, report.Members);
        var history = new EditHistory(printed, folder);
        return new JobOutcome(report) { Changes = Compare(upload, report), History = history };
    }

    private FolderDiff? Compare(Upload upload, RunReport report)
    {
        if (upload.Previous?.Outcome?.Report is not { Members.Count: > 0 } earlier || report.Members.Count == 0)
        {
            return null;
        }

        try
        {
            FolderDiff diff = new Workers(1, stop.Token).One(() => FolderDiff.Of(earlier.Folder, report.Folder));
            bool haveSameName = Path.ChangeExtension(upload.Previous.Name, null) == Path.ChangeExtension(Name, null);
            return IsRewritten || Kinship.AreRelated(diff, haveSameName) ? diff : null;
        }
        catch (BatchException)
        {
            // The earlier job was removed meanwhile.
            return null;
        }
    }
}
