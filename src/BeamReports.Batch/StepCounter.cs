namespace BeamReports.Batch;

/// <summary>Counts the steps of a run from many threads, and stops the run at a step once it is cancelled.</summary>
internal sealed class StepCounter(int total, IProgress<RunProgress>? progress, CancellationToken cancellation)
{
    private int done;

    public void Step()
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(new RunProgress(Interlocked.Increment(ref done), total));
    }
}
