using BeamReports.Core.Analysis;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>A module that was run on a beam.</summary>
internal sealed record ModuleRun(CheckModule Module, Working Working, bool Fails)
{
    /// <summary>Among several rows of design forces, the one that it was run on; otherwise null.</summary>
    public AnalysedBeam? Analysed { get; init; }
}

/// <param name="Runs">In the order of the sheet.</param>
internal sealed record BeamCalculation(MemberResult Result, AnalysedBeam Analysed, IReadOnlyList<ModuleRun> Runs)
    : Calculation(Result)
{
    /// <summary>Of one section: the outcome under each row of its design forces.</summary>
    public IReadOnlyList<(ForceRow Row, MemberResult Result)> SectionResults { get; init; } = [];

    public Scheme Scheme => Analysed.Scheme;

    public Response Response => Analysed.Response;
}
