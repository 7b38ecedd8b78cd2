using BeamReports.Core;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Beams;

namespace BeamReports.Sheets.Briefs;

/// <summary>The working of a beam's governing check, as its module prints it when it has the sheet to itself.</summary>
/// <param name="Inequality">The index of the check's own inequality; null where a table stands for it.</param>
internal sealed record GoverningWork(Check Check, IReadOnlyList<Block> Blocks, int? Inequality)
{
    /// <returns>Null if no check governs.</returns>
    public static GoverningWork? Of(BeamCalculation calculation, Language language)
    {
        if (calculation.Result.Governing is not { } check)
        {
            return null;
        }

        bool MayHold(ModuleRun run) =>
            run.Working != Working.Nothing && run.Module.Kinds.Any(kind => kind.Id == check.Id);

        GoverningWork[] printed =
            [.. calculation.Runs.Where(MayHold).Select(run => Print(run, check, calculation, language))];
        return Array.Find(printed, work => work.Inequality is not null) ?? printed.FirstOrDefault();
    }

    public IReadOnlyList<Block> Shown(WorkingShown shown) => (shown, Inequality) switch
    {
        (WorkingShown.Whole, null) => Blocks,
        (WorkingShown.Whole, { } index) => [.. Blocks.Take(index + 1)],
        (WorkingShown.Essential, { } index) => Derivation.Essential(Blocks, index),
        (WorkingShown.LastSteps, { } index) => Derivation.Nearest(Blocks, index),
        _ => [],
    };

    private static GoverningWork Print(ModuleRun run, Check check, BeamCalculation calculation, Language language)
    {
        var sheet = new SheetWriter(language);
        AnalysedBeam beam = run.Analysed ?? calculation.Analysed;
        WorkedBeam worked = BeamSheet.WriteMaterials(sheet, beam, calculation.Result);
        IReadOnlyList<Block> all = sheet.ToSheet("").Blocks;
        Block[] materials = [.. all.Where(block => block is Step)];
        int start = all.Count;
        run.Working.Print(worked);

        List<Block> blocks = [.. materials, .. all.Skip(start).Where(block => block is not (Figure or ChartFigure))];
        bool IsSame(Check other) => other.Id == check.Id && Math.Abs(other.Utilization - check.Utilization) < 1e-6;
        Step? inequality = sheet.Inequalities.FirstOrDefault(each => IsSame(each.Check)).Step;
        int index = blocks.FindIndex(block => ReferenceEquals(block, inequality));
        return new GoverningWork(check, blocks, index < 0 ? null : index);
    }
}
