using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Bending;

/// <summary>A check of one face at one section, under the design loads of a duration.</summary>
internal sealed record FaceFinding(Check Check, Station At, int Sign, Duration Duration)
{
    /// <summary>Where the concrete of a stub holds the face by itself; otherwise null.</summary>
    public PlainFace? Plain { get; init; }

    /// <summary>In a beam with an axial force; otherwise null.</summary>
    public EccentricOutcome? Eccentric { get; init; }

    /// <summary>For the least ratio under compression: l0/i.</summary>
    public double? Slenderness { get; init; }

    public static FaceFinding Worse(FaceFinding? known, FaceFinding next) =>
        known is null || Extreme.Exceeds(next.Check.Utilization, known.Check.Utilization) ? next : known;
}

/// <param name="Eccentric">Null for a beam with no axial force.</param>
internal sealed record StrengthFindings(
    IReadOnlyList<FaceFinding> Bending,
    IReadOnlyList<FaceFinding> MinimumBars,
    IReadOnlyList<Text> Failures,
    EccentricSearch? Eccentric);
