using System.CommandLine;
using BeamReports.Batch.Archive;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal sealed class VerifyCommand : Verb
{
    private readonly Argument<string> folder;

    public VerifyCommand()
        : base("verify", new("Confirms an output folder: its checksums, then its results", "Проверяет папку результатов: контрольные суммы, затем пересчёт"), "verify rev-2") =>
        folder = Argument("DIR", new("A folder written by check", "Папка, созданная командой check"));

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        string path = call.GetRequiredValue(folder);
        FolderVerification found = terminal.WithProgress(path, progress => FolderVerification.Of(path, progress, cancellation));
        terminal.Prefer(found.Language);
        ShowFiles(found, terminal);
        ShowResults(found, terminal);
        terminal.Heading(
            found.IsConfirmed ? new("The folder is confirmed.", "Папка подтверждена.") : new("The folder is NOT confirmed.", "Папка НЕ подтверждена."),
            found.IsConfirmed ? Tone.Good : Tone.Bad);
        return found.IsConfirmed ? ExitCode.Pass : ExitCode.Fail;
    }

    private static void ShowFiles(FolderVerification found, Terminal terminal)
    {
        if (found.IsInterrupted)
        {
            terminal.Say(
                new("A run was killed while it replaced the files. The next check into this folder puts the earlier ones back first.",
                    "Запуск был прерван во время замены файлов. Следующий расчёт в эту папку сначала вернёт прежние."),
                Tone.Warning);
        }

        terminal.Say(found.Files.Count == 0
            ? Text.Of($"Files that match their checksums: all {found.FileCount}.", $"Контрольные суммы совпали у всех файлов: {found.FileCount}.")
            : new("Files that are not as they were written:", "Файлы, которые отличаются от записанных:"));
        terminal.Table(found.Files.Select(file => new Row([Word(file.Kind), Text.Same(file.Path)], Tone.Bad)));
    }

    private static void ShowResults(FolderVerification found, Terminal terminal)
    {
        if (found.IsPartial)
        {
            terminal.Say(new("This is a partial run: it covers only some members of its workbook.", "Это выборочный расчёт: в нём только часть элементов книги."), Tone.Warning);
        }

        terminal.Say(found switch
        {
            { Recomputed: null } => new("Nothing was recomputed: the stored input or results.json is changed or missing.", "Пересчёт не выполнен: исходные данные или results.json изменены или отсутствуют."),
            { Members.Count: 0 } => Text.Of(
                $"Members recomputed by version {Product.Version}: {found.Recomputed}. All agree with the results of version {found.Version}.",
                $"Пересчитано версией {Product.Version} элементов: {found.Recomputed}. Все совпадают с результатами версии {found.Version}."),
            _ when found.Version != Product.Version => Text.Of(
                $"The input and results.json are intact, but version {Product.Version} answers differently from version {found.Version}, which wrote them (stored → now):",
                $"Исходные данные и results.json не изменены, но версия {Product.Version} даёт иной ответ, чем записавшая их версия {found.Version} (было → стало):"),
            _ => Text.Of(
                $"The results do not follow from the stored input, though they name this version. They were edited together with their checksums, or come from another build (stored → now):",
                $"Результаты не следуют из исходных данных, хотя версия та же. Их изменили вместе с контрольными суммами, либо они получены другой сборкой (было → стало):"),
        });
        ChangeList.Show(found.Members, terminal);
    }

    private static Text Word(ChangeKind kind) => kind == ChangeKind.Removed ? new("missing", "отсутствует") : Wording.Of(kind);
}
