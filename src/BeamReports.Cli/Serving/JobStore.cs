using BeamReports.Core;
using BeamReports.Core.Validation;
using BeamReports.Excel.Files;
using Microsoft.AspNetCore.Http;

namespace BeamReports.Cli.Serving;

/// <summary>The jobs in hand. Their number and size are capped, and their files go when the store does.</summary>
internal sealed class JobStore(string temporaryFolder) : IDisposable
{
    public const int MostRunning = 2;
    public const int MostKept = 8;

    private readonly ScratchFolder root = new(temporaryFolder);
    private readonly List<Job> jobs = [];

    public long MostBytes { get; init; } = Limits.FileMegabytes * Budget.Megabyte;

    public string ScratchPath() => Path.Combine(root.Path, Path.GetRandomFileName());

    public Job? Find(string id)
    {
        lock (jobs)
        {
            return jobs.Find(job => job.Id == id);
        }
    }

    public async Task<Job> Accept(Upload upload, Stream content, CancellationToken aborted)
    {
        Job job = Reserve(upload);
        try
        {
            await using (FileStream file = File.Create(job.InputPath))
            {
                await content.CopyToAsync(file, aborted);
            }

            job.Start(upload);
            return job;
        }
        catch (Exception failure)
        {
            Remove(job);
            if (failure is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } large)
            {
                throw new Refusal(large.StatusCode, Refusals.FileTooLarge().Problem.Message);
            }

            throw;
        }
    }

    /// <summary>A running job counts against the cap until it has really stopped.</summary>
    public void Remove(Job job)
    {
        job.Dispose();
        lock (jobs)
        {
            jobs.Remove(job);
        }
    }

    public void Dispose()
    {
        Job[] all;
        lock (jobs)
        {
            all = [.. jobs];
        }

        Parallel.ForEach(all, Remove);
        root.Dispose();
    }

    private Job Reserve(Upload upload)
    {
        lock (jobs)
        {
            if (jobs.Count(job => job.Outcome is null) >= MostRunning)
            {
                throw new Refusal(StatusCodes.Status429TooManyRequests, new Text(
                    "Other workbooks are being checked. Try again when they are done.",
                    "Сейчас проверяются другие книги. Повторите, когда они будут готовы."));
            }

            if (jobs.Count >= MostKept)
            {
                Remove(jobs.First(job => job.Outcome is not null && job != upload.Previous));
            }

            jobs.Add(new Job(root.Path, upload));
            return jobs[^1];
        }
    }
}
