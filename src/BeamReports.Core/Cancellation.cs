namespace BeamReports.Core;

/// <summary>
/// Lets a run stop inside a member. The token rides with the thread, so that no formula or search need carry it.
/// </summary>
internal static class Cancellation
{
    [ThreadStatic]
    private static CancellationToken current;

    /// <summary>Until the result is disposed, this thread's checkpoints answer to the token.</summary>
    public static Restorer Scope(CancellationToken token)
    {
        var restorer = new Restorer(current);
        current = token;
        return restorer;
    }

    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static void Checkpoint() => current.ThrowIfCancellationRequested();

    internal readonly struct Restorer(CancellationToken earlier) : IDisposable
    {
        public void Dispose() => current = earlier;
    }
}
