using BeamReports.Core;

namespace BeamReports.Batch;

/// <summary>What to check and where to put the results.</summary>
/// <param name="Input">The workbook. It is only read.</param>
/// <param name="Output">The folder to create, or to bring up to date.</param>
public sealed record CheckOptions(string Input, string Output)
{
    /// <summary>Null means the language of the workbook's headers.</summary>
    public Language? Language { get; init; }

    /// <summary>The marks to check; empty for all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>False leaves out every PDF, the volume too.</summary>
    public bool Pdf { get; init; } = true;

    /// <summary>Each sheet, and the volume, as a Word document too. It does not depend on <see cref="Pdf"/>.</summary>
    public bool Docx { get; init; }

    public bool Volume { get; init; }

    /// <summary>Sheets of two pages, in which only the governing check is worked.</summary>
    public bool Brief { get; init; }

    /// <summary>A simple header and footer instead of the GOST frame.</summary>
    public bool Plain { get; init; }

    /// <summary>How many members are worked on at once. The output does not depend on it.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;
}
