using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Factors;

/// <summary>Makes a condition of each typed factor that is lower than the codes' usual ones.</summary>
internal sealed class LowFactorModule : CheckModule
{
    private const double LeastUsualCombination = 0.5;

    public override IReadOnlyList<CheckKind> Kinds => [];

    public override CheckScope Scope => CheckScope.Deflection;

    public override bool AppliesTo(AnalysedBeam beam) => true;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        IReadOnlyList<AppliedLoad> loads = beam.Scheme.Loads.Listed;
        IEnumerable<AppliedLoad> lowered = loads.Where(load => load.Factor < 1);
        foreach (IGrouping<double, AppliedLoad> alike in lowered.GroupBy(load => load.Factor))
        {
            Text message = Text.Of(
                $"The load factor γf = {alike.Key}, under 1, is justified for load {NumbersOf(alike)}.",
                $"Коэффициент γf = {alike.Key} (меньше 1) обоснован для нагрузки {NumbersOf(alike)}.");
            findings.Assume("load-factor", message, alike.Key, Unit.None);
        }

        IEnumerable<AppliedLoad> slight = loads.Where(load => load.CombinationFactor < LeastUsualCombination);
        foreach (IGrouping<double, AppliedLoad> alike in slight.GroupBy(load => load.CombinationFactor))
        {
            Text message = Text.Of(
                $"The combination factor ψ = {alike.Key}, under 0.5, is justified for load {NumbersOf(alike)}.",
                $"Коэффициент сочетаний ψ = {alike.Key} (меньше 0,5) обоснован для нагрузки {NumbersOf(alike)}.");
            findings.Assume("combination-factor", message, alike.Key, Unit.None);
        }

        if (beam.Beam.Responsibility is < 1 and var reduced)
        {
            Text message = Text.Of(
                $"The structure is of reduced responsibility, which allows γn = {reduced}.",
                $"Сооружение имеет пониженный уровень ответственности, допускающий γn = {reduced}.");
            findings.Assume("responsibility", message, reduced, Unit.None);
        }

        return Working.Nothing;
    }

    private static string NumbersOf(IEnumerable<AppliedLoad> loads) =>
        string.Join(", ", loads.Select(load => load.Number));
}
