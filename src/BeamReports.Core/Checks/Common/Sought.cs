using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Common;

/// <summary>The cells of reinforcement that a search may choose, all of one row of the workbook.</summary>
internal sealed record Sought(bool BottomBars, bool TopBars, bool Stirrups)
{
    /// <summary>The row's segment; null for the beam's own row.</summary>
    public Segment? Segment { get; init; }

    /// <summary>Advice replaces typed bars by others that are not much thinner, and may raise a typed a.</summary>
    public bool IsAdvice { get; init; }

    public bool Bars(int sign) => sign > 0 ? BottomBars : TopBars;
}
