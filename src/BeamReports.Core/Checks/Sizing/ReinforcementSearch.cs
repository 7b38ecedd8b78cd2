using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Detailing;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>
/// Finds the least steel in bars and stirrups that passes, by branch and bound. A set of choices is tried at once as
/// an ideal beam with the best of each, and is dropped if that fails. The lightest set is always taken next, so the
/// first single choice that passes every check is the lightest.
/// </summary>
internal sealed class ReinforcementSearch
{
    private static readonly double LeastGap = DetailingRules.ClearGap(diameter: 0, isTop: false, row: 2);
    private static readonly CheckModule WebStirrups = new WebStirrupsModule();

    private readonly Beam beam;
    private readonly Sought sought;
    private readonly Examiner examiner;
    private readonly Stretch stretch;
    private readonly FaceChoices bottom;
    private readonly FaceChoices top;
    private readonly StirrupSets stirrups;
    private readonly Lessons lessons = new();
    private readonly PriorityQueue<Choices, double> queue = new();

    /// <summary>The modules that have failed a trial. Only these are worth running on a set.</summary>
    private readonly List<CheckModule> bounding = [WebStirrups];

    private double obstacleArea;

    public ReinforcementSearch(Beam beam, Sought sought, Examiner examiner)
    {
        this.beam = beam;
        this.sought = sought;
        this.examiner = examiner;
        Beam spanned = beam.Length > 0 ? beam : beam with { Spans = [1] };
        IReadOnlyList<Stretch> all = SectionLayout.Of(spanned with { Cover = null });
        stretch = all.FirstOrDefault(each => ReferenceEquals(each.Segment, sought.Segment)) ?? all[0];
        bottom = new FaceChoices(beam, all, sought, 1);
        top = new FaceChoices(beam, all, sought, -1);
        stirrups = new StirrupSets(beam, stretch, sought.Stirrups);
    }

    /// <summary>The result of the refused trial with the most bars; null if no bars fit at all.</summary>
    public MemberResult? Obstacle { get; private set; }

    public int Trials { get; private set; }

    public bool IsCutShort { get; private set; }

    /// <returns>Null if no choice passes, or none was found within the trials.</returns>
    public Beam? Run(int mostTrials)
    {
        Offer(new Choices(new(0, bottom.All.Count - 1), new(0, top.All.Count - 1), new(0, stirrups.Count - 1)));
        while (queue.TryDequeue(out Choices offered, out _))
        {
            if (Trials >= mostTrials)
            {
                IsCutShort = true;
                return null;
            }

            if (Buildable(offered) is not { } choices)
            {
                continue;
            }

            if (choices != offered)
            {
                Offer(choices);
            }
            else if (choices is not { Bottom.IsSingle: true, Top.IsSingle: true, Stirrups.IsSingle: true })
            {
                SplitIfPromising(choices);
            }
            else if (TrySingle(choices) is { } solution)
            {
                return solution;
            }
        }

        return null;
    }

    private static bool IsDetailing(CheckModule module) => module is DetailingModule;

    private void Offer(Choices choices)
    {
        if (Buildable(choices) is { } left)
        {
            // Of equal weights the earlier choice, with fewer bars, comes first.
            double order = 1e-7 * (left.Bottom.First + left.Top.First + left.Stirrups.First);
            double bars = bottom.All[left.Bottom.First].Area + top.All[left.Top.First].Area;
            queue.Enqueue(left, bars + stirrups.Steel(left.Stirrups.First) + order);
        }
    }

    private Choices? Buildable(Choices choices)
    {
        // Stirrups need bars in their corners, at both faces.
        bool hasStirrups = sought.Stirrups
            ? choices.Stirrups.First > 0
            : stretch.Given.Stirrups is { } given ? given.Legs > 0 : !BeamWeb.IsSlab(stretch);
        double thinnest = stirrups.Thinnest(choices.Stirrups);
        IndexRange? Narrow(FaceChoices face, IndexRange range) => face.Buildable(
            hasStirrups && face.All.Count > 1 ? range with { First = Math.Max(1, range.First) } : range, thinnest);

        return Narrow(bottom, choices.Bottom) is { } below && Narrow(top, choices.Top) is { } above
            ? choices with { Bottom = below, Top = above }
            : null;
    }

    private void SplitIfPromising(Choices choices)
    {
        // The whole assortment meets every module, so that a hopeless beam costs one trial.
        Reinforcing ideal = Ideal(choices);
        IEnumerable<CheckModule> modules = Trials == 0
            ? examiner.Modules.Where(module => !IsDetailing(module)).Prepend(WebStirrups)
            : bounding.Where(module => !lessons.MustPass(ideal, module));
        if (Clashes(ideal) || lessons.MustFail(ideal) || IsHopeless(ideal, [.. modules]))
        {
            return;
        }

        double ofBottom = bottom.All[choices.Bottom.Last].Area - bottom.All[choices.Bottom.First].Area;
        double ofTop = top.All[choices.Top.Last].Area - top.All[choices.Top.First].Area;
        double ofStirrups = stirrups.Steel(choices.Stirrups.Last) - stirrups.Steel(choices.Stirrups.First);
        (IndexRange Range, double Spread, Func<IndexRange, Choices> With)[] ways =
        [
            (choices.Bottom, ofBottom, half => choices with { Bottom = half }),
            (choices.Top, ofTop, half => choices with { Top = half }),
            (choices.Stirrups, ofStirrups, half => choices with { Stirrups = half }),
        ];
        (IndexRange range, _, Func<IndexRange, Choices> with) =
            ways.Where(way => !way.Range.IsSingle).MaxBy(way => way.Spread);
        foreach (IndexRange half in range.Halves())
        {
            Offer(with(half));
        }
    }

    private Reinforcing Ideal(Choices choices)
    {
        double thinnest = stirrups.Thinnest(choices.Stirrups);
        Stirrups best = stirrups.Ideal(choices.Stirrups);
        return new Reinforcing(bottom.Ideal(choices.Bottom, thinnest), top.Ideal(choices.Top, thinnest), best);
    }

    /// <summary>Legs beyond the fewest that the width asks for are tied round bars of their own.</summary>
    private bool LacksBarsForLegs(in Reinforcing steel) =>
        steel.Stirrups.Legs > Assortment.FewestLegs(stretch)
        && Math.Min(steel.Bottom.Count, steel.Top.Count) < steel.Stirrups.Legs;

    private bool Clashes(in Reinforcing steel) =>
        steel is { Bottom.Reach: > 0, Top.Reach: > 0 }
        && steel.Bottom.Reach + LeastGap + steel.Top.Reach > stretch.LeastHeight + Beam.SamePoint;

    private bool IsHopeless(in Reinforcing ideal, CheckModule[] modules) =>
        modules.Length > 0 && Try(ideal, modules, isReal: false) is { } trial && Learn(ideal, trial);

    private Beam? TrySingle(Choices choices)
    {
        Reinforcing real = Ideal(choices);
        bool isKnownToFail = LacksBarsForLegs(real) || Clashes(real) || lessons.MustFail(real);
        if (isKnownToFail || Try(real, examiner.Modules, isReal: true) is not { } trial)
        {
            return null;
        }

        if (examiner.Accepts(trial.Result))
        {
            return Apply(real, isReal: true);
        }

        Learn(real, trial);
        BanUnbuildable(choices, trial.Result);
        return null;
    }

    /// <summary>Bars that break a rule of their own face do so beside any bars of the other.</summary>
    private void BanUnbuildable(Choices choices, MemberResult result)
    {
        static bool IsOfOneFace(Check check) =>
            check.Id is DetailingIds.Fit or DetailingIds.Spacing or DetailingIds.Cover;

        foreach (Check broken in result.Checks.Where(check => !check.Passes && IsOfOneFace(check)))
        {
            if (broken.Detail == CheckDetails.Bottom || broken.Detail == CheckDetails.AtSupport)
            {
                bottom.Ban(choices.Bottom.First, stirrups.Thinnest(choices.Stirrups));
            }
            else if (broken.Detail == CheckDetails.Top)
            {
                top.Ban(choices.Top.First, stirrups.Thinnest(choices.Stirrups));
            }
        }
    }

    private BeamCalculation? Try(in Reinforcing steel, IReadOnlyList<CheckModule> modules, bool isReal)
    {
        Trials++;
        return examiner.Try(Apply(steel, isReal), modules);
    }

    private Beam Apply(Reinforcing steel, bool isReal) => Remedy.Change(beam, sought.Segment, row =>
    {
        Section barred = top.Apply(bottom.Apply(row, steel.Bottom, isReal), steel.Top, isReal);
        return sought.Stirrups ? barred with { Stirrups = steel.Stirrups } : barred;
    });

    /// <returns>Whether the trial shows that nothing poorer can pass.</returns>
    private bool Learn(in Reinforcing tried, BeamCalculation trial)
    {
        MemberResult result = trial.Result;
        OpenItem[] open = [.. result.Incomplete.Where(item => !examiner.Tolerates(item))];
        bool isConclusive = open.Length > 0;
        foreach (ModuleRun run in trial.Runs.Where(run => !IsDetailing(run.Module)))
        {
            bool isOpen = open.Any(item => run.Module.Kinds.Any(kind => kind.Id == item.Id));
            bool passes = !run.Fails && !isOpen;
            if (!passes && !bounding.Contains(run.Module))
            {
                bounding.Add(run.Module);
            }

            if (passes || isOpen || !WeakSections.MayExplain(trial))
            {
                lessons.Add(run.Module, tried, passes);
                isConclusive |= !passes;
            }
        }

        double area = tried.Bottom.Bars.Area + tried.Top.Bars.Area;
        bool lacksSoughtBars = area == 0 && (sought.BottomBars || sought.TopBars);
        if (!examiner.Accepts(result) && area >= obstacleArea && !lacksSoughtBars)
        {
            (Obstacle, obstacleArea) = (result, area);
        }

        return isConclusive;
    }

    private readonly record struct Choices(IndexRange Bottom, IndexRange Top, IndexRange Stirrups);
}
