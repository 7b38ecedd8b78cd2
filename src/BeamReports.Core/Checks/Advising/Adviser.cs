using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Sizing;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Checks.Advising;

/// <summary>
/// Looks for the smallest changes that make a failing beam pass with nothing open; the full check confirms each.
/// </summary>
internal sealed class Adviser(BeamCalculation failing, Examiner examiner)
{
    /// <summary>For each kind of change, in elements times load cases. A count keeps results repeatable.</summary>
    private const int WorkForOneRemedy = 200_000;
    private const int MostTrials = 600;
    private const int DeformationModelCost = 50;

    private static readonly Remedy AllReinforcement =
        new(new Text("all the reinforcement anew", "новый подбор всей арматуры"), [])
        {
            Sought = new Sought(BottomBars: true, TopBars: true, Stirrups: true) { IsAdvice = true },
        };

    private readonly Beam beam = failing.Analysed.Beam.AsGiven;
    private readonly int trials = Math.Clamp(WorkForOneRemedy / Cost(failing.Analysed), 2, MostTrials);
    private readonly List<Advice> advice = [];
    private readonly List<Text> fruitless = [];
    private readonly List<Text> cutShort = [];

    /// <summary>What stayed open after a change that cured every failure.</summary>
    private OpenItem? leftOpen;

    public MemberResult Advise()
    {
        foreach (Remedy remedy in CommonRemedies())
        {
            Try(remedy);
        }

        bool checksStrength = beam.IsOneSection || beam.Scope is null or CheckScope.All;
        if (advice.Count == 0 && beam.Concrete is not null && checksStrength)
        {
            Try(AllReinforcement);
        }

        return failing.Result with { Advice = advice, AdviceNote = Note() };
    }

    private static int Cost(AnalysedBeam beam)
    {
        int cases = 1 + beam.Scheme.Loads.Groups.Count;
        int weight = beam.IsConcrete && beam.Beam.Method == DeflectionMethod.Ndm ? DeformationModelCost : 1;
        return beam.Scheme.Mesh.Count * cases * weight;
    }

    /// <summary>One change must cure everything, so it must be one that every failing module names.</summary>
    private IEnumerable<Remedy> CommonRemedies()
    {
        Remedy[][] named = [.. failing.Runs.Where(run => run.Fails).Select(run => run.Working.Remedies().ToArray())];
        bool NamedByAll(Remedy remedy) => named.All(remedies => remedies.Any(other => other.Range == remedy.Range));
        return named.Take(1).SelectMany(remedies => remedies).Where(NamedByAll);
    }

    private void Try(Remedy remedy)
    {
        bool isCutShort = remedy.Candidates.Count > trials;
        Advice? found = remedy.Candidates.Take(trials).Select(Confirm).FirstOrDefault(each => each is not null);
        if (remedy.Sought is { } sought)
        {
            // Unknown stirrups would leave any bars incomplete, so they are chosen too.
            bool addsStirrups = sought.Segment is null && failing.Result.Incomplete.Any(item => item.LacksStirrups);
            Sought whole = sought with { Stirrups = sought.Stirrups || addsStirrups };
            var search = new ReinforcementSearch(beam, whole, examiner with { Tolerates = _ => true });
            found = search.Run(trials) is { } reinforced ? Confirm(SectionEdits.Candidate(beam, reinforced)) : null;
            isCutShort = search.IsCutShort;
        }

        if (found is null)
        {
            (isCutShort ? cutShort : fruitless).Add(remedy.Range);
        }
        else if (!advice.Exists(other => other.Description == found.Description))
        {
            advice.Add(found);
        }
    }

    private Advice? Confirm(Candidate candidate)
    {
        if (examiner.Try(candidate.Beam.AsGiven)?.Result is not { Status: Status.Pass } result)
        {
            return null;
        }

        if (result.Incomplete.Count > 0)
        {
            Advice? completed = result.Incomplete.All(item => item.LacksStirrups) ? WithStirrups(candidate) : null;
            leftOpen ??= completed is null ? result.Incomplete[0] : null;
            return completed;
        }

        if (MemberValidator.Validate(candidate.Beam.AsGiven).HasErrors())
        {
            return null;
        }

        (Text description, CellEdit[] edits) = candidate.Describe();
        return new Advice(description, edits, result.Utilization ?? 0);
    }

    /// <summary>The same change with the stirrups that the beam still lacks.</summary>
    private Advice? WithStirrups(Candidate candidate)
    {
        Beam changed = candidate.Beam.AsGiven;
        var sought = new Sought(BottomBars: false, TopBars: false, Stirrups: true);
        if (changed.Section.Stirrups is not null
            || new ReinforcementSearch(changed, sought, examiner).Run(trials) is not { } completed)
        {
            return null;
        }

        return Confirm(new Candidate(completed, () =>
        {
            (Text first, CellEdit[] firstEdits) = candidate.Describe();
            (Text second, CellEdit[] secondEdits) = SectionEdits.Candidate(changed, completed).Describe();
            return (Text.Join("; ", [first, second]), [.. firstEdits, .. secondEdits]);
        }));
    }

    private Text? Note()
    {
        List<Text> sentences = [];
        if (advice.Count == 0)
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

        if (advice.Count == 0 && leftOpen is { Message: var message })
        {
            sentences.Add(Text.Of(
                $"A change that cures the failure would leave the beam incomplete. {message}",
                $"Изменение, устраняющее отказ, оставило бы расчёт незавершённым. {message}"));
        }

        return sentences.Count == 0 ? null : Text.Join(" ", sentences);
    }
}
