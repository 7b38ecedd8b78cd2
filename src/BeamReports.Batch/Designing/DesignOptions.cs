using BeamReports.Core;

namespace BeamReports.Batch.Designing;

/// <summary>How a workbook is designed.</summary>
public sealed record DesignOptions
{
    /// <summary>Of the words and headers that are written. Null means the language of the workbook's headers.</summary>
    public Language? Language { get; init; }

    /// <summary>How many beams are worked on at once. The output does not depend on it.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;
}
