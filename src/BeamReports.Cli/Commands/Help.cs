using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal static class Help
{
    /// <summary>The help of one command, or with no <paramref name="chosen"/> the list of them all.</summary>
    public static void Show(Terminal terminal, IReadOnlyList<Verb> verbs, Verb? chosen)
    {
        IEnumerable<(string Syntax, Text Meaning)> terms = chosen is null
            ? [.. verbs.Select(verb => (verb.Usage, verb.Summary)), ("WORKBOOK", new Text("The same as check WORKBOOK", "То же, что check WORKBOOK")), ("--version", new Text("Prints the version", "Версия программы"))]
            : chosen.Terms.OrderBy(term => term.Syntax.StartsWith('-'));

        terminal.Say(chosen?.Summary ?? Text.Of(
            $"{Product.Name} {Product.Version}: checks a workbook of beams to SP 63, SP 20 and SP 16 and writes calculation sheets",
            $"{Product.Name} {Product.Version}: проверяет балки из книги Excel по СП 63, СП 20 и СП 16 и оформляет расчёты"));
        string usage = chosen?.Usage ?? "COMMAND";
        terminal.Heading(Text.Of($"Usage: beamreports {usage} [options]", $"Вызов: beamreports {usage} [параметры]"));
        terminal.Table(terms.Select(term => new Row([Text.Same(term.Syntax), term.Meaning])));

        terminal.Heading(new("Examples", "Примеры"));
        IEnumerable<string> examples = chosen?.Examples ?? [.. verbs.Select(verb => verb.Examples[0]), "check --help"];
        terminal.Table(examples.Select(example => new Row([Text.Same($"beamreports {example}")])));

        terminal.Heading(new("Exit codes", "Коды возврата"));
        terminal.Table(
        [
            Code(ExitCode.Pass, new("all pass", "всё проходит")),
            Code(ExitCode.Fail, new("a check fails, or a difference is found", "проверка не выполнена или найдено отличие")),
            Code(ExitCode.Error, new("a member or the file could not be checked, or the call is wrong", "элемент или файл не удалось проверить, либо ошибка в вызове")),
            Code(ExitCode.NotWritten, new("the outputs could not be written", "не удалось записать результаты")),
        ]);
    }

    private static Row Code(int code, Text meaning) => new([Text.Of($"{code}"), meaning]);
}
