using BeamReports.Core.Model;
using BeamReports.Excel.Files;

namespace BeamReports.Batch.Designing;

/// <summary>Answers the question marks of a workbook.</summary>
public static class WorkbookDesigner
{
    /// <summary>Bad cells and beams with no solution are in the result. No file is read or written.</summary>
    /// <param name="fileName">Names the sheet of a CSV file. The format is told from the bytes.</param>
    /// <exception cref="BatchException">The workbook was read, but its cells cannot be changed.</exception>
    public static DesignedWorkbook Design(
        byte[] bytes,
        string fileName,
        DesignOptions? options = null,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new DesignOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Jobs, 1);
        var input = new Source(fileName, bytes);
        Workbook workbook = new Workers(1, cancellation).One(input.Read);
        try
        {
            return new DesignRun(input, workbook, options, cancellation).Execute(progress);
        }
        catch (RefusedFileException refusal)
        {
            throw new BatchException(refusal.Problem.Message, refusal)
            {
                Language = options.Language ?? workbook.Language,
            };
        }
    }
}
