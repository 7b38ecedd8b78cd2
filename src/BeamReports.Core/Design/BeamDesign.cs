using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Sizing;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Design;

/// <summary>The design of one beam: which search serves its brief, and the confirmation of what that finds.</summary>
internal sealed class BeamDesign
{
    private const double HeightStep = ShapeRemedies.HeightStep;
    private const double LeastHeight = 100;
    private const double MostHeight = 3000;
    private const int MostTrials = 20_000;

    private readonly DesignBrief brief;
    private readonly Sought sought;

    /// <summary>With the cells that are asked for empty.</summary>
    private readonly Beam blank;

    private MemberResult? obstacle;
    private int trialsLeft = MostTrials;

    public BeamDesign(Beam beam, DesignBrief brief)
    {
        this.brief = brief;
        sought = new Sought(Asks(DesignCells.BottomBars), Asks(DesignCells.TopBars), Asks(DesignCells.Stirrups));
        Section given = beam.Section;
        blank = beam with
        {
            Profile = Asks(DesignCells.Section) ? null : beam.Profile,
            Section = given with
            {
                Height = Asks(DesignCells.Height) ? null : given.Height,
                BottomBars = sought.BottomBars ? null : given.BottomBars,
                TopBars = sought.TopBars ? null : given.TopBars,
                Stirrups = sought.Stirrups ? null : given.Stirrups,
            },
        };
    }

    private bool AsksReinforcement => sought.BottomBars || sought.TopBars || sought.Stirrups;

    public DesignResult Run()
    {
        if (Misfit() is { } misfit)
        {
            return Refused([misfit]);
        }

        List<Beam> shapes = [.. Shapes()];
        if (shapes.Find(IsValid) is null)
        {
            return Refused([.. MemberValidator.Validate(StandIn(shapes[^1])).Where(IsError)]);
        }

        Beam? found = blank.Concrete is null ? FromList(shapes) : Reinforce(shapes);
        return found is null ? new DesignResult { Reason = WhyNot(shapes[^1]) } : Confirm(found);
    }

    private static bool IsError(Problem problem) => problem.Severity == Severity.Error;

    private static DesignResult Refused(IReadOnlyList<Problem> errors) =>
        new() { Reason = errors[0].Message, Problems = errors };

    private static bool IsValid(Beam shape) => !MemberValidator.Validate(StandIn(shape)).HasErrors();

    /// <summary>The search finds an a that is not typed, so the validator must not miss it.</summary>
    private static Beam StandIn(Beam shape) =>
        shape.Concrete is null ? shape : shape with { Cover = shape.Cover ?? 20 };

    private static Text InTheWay(Check check)
    {
        Text x = Unit.M.Show(Math.Round(check.X ?? 0));
        Text place = check.X is null ? Text.Same("") : Text.Of($" at x = {x}", $" при x = {x}");
        double utilization = Math.Ceiling(check.Utilization * 100) / 100;
        return Text.Of(
            $"In the way: {check.Name}{place}, utilization {utilization}.",
            $"Мешает: {check.Name}{place}, использование {utilization}.");
    }

    private bool Asks(DesignCells cell) => brief.Cells.HasFlag(cell);

    private IEnumerable<Field> AskedFields()
    {
        (DesignCells Cell, Field Field)[] all =
        [
            (DesignCells.Section, Field.Section),
            (DesignCells.Height, Field.Height),
            (DesignCells.BottomBars, Field.BottomBars),
            (DesignCells.TopBars, Field.TopBars),
            (DesignCells.Stirrups, Field.Stirrups),
        ];
        return all.Where(each => Asks(each.Cell)).Select(each => each.Field);
    }

    /// <summary>A cell that this kind of beam does not have.</summary>
    private Problem? Misfit()
    {
        Problem Error(Field field, Text message) =>
            Problem.Error(blank.Origin, field, InputFaults.Named(field, message));

        if (Asks(DesignCells.Section) && blank.Steel is null)
        {
            return Error(Field.Section, new(
                "a profile is chosen only for a steel beam; for another, ask for h.",
                "профиль подбирается только для стальной балки; для другой запросите h."));
        }

        if (Asks(DesignCells.Section) && ProfileSeries.Profiles(brief.Series).Length == 0)
        {
            return Error(Field.Section, Text.Of(
                $"there is no series “{brief.Series}”; the series are {ProfileSeries.Names}.",
                $"серии «{brief.Series}» нет; есть серии {ProfileSeries.Names}."));
        }

        if (Asks(DesignCells.Height) && (Asks(DesignCells.Section) || blank.Profile is not null))
        {
            return Error(Field.Height, new("a rolled profile has its own height.", "у профиля своя высота."));
        }

        return AsksReinforcement && blank.Concrete is null
            ? Error(AskedFields().Last(), new(
                "reinforcement is chosen only for a concrete beam.",
                "арматура подбирается только для железобетонной балки."))
            : null;
    }

    /// <summary>The beam with each profile or height, from the least up.</summary>
    private IEnumerable<Beam> Shapes()
    {
        if (Asks(DesignCells.Section))
        {
            return ProfileSeries.Profiles(brief.Series).Select(profile => blank with { Profile = profile });
        }

        if (!Asks(DesignCells.Height))
        {
            return [blank];
        }

        // Higher than a third of its longest span, or of twice a cantilever's reach, it would be a deep beam.
        bool isCantilever = blank.Spans.Count == 1
            && blank is ({ LeftEnd: EndCondition.Free } or { RightEnd: EndCondition.Free });
        double span = blank.Spans.DefaultIfEmpty(double.MaxValue).Max();
        double most = blank.IsOneSection ? MostHeight : Math.Min(MostHeight, (isCantilever ? 2 : 1) * span / 3);
        int count = most > LeastHeight ? (int)((most - LeastHeight + Beam.SamePoint) / HeightStep) + 1 : 1;
        return Enumerable.Range(0, count)
            .Select(step => blank with { Section = blank.Section with { Height = LeastHeight + (step * HeightStep) } });
    }

    private Beam? FromList(List<Beam> shapes)
    {
        var search = new ListSearch(BeamCheck.Examiner);
        Beam? found = search.Run(shapes.Where(IsValid));
        obstacle = search.Obstacle;
        return found;
    }

    /// <summary>What is open is tolerated only once no choice has closed it.</summary>
    private Beam? Reinforce(List<Beam> shapes)
    {
        HashSet<string> tolerated = [];
        while (true)
        {
            HashSet<string>? leftOpen = null;
            foreach (Beam shape in shapes.Where(IsValid).TakeWhile(_ => trialsLeft > 0))
            {
                if (Reinforce(shape, tolerated) is { } found)
                {
                    return found;
                }

                if (obstacle is { IsIncomplete: true })
                {
                    HashSet<string> open = [.. obstacle.Incomplete.Select(item => item.Id).Except(tolerated)];
                    leftOpen = open.Count > 0 && !(open.Count >= leftOpen?.Count) ? open : leftOpen;
                }
            }

            if (leftOpen is null)
            {
                return null;
            }

            tolerated.UnionWith(leftOpen);
        }
    }

    private Beam? Reinforce(Beam shape, HashSet<string> tolerated)
    {
        // A beam needs stirrups at any height, so only a cell of stirrups could close that.
        bool isSlab = shape.Length > 0 && SectionLayout.Of(shape).All(BeamWeb.IsSlab);
        bool lacksStirrups = !sought.Stirrups && shape.Section.Stirrups is null && !isSlab;
        Examiner examiner = BeamCheck.Examiner with
        {
            Tolerates = item => tolerated.Contains(item.Id) || (lacksStirrups && item.LacksStirrups),
        };

        // Reinforcement that was not checked for strength would mean nothing.
        var search = new ReinforcementSearch(AsksReinforcement ? shape with { Scope = null } : shape, sought, examiner);
        Beam? found = search.Run(trialsLeft);
        trialsLeft -= search.Trials;
        obstacle = search.Obstacle ?? obstacle;
        return found is null ? null : found with { Scope = shape.Scope };
    }

    private DesignResult Confirm(Beam found)
    {
        MemberResult result = Checker.Check(found);
        if (result.Status != Status.Pass)
        {
            return new DesignResult { Reason = result.Reason(), Problems = [.. result.Problems.Where(IsError)] };
        }

        List<CellEdit> edits = [];
        if (Asks(DesignCells.Section))
        {
            edits.Add(Remedy.Edit(found.Origin, Field.Section, found.Profile!.Name));
        }

        if (Asks(DesignCells.Height))
        {
            edits.Add(Remedy.Edit(found.Origin, Field.Height, found.Section.Height!.Value));
        }

        edits.AddRange(SectionEdits.Between(blank, found).Select(change => change.Edit));
        return new DesignResult { Beam = found, Result = result, Edits = edits };
    }

    private Text WhyNot(Beam largest)
    {
        Text cells = Text.Join(", ", AskedFields().Select(field => Text.Of($"'{field.Name()}'", $"«{field.Name()}»")));
        Text height = Unit.Mm.Show(largest.Section.Height ?? 0);
        Text range = Asks(DesignCells.Height) ? Text.Of($" up to h = {height}", $" до h = {height}") : Text.Same("");
        Text fact = trialsLeft <= 0
            ? Text.Of(
                $"The search for {cells} stopped after {MostTrials} trials.",
                $"Подбор {cells} остановлен после {MostTrials} попыток.")
            : Text.Of(
                $"No choice of {cells}{range} passes every check.",
                $"Ни один вариант {cells}{range} не проходит все проверки.");
        Text cause = obstacle switch
        {
            null => new(
                "No bars fit the section with legal covers and gaps; see a and the cover.",
                "Стержни не размещаются с нужными защитными слоями и зазорами; проверьте a и защитный слой."),
            { Status: Status.Fail, Governing: { } check } => InTheWay(check),
            { Status: Status.Fail } => obstacle.Reason(),
            _ => obstacle.Incomplete[0].Message,
        };
        return Text.Join(" ", [fact, cause]);
    }
}
