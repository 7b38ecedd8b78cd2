using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Detailing;
using BeamReports.Core.Checks.GivenForces;
using BeamReports.Core.Checks.Sizing;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <summary>The full check of one valid beam.</summary>
internal static class BeamCheck
{
    // Strength needs only the elastic beam, so a trial that fails it is spared the analysis with cracks.
    private static readonly CheckModule[] CheapestFirst =
        [.. Modules.All.OrderBy(module => module is not DetailingModule).ThenBy(IsOfService)];

    /// <summary>The same checks for a search, which needs only their outcome up to the first failure.</summary>
    public static Examiner Examiner { get; } = new(CheapestFirst, (beam, modules) => ForEachTrial(beam, trial =>
    {
        var analysed = new AnalysedBeam(trial);
        var findings = new Findings(analysed.Scheme, Modules.Kinds);
        List<ModuleRun> runs = RunModules(analysed, modules, findings, stopAtFailure: true);
        return new BeamCalculation(findings.ToResult(), analysed, runs);
    }));

    public static BeamCalculation Run(Beam beam) => ForEachTrial(beam, RunWhole);

    private static BeamCalculation ForEachTrial(Beam beam, Func<Beam, BeamCalculation> check) =>
        beam.IsGivenByForces ? new ForceTrials(beam, check).Run() : check(beam);

    private static bool Applies(CheckModule module, AnalysedBeam beam) =>
        !(module.NeedsDiagrams && beam.Beam.Trial?.Row is not null) && module.AppliesTo(beam);

    private static CheckScope ScopeOf(Beam beam) => beam.IsOneSection ? CheckScope.All : beam.Scope ?? CheckScope.All;

    private static BeamCalculation RunWhole(Beam beam)
    {
        var analysed = new AnalysedBeam(beam);
        var findings = new Findings(analysed.Scheme, Modules.Kinds);
        List<ModuleRun> runs = RunModules(analysed, Modules.All.OrderBy(IsOfService), findings, stopAtFailure: false);
        ListNotChecked(analysed, ScopeOf(beam), findings);
        MemberResult result = BeamValues.Complete(analysed, findings) with { Scope = ScopeOf(beam).Words() };
        ModuleRun[] inSheetOrder = [.. Modules.All.Join(runs, module => module, run => run.Module, (_, run) => run)];
        return new BeamCalculation(result, analysed, inSheetOrder);
    }

    private static bool IsOfService(CheckModule module) => module.Scope != CheckScope.All;

    private static List<ModuleRun> RunModules(
        AnalysedBeam beam, IEnumerable<CheckModule> modules, Findings findings, bool stopAtFailure)
    {
        CheckScope scope = ScopeOf(beam.Beam);
        List<ModuleRun> runs = [];
        foreach (CheckModule module in modules.Where(module => scope.Holds(module) && Applies(module, beam)))
        {
            Cancellation.Checkpoint();
            int failedBefore = findings.FailureCount;
            Working working = module.Run(beam, findings);
            runs.Add(new ModuleRun(module, working, Fails: findings.FailureCount > failedBefore));
            if (stopAtFailure && runs[^1].Fails)
            {
                break;
            }
        }

        return runs;
    }

    private static void ListNotChecked(AnalysedBeam beam, CheckScope scope, Findings findings)
    {
        CheckModule[] applying = [.. Modules.All.Where(module => Applies(module, beam))];
        IEnumerable<CheckModule> leftOut = applying.Where(module => !scope.Holds(module));
        List<Text> titles = [.. leftOut.SelectMany(module => module.Kinds).Select(kind => kind.Title).Distinct()];
        if (titles.Count > 0)
        {
            Text list = Text.Join("; ", titles);
            findings.Skip(Text.Of($"Out of the scope asked for: {list}", $"Вне заданного объёма проверки: {list}"));
        }

        IEnumerable<Text> ofModules = applying.SelectMany(module => module.NotChecked(beam));
        foreach (Text item in ofModules.Concat(NeverChecked.For(beam.Scheme)))
        {
            findings.Skip(item);
        }
    }
}
