using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Cracks;

/// <summary>The width of normal cracks, long-term and short-term.</summary>
internal sealed class CrackModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        CheckKind.Released(CheckIds.CrackLong),
        CheckKind.Released(CheckIds.CrackShort),
    ];

    public override CheckScope Scope => CheckScope.Serviceability;

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        WarnOfLooseLimit(beam.Beam, findings);
        ServiceState state = ServiceState.Of(beam, findings);
        if (state.Breakdown is not null)
        {
            return Working.Nothing;
        }

        List<CrackFinding> widths = state.Cracks.Run(findings);
        return new Working(worked => new CrackSection(worked.Sheet, worked.Sections()).Write(widths))
        {
            Remedies = () => ConcreteWork.BarsOrHeight(beam),
        };
    }

    private static void WarnOfLooseLimit(Beam beam, Findings findings)
    {
        double longTerm = CrackWidth.Limit(beam.Rebar!, Duration.Long);
        double shortTerm = CrackWidth.Limit(beam.Rebar!, Duration.Short);
        if (beam.CrackLimit is { } given && (given.LongTerm > longTerm || given.ShortTerm > shortTerm))
        {
            Text ofCode = Text.Of($"{longTerm}/{Unit.Mm.Show(shortTerm)}");
            findings.Warn(beam.Origin, Field.CrackLimit, Text.Of(
                $"The crack limit is wider than SP 63 allows for these bars, {ofCode}. The narrower one is used.",
                $"Предельное раскрытие больше, чем допускает СП 63 для этой арматуры: {ofCode}. Принято меньшее."));
        }
    }
}
