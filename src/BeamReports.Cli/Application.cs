using System.CommandLine;
using BeamReports.Batch;
using BeamReports.Cli.Commands;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli;

/// <summary>Runs one command line. Every failure ends as a message and an exit code.</summary>
internal sealed class Application(Terminal terminal, CancellationToken cancellation)
{
    /// <summary>True if a double click or a dropped file started the program: its window closes with it.</summary>
    public bool HasOwnWindow { get; init; }

    public int Run(string[] arguments)
    {
        int code = HasOwnWindow ? RunFromDesktop(arguments) : Guarded(arguments);
        if (HasOwnWindow && !cancellation.IsCancellationRequested)
        {
            terminal.Pause(new("Press Enter to close this window.", "Нажмите Enter, чтобы закрыть окно."));
        }

        return code;
    }

    /// <summary>Dropped workbooks are checked into folders beside them: the user chose no current folder.</summary>
    private int RunFromDesktop(string[] arguments)
    {
        int CheckBesideItself(string path) =>
            Guarded(["check", path, "-o", CheckCommand.FolderFor(path, Path.GetDirectoryName(path)!)]);

        if (arguments.Length == 0)
        {
            return Guarded(["serve"]);
        }

        return arguments.All(File.Exists) ? arguments.Max(CheckBesideItself) : Guarded(arguments);
    }

    private int Guarded(string[] arguments)
    {
        try
        {
            return Dispatch(arguments);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            terminal.Complain(new(
                "Stopped. Earlier results are as they were.", "Остановлено. Прежние результаты не тронуты."));
            return ExitCode.Interrupted;
        }
        catch (Exception failure)
        {
            terminal.Prefer((failure as BatchException)?.Language);
            terminal.Complain(Wording.Of(failure));
            return failure is OutputException ? ExitCode.NotWritten : ExitCode.Error;
        }
    }

    private int Dispatch(string[] arguments)
    {
        terminal.Chosen = LanguageOption.Find(arguments);
        (string[] language, string[] words) = LanguageOption.TakeLeading(arguments);
        Verb[] verbs =
        [
            new CheckCommand(),
            new DesignCommand(),
            new TemplateCommand(),
            new VerifyCommand(),
            new DiffCommand(),
            new RulesCommand(),
            new SelfcheckCommand(),
            new ServeCommand(),
        ];
        Verb? Named(string? name) => verbs.FirstOrDefault(verb => verb.Name == name);

        if (words.Contains("--version"))
        {
            terminal.Say(Text.Same(Product.Version));
            return ExitCode.Pass;
        }

        if (words is [] or ["help", ..] || words.Any(word => word is "--help" or "-h" or "-?" or "/?"))
        {
            Help.Show(terminal, verbs, Named(words is ["help", var topic, ..] ? topic : words.FirstOrDefault()));
            return words.Length == 0 ? ExitCode.Error : ExitCode.Pass;
        }

        if (Named(words[0]) is { } verb)
        {
            return Call(verb, [.. language, .. words[1..]]);
        }

        Text unknown = Text.Of($"There is no command or file “{words[0]}”.", $"Нет ни команды, ни файла «{words[0]}».");
        return LooksLikePath(words[0]) ? Call(verbs[0], arguments) : Refuse("beamreports", [unknown]);
    }

    private static bool LooksLikePath(string word) =>
        File.Exists(word) || (!word.StartsWith('-') && Path.HasExtension(word));

    private int Call(Verb verb, string[] arguments)
    {
        ParseResult call = verb.Parse(arguments);
        Text[] mistakes = [.. verb.Mistakes(call)];
        return mistakes.Length > 0
            ? Refuse($"beamreports {verb.Name}", mistakes)
            : verb.Run(call, terminal, cancellation);
    }

    private int Refuse(string command, Text[] mistakes)
    {
        Text help = Text.Of($"See: {command} --help", $"Справка: {command} --help");
        terminal.Complain(Text.Join(" ", [.. mistakes, help]));
        return ExitCode.Error;
    }
}
