using System.Runtime.ExceptionServices;
using BeamReports.Core;

namespace BeamReports.Batch;

/// <summary>
/// Runs numbered tasks a few at a time. Once cancelled, it does not wait for the tasks in hand, which stop at their
/// next checkpoint.
/// </summary>
internal sealed class Workers(int jobs, CancellationToken cancellation)
{
    public T One<T>(Func<T> task) => Map(1, _ => task())[0];

    /// <summary>
    /// Tasks are handed out singly, as one beam may cost a thousand times another. The first failure stops the rest
    /// and is rethrown.
    /// </summary>
    public T[] Map<T>(int count, Func<int, T> task)
    {
        var results = new T[count];
        int last = -1;
        Exception? failure = null;

        void Work()
        {
            using Cancellation.Restorer scope = Cancellation.Scope(cancellation);
            try
            {
                int next = Interlocked.Increment(ref last);
                while (next < count && Volatile.Read(ref failure) is null)
                {
                    cancellation.ThrowIfCancellationRequested();
                    results[next] = task(next);
                    next = Interlocked.Increment(ref last);
                }
            }
            catch (Exception thrown)
            {
                Interlocked.CompareExchange(ref failure, thrown, null);
            }
        }

        Task.WaitAll([.. Enumerable.Range(0, Math.Min(jobs, count)).Select(_ => OnOwnThread(Work))], cancellation);
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return results;
    }

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
