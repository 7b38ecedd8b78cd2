using BeamReports.Batch;
using BeamReports.Batch.Output;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Display;

/// <summary>What is printed after a check: a few screens at most, however large the workbook.</summary>
internal sealed class RunSummary(RunReport report, Terminal terminal)
{
    private const int MostRows = 30;

    private readonly MemberResult[] results = [.. report.Members.Select(member => member.Result)];

    public void ShowQuietly()
    {
        var errors = Wording.Problems(report).Where(item => item.Problem.Severity == Severity.Error);
        foreach (Text line in errors.Select(Line).Concat(report.Notices))
        {
            terminal.Complain(line);
        }
    }

    public void Show()
    {
        ShowGuesses();
        ShowVerdicts();
        ShowList(new("Conditions for the drawing", "Условия для чертежа"), Conditions());
        ShowList(new("What is open", "Что не завершено"), OpenItems());
        ShowList(new("Problems in the input", "Замечания к исходным данным"), Problems());

        var headline = Headline.Of(report);
        terminal.Heading(Text.Of($"{headline.Words}. {Wording.Tally(report)}"), headline.Tone);
        foreach (Text notice in report.Notices)
        {
            terminal.Say(notice, Tone.Warning);
        }

        if (report.Files.Count > 0)
        {
            string folder = Path.GetFullPath(report.Folder);
            terminal.Say(Text.Of($"Results: {folder}", $"Результаты: {folder}"));
        }
    }

    private static TextRow Line(MemberResult result)
    {
        Text reason = result.Status == Status.Error ? Text.Same("") : result.Reason();
        bool isScopeSaid = result.Scope is null || result.Verdict != result.VerdictWord;
        Text scoped = isScopeSaid ? reason : Text.Of($"{reason} ({result.Scope})");
        Text utilization = Wording.Utilization(result.Utilization);
        return new([Text.Same(result.Mark), result.Verdict, utilization, scoped], ToneOf(result));
    }

    private static Tone ToneOf(MemberResult result) => result switch
    {
        { Status: not Status.Pass } => Tone.Bad,
        { IsIncomplete: true } or { Checks.Count: 0 } => Tone.Warning,
        _ => Tone.Plain,
    };

    private static Tone ToneOf(Problem problem) => problem.Severity == Severity.Error ? Tone.Bad : Tone.Warning;

    private static Text Line((string Mark, Problem Problem) item)
    {
        string?[] parts = [item.Problem.Cell?.ToString(), item.Mark];
        string place = string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
        Text said = Text.Of($"{item.Problem.Severity.Word()}: {item.Problem.Message}");
        return place.Length == 0 ? said : Text.Of($"{place}: {said}");
    }

    private static TextRow Line(IEnumerable<string> marks, OpenItem item)
    {
        Text message = item.Cell is null ? item.Message : Text.Of($"{item.Cell}: {item.Message}");
        return new TextRow([Wording.Marks(marks), message], Tone.Warning);
    }

    /// <summary>Never cut short: a guess that is not seen cannot be corrected.</summary>
    private void ShowGuesses()
    {
        if (report.Workbook?.Guesses is { Count: > 0 } guesses)
        {
            terminal.Heading(new("How the workbook was read", "Как прочитана книга"));
            terminal.Table(guesses.Select(guess => new TextRow([Text.Of($"{guess.Cell}"), guess.Reading])));
        }
    }

    private void ShowVerdicts()
    {
        if (results.Length == 0)
        {
            return;
        }

        IEnumerable<MemberResult> worstFirst = results
            .OrderByDescending(result => (result.Status, result.IsIncomplete, result.Utilization ?? double.MaxValue));
        IEnumerable<MemberResult> shown = results.Length <= MostRows ? results : worstFirst.Take(MostRows);
        Text[] header =
        [
            new("Mark", "Марка"),
            new("Verdict", "Результат"),
            new("Utilization", "Использование"),
            new("Governing check", "Определяющая проверка"),
        ];
        terminal.Skip();
        terminal.Table(shown.Select(Line).Prepend(new TextRow(header, Tone.Strong)));
        if (results.Length > MostRows)
        {
            terminal.Say(Text.Of(
                $"  The worst {MostRows} of {results.Length}; {Layout.Table} has them all.",
                $"  Показаны худшие {MostRows} из {results.Length}; полный список — в {Layout.Table}."));
        }
    }

    private TextRow[] Conditions() =>
    [
        .. results.Where(result => result.Status == Status.Pass)
            .SelectMany(result => result.Conditions, (result, condition) => (result.Mark, condition.Message))
            .Select(item => new TextRow([Text.Same(item.Mark), item.Message])),
    ];

    /// <summary>What is open in the same words for several members is told once.</summary>
    private TextRow[] OpenItems() =>
    [
        .. results.SelectMany(result => result.Incomplete, (result, item) => (result.Mark, Item: item))
            .GroupBy(open => open.Item.Message)
            .Select(same => Line(same.Select(open => open.Mark), same.First().Item)),
    ];

    private TextRow[] Problems() =>
    [
        .. Wording.Problems(report)
            .Select(item => new TextRow([Line(item)], ToneOf(item.Problem))),
    ];

    private void ShowList(Text heading, TextRow[] rows)
    {
        if (rows.Length == 0)
        {
            return;
        }

        terminal.Heading(heading);
        terminal.Table(rows.Take(MostRows));
        if (rows.Length > MostRows)
        {
            terminal.Say(Text.Of(
                $"  The first {MostRows} of {rows.Length}; {Layout.Table} has them all.",
                $"  Показаны первые {MostRows} из {rows.Length}; полный список — в {Layout.Table}."));
        }
    }
}
