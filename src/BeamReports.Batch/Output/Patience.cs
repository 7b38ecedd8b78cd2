namespace BeamReports.Batch.Output;

/// <summary>Waits out a virus scanner or an indexer, which holds a new file open for a moment.</summary>
internal static class Patience
{
    // Two seconds in all: a viewer that holds a sheet open is then named, not waited for.
    private static readonly int[] PausesInMilliseconds = [10, 20, 40, 80, 150, 300, 400, 500, 500];

    public static void Do(Action action) => Get(() =>
    {
        action();
        return true;
    });

    public static T Get<T>(Func<T> attempt)
    {
        foreach (int pause in PausesInMilliseconds)
        {
            try
            {
                return attempt();
            }
            catch (Exception failure) when (MayPass(failure))
            {
                Thread.Sleep(pause);
            }
        }

        return attempt();
    }

    /// <summary>Windows also denies access to a file that is deleted but still open.</summary>
    private static bool MayPass(Exception failure) =>
        FileFaults.IsLock(failure) || (OperatingSystem.IsWindows() && failure is UnauthorizedAccessException);
}
