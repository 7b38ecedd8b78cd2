using BeamReports.Batch.Designing;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Display;

/// <summary>What is printed after a design. The reasons are in no file, so their list is never cut short.</summary>
internal sealed class DesignSummary(DesignedWorkbook designed, Terminal terminal)
{
    private const int MostRows = 30;

    private static readonly Text NothingAsked = new(
        "No cell asks for a value: type ? in Section, h, Bottom bars, Top bars or Stirrups.",
        "Подбирать нечего: поставьте ? в сечении, h, нижней или верхней арматуре или хомутах.");

    private readonly DesignedBeam[] solved = [.. designed.Beams.Where(beam => beam.IsSolved)];

    public void ShowQuietly()
    {
        foreach (TextRow row in Unsolved().Concat(Errors()))
        {
            terminal.Complain(Text.Join(": ", row.Cells));
        }
    }

    /// <param name="path">Of the file that was written, if one was.</param>
    public void Show(string? path)
    {
        ShowList(new("Chosen", "Подобрано"), Choices(), MostRows);
        ShowList(new("Still open", "Остаётся незавершённым"), OpenItems(), MostRows);
        ShowList(new("Not designed: the ? stays", "Не подобрано: знак ? оставлен"), Unsolved(), int.MaxValue);
        ShowList(new("Other errors in the input", "Другие ошибки в исходных данных"), Errors(), MostRows);
        if (path is null)
        {
            terminal.Heading(new("Nothing was designed.", "Ничего не подобрано."), Tone.Bad);
            return;
        }

        terminal.Heading(Tally(), ToneOfAll());
        terminal.Say(Text.Of(
            $"Wrote “{path}”. For its calculation sheets, run: beamreports check \"{path}\"",
            $"Создан файл «{path}». Чтобы оформить расчёты, выполните: beamreports check \"{path}\""));
    }

    private static Text Line(Problem problem) =>
        problem.Cell is null ? problem.Message : Text.Of($"{problem.Cell}: {problem.Message}");

    private Text Tally()
    {
        int asked = designed.Beams.Count;
        int incomplete = solved.Count(beam => beam.Result!.IsIncomplete);
        Text count = Text.Of(
            $"Beams designed: {solved.Length} of {asked}.", $"Подобрано балок: {solved.Length} из {asked}.");
        Text open = Text.Of($"{count} Incomplete: {incomplete}.", $"{count} Расчёт не завершён: {incomplete}.");
        return asked == 0 ? NothingAsked : incomplete == 0 ? count : open;
    }

    private Tone ToneOfAll()
    {
        bool isWhole = solved.Length > 0 && !solved.Any(beam => beam.Result!.IsIncomplete);
        return designed.Status != Status.Pass ? Tone.Bad : isWhole ? Tone.Good : Tone.Warning;
    }

    private TextRow[] Choices() =>
    [
        .. solved.Select(beam => new TextRow(
            [Text.Same(beam.Mark), beam.Result!.Verdict, Wording.Utilization(beam.Result.Utilization), beam.Outcome],
            beam.Result.IsIncomplete ? Tone.Warning : Tone.Plain)),
    ];

    private TextRow[] OpenItems() =>
    [
        .. solved.SelectMany(beam => beam.Result!.Incomplete, (beam, item) => (beam.Mark, item.Message))
            .GroupBy(open => open.Message, open => open.Mark)
            .Select(same => new TextRow([Wording.Marks(same), same.Key], Tone.Warning)),
    ];

    private TextRow[] Unsolved() =>
    [
        .. designed.Beams.Where(beam => !beam.IsSolved).SelectMany(
            beam => beam.Problems.Select(Line).DefaultIfEmpty(beam.Outcome),
            (beam, reason) => new TextRow([Text.Same(beam.Mark), reason], Tone.Bad)),
    ];

    private TextRow[] Errors() => [.. designed.Problems.Select(problem => new TextRow([Line(problem)], Tone.Bad))];

    private void ShowList(Text heading, TextRow[] rows, int most)
    {
        if (rows.Length == 0)
        {
            return;
        }

        terminal.Heading(heading);
        terminal.Table(rows.Take(most));
        if (rows.Length > most)
        {
            terminal.Say(Text.Of(
                $"  The first {most} of {rows.Length}.", $"  Показаны первые {most} из {rows.Length}."));
        }
    }
}
