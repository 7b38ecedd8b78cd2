using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal static class Help
{
    private static readonly Text About = Text.Of(
        $"{Product.Name} {Product.Version}: checks beams to SP 63, SP 20 and SP 16 and writes calculation sheets",
        $"{Product.Name} {Product.Version}: проверяет балки по СП 63, СП 20 и СП 16 и оформляет расчёты");

    private static readonly (int Code, Text Meaning)[] ExitCodes =
    [
        (ExitCode.Pass, new("no check fails", "нарушений нет")),
        (ExitCode.Fail, new("a check fails, or a difference is found", "проверка не выполнена или найдено отличие")),
        (ExitCode.Error, new(
            "a member or the file could not be checked, or the call is wrong",
            "элемент или файл не удалось проверить, либо ошибка в вызове")),
        (ExitCode.NotWritten, new("the outputs could not be written", "не удалось записать результаты")),
        (ExitCode.Doubt, new(
            "with --strict: a member is incomplete, or a warning was given",
            "с --strict: расчёт элемента не завершён или есть предупреждение")),
    ];

    /// <summary>The help of one command, or with no <paramref name="chosen"/> the list of them all.</summary>
    public static void Show(Terminal terminal, IReadOnlyList<Verb> verbs, Verb? chosen)
    {
        terminal.Say(chosen?.Summary ?? About);
        string usage = chosen?.Usage ?? "COMMAND";
        terminal.Heading(Text.Of($"Usage: beamreports {usage} [options]", $"Вызов: beamreports {usage} [параметры]"));
        var terms = chosen?.Terms.OrderBy(term => term.Syntax.StartsWith('-')) ?? Commands(verbs);
        terminal.Table(terms.Select(term => new TextRow([Text.Same(term.Syntax), term.Meaning])));

        terminal.Heading(new("Examples", "Примеры"));
        IEnumerable<string> examples = chosen?.Examples ?? [.. verbs.Select(verb => verb.Examples[0]), "check --help"];
        terminal.Table(examples.Select(example => new TextRow([Text.Same($"beamreports {example}")])));

        terminal.Heading(new("Exit codes", "Коды возврата"));
        terminal.Table(ExitCodes.Select(exit => new TextRow([Text.Of($"{exit.Code}"), exit.Meaning])));
    }

    private static IEnumerable<(string Syntax, Text Meaning)> Commands(IReadOnlyList<Verb> verbs) =>
    [
        .. verbs.Select(verb => (verb.Usage, verb.Summary)),
        ("WORKBOOK", new Text("The same as check WORKBOOK", "То же, что check WORKBOOK")),
        ("--version", new Text("Prints the version", "Версия программы")),
    ];
}
