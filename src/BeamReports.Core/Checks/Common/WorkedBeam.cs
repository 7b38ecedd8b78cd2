using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Common;

/// <summary>A beam's sheet while it is being written.</summary>
internal sealed class WorkedBeam(SheetWriter sheet, AnalysedBeam beam, MemberResult result)
{
    public SheetWriter Sheet => sheet;

    public AnalysedBeam Analysed => beam;

    public MemberResult Result => result;

    /// <summary>What has been printed and lends its symbols to later steps, such as the materials.</summary>
    public SharedWork Printed { get; } = new();

    public Scheme Scheme => beam.Scheme;

    public LinearAnalysis Elastic => beam.Elastic;

    public ConcreteAnalysis Analysis => beam.Analysis;

    public Response Response => beam.Response;
}
