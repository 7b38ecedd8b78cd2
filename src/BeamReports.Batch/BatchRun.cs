using BeamReports.Core.Model;

namespace BeamReports.Batch;

/// <summary>Checks a workbook into an output folder.</summary>
public static class BatchRun
{
    /// <summary>
    /// Bad cells and failing members are in the report. The folder's earlier content stands if anything is thrown, and
    /// if the workbook holds no member.
    /// </summary>
    /// <exception cref="OutputException">The folder could not be written.</exception>
    /// <exception cref="BatchException">The input cannot be opened, or lacks a mark that was asked for.</exception>
    public static RunReport Check(
        CheckOptions options, IProgress<RunProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Jobs, 1);
        if (options is { Pdf: true, Jobs: > 1 })
        {
            WarmUp.Start();
        }

        var input = Source.Open(options.Input);
        Workbook workbook = new Workers(1, cancellation).One(input.Read);
        try
        {
            return new CheckRun(options, input, workbook).Execute(progress, cancellation);
        }
        catch (BatchException refusal)
        {
            refusal.Language = options.Language ?? workbook.Language;
            throw;
        }
    }
}
