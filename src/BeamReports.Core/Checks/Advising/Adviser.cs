using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Checks.Advising;

/// <summary>Looks for the smallest single changes that make a failing beam pass, and confirms each by the full check.</summary>
internal static class Adviser
{
    /// <summary>The work allowed for each kind of change, in elements times load cases. A count, not a clock, keeps results repeatable.</summary>
    private const int WorkForOneRemedy = 200_000;

    private const int DeformationModelCost = 50;

    public static MemberResult AddTo(BeamCalculation failing)
    {
        List<Advice> advice = [];
        List<Text> fruitless = [], cutShort = [];
        int trials = Math.Max(2, WorkForOneRemedy / Cost(failing));
        foreach (Remedy remedy in Remedies(failing))
        {
            bool hopeless = remedy is { LargestIsBest: true, Candidates.Count: > 3 } && Confirm(remedy.Candidates[^1]) is null && Confirm(remedy.Candidates[remedy.Candidates.Count / 2]) is null;
            if (!hopeless && remedy.Candidates.Take(trials).Select(Confirm).FirstOrDefault(found => found is not null) is { } smallest)
            {
                advice.Add(smallest);
            }
            else
            {
                (hopeless || remedy.Candidates.Count <= trials ? fruitless : cutShort).Add(remedy.Range);
            }
        }

        return failing.Result with { Advice = advice, AdviceNote = Note(advice.Count > 0, fruitless, cutShort) };
    }

    private static Advice? Confirm(Candidate candidate)
    {
        try
        {
            if (BeamCheck.IfPasses(candidate.Beam) is not { } result || MemberValidator.Validate(candidate.Beam).HasErrors())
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

    private static IEnumerable<Remedy> Remedies(BeamCalculation failing)
    {
        (Scheme scheme, Beam beam) = (failing.Scheme, failing.Scheme.Beam);
        Check[] failed = [.. failing.Result.Checks.Where(check => !check.Passes)];
        bool Only(params string[] ids) => failing.Result.Failures.Count == 0 && failed.All(check => ids.Contains(check.Id));
        bool sizesCount = scheme.Stretches.All(stretch => stretch.Given is { Inertia: null, SectionModulus: null });

        if (failing is ConcreteCalculation concrete)
        {
            if (Only(CheckIds.StrengthShear) && concrete.Strength.Shear.Inclined is { } inclined)
            {
                yield return BarRemedies.CloserStirrups(beam, SparserStirrups(scheme.StretchAt(inclined.Section.Start), scheme.StretchAt(inclined.Section.End)));
            }

            foreach (int sign in failed.Any(check => check.Id == CheckIds.StrengthShear) ? [] : ConcreteSections.Signs)
            {
                if (WeakestStretch(concrete, sign) is { } stretch)
                {
                    yield return BarRemedies.MoreBars(beam, stretch, sign);
                }
            }
        }

        if (sizesCount)
        {
            yield return beam.Profile is { } profile ? ShapeRemedies.LightestProfile(beam, profile) : ShapeRemedies.GreaterHeight(beam);
        }

        if (Only(CheckIds.DeflectionAppearance, CheckIds.DeflectionCustom) && beam.PrestressForce is null)
        {
            yield return ShapeRemedies.Camber(beam, failed.Max(check => check.Demand - check.Capacity));
        }
    }

    private static Stretch SparserStirrups(params Stretch[] crossed) =>
        crossed.MinBy(stretch => stretch.Given.Stirrups is { Legs: > 0 } stirrups ? stirrups.Area / stirrups.Spacing : 0)!;

    /// <summary>Where a face has the most design moment for its bars; null if it is never stretched.</summary>
    private static Stretch? WeakestStretch(ConcreteCalculation failing, int sign)
    {
        Envelope moment = failing.Elastic[Combination.DesignTotal].Moment;
        double noise = 1e-6 * Math.Abs(moment.Largest().Value);
        return failing.Scheme.Stretches
            .Select(stretch => (Stretch: stretch, Moment: sign * moment.Peak(sign, failing.Scheme.RangeOf(stretch)).Value))
            .Where(face => face.Moment > noise)
            .OrderByDescending(face => face.Moment / Math.Max(Concrete.Faces.BarsOf(face.Stretch.Given, sign).Area, 1e-6))
            .Select(face => face.Stretch)
            .FirstOrDefault();
    }

    private static int Cost(BeamCalculation failing) => failing.Scheme.Mesh.Count * (failing is ConcreteCalculation concrete
        ? concrete.Analysis.Cases.Count * (failing.Scheme.Beam.Method == DeflectionMethod.Ndm ? DeformationModelCost : 1)
        : 1 + failing.Scheme.Loads.Groups.Count);

    private static Text? Note(bool found, List<Text> fruitless, List<Text> cutShort)
    {
        List<Text> sentences = found ? [] : [new("No single change was found that makes every check pass.", "Не найдено одного изменения, при котором выполняются все проверки.")];
        if (fruitless.Count > 0)
        {
            sentences.Add(Text.Of($"Tried without success: {Text.Join("; ", fruitless)}.", $"Не помогли: {Text.Join("; ", fruitless)}."));
        }

        if (cutShort.Count > 0)
        {
            sentences.Add(Text.Of($"The search stopped at its bound for: {Text.Join("; ", cutShort)}.", $"Поиск остановлен по числу попыток: {Text.Join("; ", cutShort)}."));
        }

        return sentences.Count == 0 ? null : Text.Join(" ", sentences);
    }
}
