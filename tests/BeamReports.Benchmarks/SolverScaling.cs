using System.Diagnostics;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Benchmarks;

/// <summary>The time of a full check of an elastic beam under permanent load, as its spans or loads grow.</summary>
internal static class SolverScaling
{
    private const double Span = 6000;

    private static readonly Beam Elastic = new()
    {
        Mark = "E",
        Spans = [Span],
        ElasticModulus = 2e5,
        Section = new() { Inertia = 2e9 },
        Permanent = 10,
    };

    public static double WithSpans(int count) =>
        Milliseconds(Elastic with { Spans = [.. Enumerable.Repeat(Span, count)] });

    public static double WithLoads(int count)
    {
        Load Force(int number) => new(LoadCase.Permanent, LoadType.Force, 100) { X = Span * number / (count + 1) };
        return Milliseconds(Elastic with { Loads = [.. Enumerable.Range(1, count).Select(Force)] });
    }

    /// <summary>The best of several rounds: the first ones run before the JIT has optimized.</summary>
    private static double Milliseconds(Beam beam) => Enumerable.Range(0, 8).Min(_ =>
    {
        (long start, int runs) = (Stopwatch.GetTimestamp(), 0);
        for (; Stopwatch.GetElapsedTime(start).TotalSeconds < 0.25; runs++)
        {
            if (Checker.Check(beam).Status != Status.Pass)
            {
                throw new InvalidOperationException("The beam must pass, or the search for advice would be timed too.");
            }
        }

        return Stopwatch.GetElapsedTime(start).TotalMilliseconds / runs;
    });
}
