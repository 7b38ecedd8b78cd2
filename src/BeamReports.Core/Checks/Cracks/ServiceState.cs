using BeamReports.Core.Checks.Common;

namespace BeamReports.Core.Checks.Cracks;

/// <summary>A concrete beam under characteristic loads, as deflection and crack width both need it.</summary>
/// <param name="Breakdown">Why the service formulas do not apply; null where they do.</param>
internal sealed record ServiceState(CrackChecks Cracks, Breakdown? Breakdown)
{
    public static ServiceState Of(AnalysedBeam beam, Findings findings) => beam.Shared.Get(() =>
    {
        var cracks = new CrackChecks(beam.Analysis);
        return new ServiceState(cracks, Breakdown.Find(beam.Analysis, cracks, findings));
    });
}
