using System.Diagnostics;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Verification;

namespace BeamReports.Benchmarks;

/// <summary>
/// Times one solution of a 400 × 600 box with cracks at 1200 mm, by the ring's structure and by dense matrices.
/// </summary>
internal static class TorsionBenchmark
{
    private const int Repeats = 9;

    public static (double StructuredMs, double DenseMs) Measure()
    {
        var section = new HollowSection(ReferenceBlocks.Named("C"));
        double length = section.Block.CrackSpacing;
        (CrackedBlock block, double structuredMs) = Enumerable.Range(0, Repeats)
            .Select(_ => Timed(() => new CrackedBlock(section.Layout(), length)))
            .OrderBy(run => run.Ms)
            .ElementAt(Repeats / 2);

        // One harmonic is enough to have the dense code compiled before it is timed.
        new DenseTorsion(section.Layout().Strips, length).Stiffness(harmonics: 1);
        double SolveDense() => new DenseTorsion(section.Layout().Strips, length).Stiffness(block.Harmonics);
        (double dense, double denseMs) = Timed(SolveDense);
        return Math.Abs((dense / block.Stiffness) - 1) < 1e-6
            ? (structuredMs, denseMs)
            : throw new InvalidOperationException($"The two solutions differ: {block.Stiffness} and {dense} N·mm/rad.");
    }

    private static (T Result, double Ms) Timed<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
}
