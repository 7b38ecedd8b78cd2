using System.Diagnostics;

namespace BeamReports.Benchmarks;

/// <summary>The wall time and the peak resident memory of a whole process.</summary>
internal sealed record Measured(double Seconds, double Megabytes)
{
    private const int PollMilliseconds = 20;

    /// <summary>The run with the median time.</summary>
    public static Measured Median(int runs, Func<Measured> run) =>
        Enumerable.Range(0, runs).Select(_ => run()).OrderBy(each => each.Seconds).ElementAt(runs / 2);

    /// <summary>Exit code 1 is a failing beam; anything higher stops the benchmark.</summary>
    public static Measured Run(string program, params string[] arguments)
    {
        long start = Stopwatch.GetTimestamp(), peak = 0;
        using Process process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.BeginOutputReadLine();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(PollMilliseconds))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        return process.ExitCode is 0 or 1
            ? new Measured(Stopwatch.GetElapsedTime(start).TotalSeconds, peak / 1e6)
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}: {errors.Result}");
    }

    /// <summary>From the signal of Ctrl+C to the end of the process.</summary>
    public static double SecondsToStop(string program, string[] arguments, TimeSpan after)
    {
        var launch = new ProcessStartInfo(program, arguments) { RedirectStandardError = true };
        using Process process = Process.Start(launch)!;
        if (process.WaitForExit(after))
        {
            throw new InvalidOperationException("The run ended before it could be stopped.");
        }

        long start = Stopwatch.GetTimestamp();
        using var signal = Process.Start("sh", ["-c", $"kill -INT {process.Id}"]);
        process.WaitForExit();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between two polls.
            return 0;
        }
    }
}
