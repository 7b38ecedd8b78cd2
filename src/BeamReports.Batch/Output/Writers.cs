namespace BeamReports.Batch.Output;

/// <summary>
/// The threads that are writing to a folder. A cancelled run does not wait for its members in hand, so one of them may
/// come with its sheet after the folder was cleared.
/// </summary>
internal sealed class Writers
{
    private readonly object gate = new();
    private int count;
    private bool isClosed;

    public void Admit(Action write)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isClosed, this);
            count++;
        }

        try
        {
            write();
        }
        finally
        {
            lock (gate)
            {
                count--;
                Monitor.PulseAll(gate);
            }
        }
    }

    /// <summary>Admits no more, and waits for those that are writing.</summary>
    public void Close()
    {
        lock (gate)
        {
            isClosed = true;
            while (count > 0)
            {
                Monitor.Wait(gate);
            }
        }
    }
}
