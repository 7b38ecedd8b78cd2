using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Checks.Advising;

/// <summary>Looks for the smallest single changes that make a failing beam pass; the full check confirms each.</summary>
/// <param name="checkIfPasses">The full check, which gives null for a beam that fails.</param>
internal sealed class Adviser(BeamCalculation failing, Func<Beam, MemberResult?> checkIfPasses)
{
    /// <summary>For each kind of change, in elements times load cases. A count keeps results repeatable.</summary>
    private const int WorkForOneRemedy = 200_000;
    private const int DeformationModelCost = 50;

    public MemberResult Advise()
    {
        List<Advice> advice = [];
        List<Text> fruitless = [];
        List<Text> cutShort = [];
        int trials = Math.Max(2, WorkForOneRemedy / Cost());
        foreach (Remedy remedy in CommonRemedies())
        {
            if (IsHopeless(remedy))
            {
                fruitless.Add(remedy.Range);
            }
            else if (remedy.Candidates.Take(trials).Select(Confirm).OfType<Advice>().FirstOrDefault() is { } smallest)
            {
                advice.Add(smallest);
            }
            else if (remedy.Candidates.Count <= trials)
            {
                fruitless.Add(remedy.Range);
            }
            else
            {
                cutShort.Add(remedy.Range);
            }
        }

        return failing.Result with { Advice = advice, AdviceNote = Note(advice.Count > 0, fruitless, cutShort) };
    }

    private static Text? Note(bool found, List<Text> fruitless, List<Text> cutShort)
    {
        List<Text> sentences = [];
        if (!found)
        {
            sentences.Add(new(
                "No single change was found that makes every check pass.",
                "Не найдено одного изменения, при котором выполняются все проверки."));
        }

        if (fruitless.Count > 0)
        {
            Text list = Text.Join("; ", fruitless);
            sentences.Add(Text.Of($"Tried without success: {list}.", $"Не помогли: {list}."));
        }

        if (cutShort.Count > 0)
        {
            Text list = Text.Join("; ", cutShort);
            sentences.Add(Text.Of(
                $"The search stopped at its bound for: {list}.", $"Поиск остановлен по числу попыток: {list}."));
        }

        return sentences.Count == 0 ? null : Text.Join(" ", sentences);
    }

    /// <summary>One change must cure everything, so it must be one that every failing module names.</summary>
    private IEnumerable<Remedy> CommonRemedies()
    {
        Remedy[][] named = [.. failing.Runs.Where(run => run.Fails).Select(run => run.Working.Remedies().ToArray())];
        bool NamedByAll(Remedy remedy) => named.All(remedies => remedies.Any(other => other.Range == remedy.Range));
        return named.Take(1).SelectMany(remedies => remedies).Where(NamedByAll);
    }

    private bool IsHopeless(Remedy remedy) =>
        remedy is { LargestIsBest: true, Candidates.Count: > 3 }
        && Confirm(remedy.Candidates[^1]) is null
        && Confirm(remedy.Candidates[remedy.Candidates.Count / 2]) is null;

    private Advice? Confirm(Candidate candidate)
    {
        try
        {
            if (checkIfPasses(candidate.Beam) is not { Incomplete.Count: 0 } result)
            {
                return null;
            }

            if (MemberValidator.Validate(candidate.Beam).HasErrors())
            {
                return null;
            }

            (Text description, CellEdit[] edits) = candidate.Describe();
            return new Advice(description, edits, result.Utilization ?? 0);
        }
        catch (Exception failure) when (failure is CalculationException or ArithmeticException)
        {
            // A candidate that cannot be checked is no advice.
            return null;
        }
    }

    private int Cost()
    {
        AnalysedBeam beam = failing.Analysed;
        int cases = beam.IsConcrete ? beam.Analysis.Cases.Count : 1 + beam.Scheme.Loads.Groups.Count;
        int weight = beam.IsConcrete && beam.Beam.Method == DeflectionMethod.Ndm ? DeformationModelCost : 1;
        return beam.Scheme.Mesh.Count * cases * weight;
    }
}
