namespace BeamReports.Core.Checks.Common;

/// <summary>How the program reads the codes where they are silent or their sources differ.</summary>
/// <param name="Text">With markup for symbols.</param>
internal sealed record Reading(Text Text)
{
    /// <summary>Whether a beam's sheet relies on it, and so must state it.</summary>
    public Func<AnalysedBeam, bool> Applies { get; init; } = _ => true;
}
