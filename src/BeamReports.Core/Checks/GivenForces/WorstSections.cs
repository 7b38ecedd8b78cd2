using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.GivenForces;

/// <summary>
/// Makes one calculation of those of several rows of design forces: each check is that of its worst row.
/// </summary>
internal sealed class WorstSections
{
    private static readonly Text Scope = new(
        "strength and detailing of one section", "прочность и конструирование одного сечения");

    private readonly List<BeamCalculation> all = [];

    public void Add(BeamCalculation calculation) => all.Add(calculation);

    public BeamCalculation Merge()
    {
        MemberResult[] results = [.. all.Select(calculation => calculation.Result)];
        BeamCalculation governing = all.MaxBy(each => (each.Result.Status, each.Result.Utilization ?? 0))!;
        IEnumerable<Check> checks = all.SelectMany(Placed).GroupBy(check => (check.Id, check.Detail))
            .Select(alike => alike.MaxBy(check => check.Severity)!);
        IEnumerable<Condition> conditions = results.SelectMany(result => result.Conditions)
            .GroupBy(condition => condition.Id)
            .Select(alike => alike.MaxBy(condition => condition.Value)!);
        MemberResult merged = governing.Result with
        {
            Checks = [.. checks],
            Conditions = [.. conditions],
            Failures = [.. results.SelectMany(result => result.Failures).Distinct()],
            Problems = [.. results.SelectMany(result => result.Problems).Distinct()],
            NotChecked = [.. results.SelectMany(result => result.NotChecked).Distinct()],
            Incomplete = [.. results.SelectMany(result => result.Incomplete).Distinct()],
            Scope = Scope,
        };
        return new BeamCalculation(merged, governing.Analysed, [.. WorstRuns()])
        {
            SectionResults = [.. all.Select(each => (RowOf(each), each.Result))],
        };
    }

    private static ForceRow RowOf(BeamCalculation calculation) => calculation.Scheme.Beam.Trial!.Row!;

    private static IEnumerable<Check> Placed(BeamCalculation calculation) =>
        calculation.Result.Checks.Select(check => check with { X = RowOf(calculation).X, Span = null });

    private static (bool Fails, bool IsOpen, double Utilization) Badness(MemberResult result, ModuleRun run)
    {
        bool IsOwn(string id) => run.Module.Kinds.Any(kind => kind.Id == id);
        IEnumerable<double> own = result.Checks.Where(check => IsOwn(check.Id)).Select(check => check.Utilization);
        return (run.Fails, result.Incomplete.Any(item => IsOwn(item.Id)), own.DefaultIfEmpty().Max());
    }

    private IEnumerable<ModuleRun> WorstRuns() =>
        from calculation in all
        from run in calculation.Runs
        group (Run: run with { Analysed = calculation.Analysed }, Badness: Badness(calculation.Result, run))
            by run.Module into trials
        select trials.MaxBy(trial => trial.Badness).Run;
}
