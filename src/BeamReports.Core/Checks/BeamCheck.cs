using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.GivenForces;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <summary>The full check of one valid beam.</summary>
internal static class BeamCheck
{
    // Strength needs only the elastic beam, so a trial that fails it is spared the analysis with cracks.
    private static readonly CheckModule[] CheapestFirst =
        [.. Modules.All.OrderBy(module => module.Scope != CheckScope.All)];

    public static BeamCalculation Run(Beam beam) => Run(beam, stopAtFailure: false)!;

    /// <summary>The result of the full check if nothing fails; otherwise null, as early as that is known.</summary>
    public static MemberResult? IfPasses(Beam beam) => Run(beam, stopAtFailure: true)?.Result;

    private static BeamCalculation? Run(Beam beam, bool stopAtFailure) => beam.IsGivenByForces
        ? new ForceTrials(beam, trial => RunModules(trial, stopAtFailure)).Run()
        : RunModules(beam, stopAtFailure);

    private static bool Applies(CheckModule module, AnalysedBeam beam) =>
        !(module.NeedsDiagrams && beam.Beam.Trial?.Row is not null) && module.AppliesTo(beam);

    private static BeamCalculation? RunModules(Beam beam, bool stopAtFailure)
    {
        var analysed = new AnalysedBeam(beam);
        var findings = new Findings(analysed.Scheme, Modules.Kinds);
        CheckScope scope = beam.IsOneSection ? CheckScope.All : beam.Scope ?? CheckScope.All;
        Dictionary<CheckModule, ModuleRun> runs = [];
        foreach (CheckModule module in CheapestFirst.Where(module => scope.Holds(module) && Applies(module, analysed)))
        {
            Cancellation.Checkpoint();
            int failedBefore = findings.FailureCount;
            Working working = module.Run(analysed, findings);
            bool fails = findings.FailureCount > failedBefore;
            if (fails && stopAtFailure)
            {
                return null;
            }

            runs[module] = new ModuleRun(module, working, fails);
        }

        ListNotChecked(analysed, scope, findings);
        MemberResult result = BeamValues.Complete(analysed, findings) with { Scope = scope.Words() };
        ModuleRun[] inSheetOrder = [.. Modules.All.Where(runs.ContainsKey).Select(module => runs[module])];
        return new BeamCalculation(result, analysed, inSheetOrder);
    }

    private static void ListNotChecked(AnalysedBeam beam, CheckScope scope, Findings findings)
    {
        CheckModule[] applying = [.. Modules.All.Where(module => Applies(module, beam))];
        IEnumerable<CheckKind> leftOut = applying.Where(module => !scope.Holds(module)).SelectMany(module => module.Kinds);
        if (leftOut.Select(kind => kind.Title).Distinct().ToList() is { Count: > 0 } titles)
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
