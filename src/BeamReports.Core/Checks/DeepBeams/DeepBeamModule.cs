using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.DeepBeams;

/// <summary>Leaves the verdict open for a span too deep for beam theory.</summary>
internal sealed class DeepBeamModule : CheckModule
{
    private const string Id = "deep-beam";
    private const double LeastSlenderness = 3;

    public override IReadOnlyList<CheckKind> Kinds => [];

    /// <summary>Plane sections fail for deflection as they do for strength.</summary>
    public override CheckScope Scope => CheckScope.Deflection;

    public override bool AppliesTo(AnalysedBeam beam) => true;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        Scheme scheme = beam.Scheme;
        bool isAllOverhangs = scheme.RigidSpans.All(bay => bay.IsOverhang);
        IEnumerable<Bay> spans = isAllOverhangs
            ? [scheme.RigidSpans.MaxBy(bay => bay.Length)!]
            : scheme.RigidSpans.Where(bay => !bay.IsOverhang);
        foreach (Bay bay in spans)
        {
            double height = scheme.LargestHeight(bay);
            if (bay.LimitSpan < (LeastSlenderness * height) - Beam.SamePoint)
            {
                double ratio = bay.LimitSpan / height;
                Text fact = Text.Of(
                    $"Span {bay.Span} is a deep beam: l/h = {ratio}, under {LeastSlenderness}.",
                    $"Пролёт {bay.Span} — балка-стенка: l/h = {ratio}, меньше {LeastSlenderness}.");
                Text meaning = new(
                    "Beam theory does not hold for it, so it needs a calculation of its own.",
                    "Балочная теория к нему неприменима, нужен отдельный расчёт.");
                findings.Open(Id, Text.Join(" ", [fact, meaning]));
            }
        }

        return Working.Nothing;
    }
}
