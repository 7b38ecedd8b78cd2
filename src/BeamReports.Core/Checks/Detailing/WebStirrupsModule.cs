using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>
/// The one rule of detailing that more steel never breaks: the web's own spacing of stirrups. A search bounds by it,
/// and no sheet shows it.
/// </summary>
internal sealed class WebStirrupsModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } = [DetailingModule.OfStirrups];

    public override CheckScope Scope => CheckScope.All;

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        var rules = new HeldRules();
        foreach ((int index, Stretch stretch) in beam.Scheme.Stretches.Index())
        {
            if (stretch.Given.Stirrups is { } stirrups)
            {
                new StirrupRules(beam, index, withTies: false).AddTo(rules, stirrups);
            }
        }

        rules.Record(findings, isUniform: beam.Scheme.Stretches.Count == 1);
        return Working.Nothing;
    }
}
