using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Stress;

/// <summary>
/// The camber of a beam prestressed by bending its tee. Its stresses are checked with those in service.
/// </summary>
internal sealed class PrestressModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds => [];

    public override CheckScope Scope => CheckScope.Deflection;

    public override bool AppliesTo(AnalysedBeam beam) => beam.Prestress() is not null;

    public override Working Run(AnalysedBeam beam, Findings findings) =>
        new(worked => new PrestressSection(worked).WriteCamber());

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam) =>
    [
        new(
            "Buckling of the tee's compressed web at fabrication; welding stresses",
            "Устойчивость сжатой стенки тавра при изготовлении; сварочные напряжения"),
    ];
}
