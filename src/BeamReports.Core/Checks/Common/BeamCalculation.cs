using BeamReports.Core.Analysis;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>A module that was run on a beam.</summary>
internal sealed record ModuleRun(CheckModule Module, Working Working, bool Fails);

/// <param name="Runs">In the order of the sheet.</param>
internal sealed record BeamCalculation(MemberResult Result, AnalysedBeam Analysed, IReadOnlyList<ModuleRun> Runs)
    : Calculation(Result)
{
    public Scheme Scheme => Analysed.Scheme;

    public Response Response => Analysed.Response;
}
