using System.Runtime.ExceptionServices;

namespace BeamReports.Batch.Running;

/// <summary>Runs numbered tasks a few at a time.</summary>
internal sealed class Workers(int jobs, CancellationToken cancellation)
{
    /// <summary>Tasks are handed out singly, as one beam may cost a thousand times another. The first failure stops the rest and is rethrown.</summary>
    public T[] Map<T>(int count, Func<int, T> task)
    {
        var results = new T[count];
        int last = -1;
        ExceptionDispatchInfo? failure = null;

        void Work()
        {
            try
            {
                for (int i; Volatile.Read(ref failure) is null && (i = Interlocked.Increment(ref last)) < count;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    results[i] = task(i);
                }
            }
            catch (Exception thrown)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(thrown), null);
            }
        }

        List<Thread> others = [.. Enumerable.Range(0, Math.Max(Math.Min(jobs, count) - 1, 0)).Select(_ => new Thread(Work) { IsBackground = true })];
        others.ForEach(thread => thread.Start());
        Work();
        others.ForEach(thread => thread.Join());
        failure?.Throw();
        return results;
    }
}
