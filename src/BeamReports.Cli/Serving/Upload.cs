using BeamReports.Core;

namespace BeamReports.Cli.Serving;

/// <summary>What a job is asked to do with a workbook.</summary>
/// <param name="Previous">The job to compare with.</param>
internal sealed record Upload(string Name, PrintOptions Options, Job? Previous)
{
    /// <summary>Whether the page has typed into it, so that it is no longer the user's own file.</summary>
    public bool IsRewritten { get; init; }

    /// <summary>Whether its question marks are to be filled in before it is checked.</summary>
    public bool Designs { get; init; }
}

/// <param name="Language">Of the sheets; null for that of the workbook.</param>
internal sealed record PrintOptions(Language? Language, bool Plain, bool Brief, bool Docx);
