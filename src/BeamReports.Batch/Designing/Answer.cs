using BeamReports.Core;
using BeamReports.Core.Design;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Designing;

/// <summary>The answer to one beam's question marks.</summary>
/// <param name="Chosen">The beam that the search found; null if there is none.</param>
internal sealed record Answer(DesignRequest Question, DesignedBeam Told, Beam? Chosen = null)
{
    private static readonly Dictionary<Field, DesignCells> Cells = new()
    {
        [Field.Section] = DesignCells.Section,
        [Field.Height] = DesignCells.Height,
        [Field.BottomBars] = DesignCells.BottomBars,
        [Field.TopBars] = DesignCells.TopBars,
        [Field.Stirrups] = DesignCells.Stirrups,
    };

    /// <summary>Whatever goes wrong in the search becomes that beam's error.</summary>
    public static Answer To(DesignRequest question, CancellationToken cancellation)
    {
        Problem[] errors = [.. question.Problems.Where(problem => problem.Severity == Severity.Error)];
        if (errors.Length > 0)
        {
            return Unsolved(question, errors[0].Message, errors);
        }

        try
        {
            return Of(question, Designer.Design(question.Beam, BriefOf(question), cancellation));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            string cause = $"{failure.GetType().Name}: {failure.Message}";
            Text message = Text.Of(
                $"The program failed on this beam. Please report it to the developers. ({cause})",
                $"Сбой программы на этой балке. Сообщите об этом разработчикам. ({cause})");
            return Unsolved(question, message, [new Problem(Severity.Error, message, question.Asked[0].Cell)]);
        }
    }

    /// <summary>With the check of the beam as the written workbook gives it; withdrawn unless that passes.</summary>
    public Answer ConfirmedBy(Workbook written, CancellationToken cancellation)
    {
        if (Chosen is null)
        {
            return this;
        }

        Entry? entry = written.Entries.ElementAtOrDefault(Question.Index);
        if (entry?.Mark != Told.Mark)
        {
            return Withdrawn(new("the beam is no longer found there.", "балка в ней больше не читается."));
        }

        using (Cancellation.Scope(cancellation))
        {
            MemberResult result = new MemberWork().Check(entry);
            return Objection(entry, result) is { } objection
                ? Withdrawn(objection)
                : this with { Told = Told with { Result = result } };
        }
    }

    private static DesignBrief BriefOf(DesignRequest question)
    {
        DesignCells cells = question.Asked.Aggregate(DesignCells.None, (all, asked) => all | Cells[asked.Field]);
        string? series = question.Asked.FirstOrDefault(asked => asked.Field == Field.Section)?.Series;
        return new DesignBrief(cells) { Series = string.IsNullOrEmpty(series) ? null : series };
    }

    private static Answer Of(DesignRequest question, DesignResult found)
    {
        if (!found.IsSolved)
        {
            return Unsolved(question, found.Reason!, found.Problems);
        }

        Text choice = Text.Join("; ", found.Edits.Select(edit => Text.Of($"{edit.Column} {edit.Shown}")));
        var told = new DesignedBeam(question.Beam.Mark, choice) { Result = found.Result, Edits = found.Edits };
        return new Answer(question, told, found.Beam);
    }

    private static Answer Unsolved(DesignRequest question, Text reason, IReadOnlyList<Problem> errors) =>
        new(question, new DesignedBeam(question.Beam.Mark, reason) { Problems = errors });

    private Text? Objection(Entry entry, MemberResult result)
    {
        if (result.Status != Status.Pass)
        {
            return result.Reason();
        }

        bool isSame = entry.Member is Beam read && read.Profile == Chosen!.Profile && Sizes(read) == Sizes(Chosen);
        return isSame ? null : new("its section is read otherwise.", "её сечение читается иначе.");

        static (double?, double?, double?, Bars?, Bars?, Stirrups?) Sizes(Beam beam) => (
            Rounded(beam.Section.Height), Rounded(beam.Section.BottomBarOffset), Rounded(beam.Section.TopBarOffset),
            beam.Section.BottomBars, beam.Section.TopBars, beam.Section.Stirrups);

        static double? Rounded(double? length) => length is { } mm ? Math.Round(mm, 2) : null;
    }

    private Answer Withdrawn(Text objection)
    {
        Text reason = Text.Of(
            $"The choice ({Told.Outcome}) does not hold once it is typed into the workbook: {objection}",
            $"Вариант ({Told.Outcome}) не подтвердился после записи в книгу: {objection}");
        return Unsolved(Question, reason, []);
    }
}
