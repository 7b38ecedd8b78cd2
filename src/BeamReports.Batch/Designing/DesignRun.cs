using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Excel;

namespace BeamReports.Batch.Designing;

/// <summary>Searches for each beam, writes the workbook, and checks each choice as that workbook gives it.</summary>
internal sealed class DesignRun(Source input, Workbook workbook, DesignOptions options, CancellationToken cancellation)
{
    private readonly Language language = options.Language ?? workbook.Language;
    private readonly Workers workers = new(options.Jobs, cancellation);

    public DesignedWorkbook Execute(IProgress<RunProgress>? progress)
    {
        var designed = new DesignedWorkbook(language) { Problems = OtherErrors() };
        if (workbook.Entries.Count == 0)
        {
            return designed;
        }

        var steps = new StepCounter(workbook.Requests.Count + 1, progress, cancellation);
        Answer[] answers = workers.Map(workbook.Requests.Count, index =>
        {
            var answer = Answer.To(workbook.Requests[index], cancellation);
            steps.Step();
            return answer;
        });

        (byte[] bytes, answers) = WriteConfirmed(answers);
        steps.Step();
        return designed with
        {
            Bytes = bytes,
            Extension = WorkbookEditor.ExtensionOf(input.Bytes),
            Beams = [.. answers.Select(answer => answer.Told)],
        };
    }

    private Problem[] OtherErrors()
    {
        HashSet<int> asking = [.. workbook.Requests.Select(request => request.Index)];
        IEnumerable<Problem> ofOthers = workbook.Entries
            .Where((_, index) => !asking.Contains(index))
            .SelectMany(entry => entry.Problems);
        return [.. workbook.Problems.Concat(ofOthers).Where(problem => problem.Severity == Severity.Error).Distinct()];
    }

    /// <summary>
    /// The user's formulas may make other cells follow a chosen one. A choice that then fails is withdrawn, which may
    /// in turn change others, so the workbook is written until every choice in it holds.
    /// </summary>
    private (byte[] Bytes, Answer[] Answers) WriteConfirmed(Answer[] answers)
    {
        byte[] bytes = workers.One(() => Write(answers));
        if (!answers.Any(answer => answer.Told.IsSolved))
        {
            return (bytes, answers);
        }

        Workbook written = workers.One(new Source(input.Name, bytes).Read);
        Answer[] confirmed = workers.Map(answers.Length, index => answers[index].ConfirmedBy(written, cancellation));
        bool isWithdrawn = answers.Zip(confirmed).Any(pair => pair.First.Told.IsSolved != pair.Second.Told.IsSolved);
        return isWithdrawn ? WriteConfirmed(confirmed) : (bytes, confirmed);
    }

    private byte[] Write(Answer[] answers)
    {
        IEnumerable<RowEdit> edits =
            answers.SelectMany(answer => new AnswerCells(answer, workbook, language).Edits());
        return WorkbookEditor.Apply(input.Bytes, input.Name, edits, language);
    }
}
