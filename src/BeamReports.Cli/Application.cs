using System.CommandLine;
using BeamReports.Batch;
using BeamReports.Batch.Records;
using BeamReports.Cli.Commands;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli;

/// <summary>Runs one command line. Every failure ends as a message and an exit code.</summary>
internal sealed class Application(Terminal terminal, CancellationToken cancellation)
{
    /// <summary>True if the program was started by a double click or a dropped file, so that its window closes when it ends.</summary>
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

    /// <summary>Dropped workbooks are checked into folders beside them, since the user never chose a current folder.</summary>
    private int RunFromDesktop(string[] arguments) =>
        arguments.Length == 0 ? Guarded(["serve"])
        : arguments.All(File.Exists) ? arguments.Max(path => Guarded(["check", path, "-o", CheckCommand.FolderFor(path, Path.GetDirectoryName(path)!)]))
        : Guarded(arguments);

    private int Guarded(string[] arguments)
    {
        try
        {
            return Dispatch(arguments);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            terminal.Complain(new("Stopped. Earlier results are as they were.", "Остановлено. Прежние результаты не тронуты."));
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
        // The language is needed first: the descriptions and the errors of the other options are written in it.
        terminal.Chosen = Languages.Parse(arguments.SelectMany(word => word.Split('=', 2)).SkipWhile(word => word != "--lang").ElementAtOrDefault(1));
        Verb[] verbs = [new CheckCommand(), new TemplateCommand(), new VerifyCommand(), new DiffCommand(), new SelfcheckCommand(), new ServeCommand()];
        Verb? verb = verbs.FirstOrDefault(verb => verb.Name == arguments.FirstOrDefault());
        if (arguments.Contains("--version"))
        {
            terminal.Say(Text.Same(Product.Version));
            return ExitCode.Pass;
        }

        if (arguments is [] or ["help", ..] || arguments.Any(word => word is "--help" or "-h" or "-?" or "/?"))
        {
            Help.Show(terminal, verbs, verb ?? verbs.FirstOrDefault(verb => arguments is ["help", var name] && verb.Name == name));
            return arguments.Length == 0 ? ExitCode.Error : ExitCode.Pass;
        }

        if (verb is null && !LooksLikePath(arguments[0]))
        {
            return Refuse("beamreports", [Text.Of($"There is no command or file “{arguments[0]}”.", $"Нет ни команды, ни файла «{arguments[0]}».")]);
        }

        string[] rest = verb is null ? arguments : arguments[1..];
        verb ??= verbs[0];
        ParseResult call = verb.Parse(rest);
        Text[] mistakes = [.. verb.Mistakes(call)];
        return mistakes.Length > 0 ? Refuse($"beamreports {verb.Name}", mistakes) : verb.Run(call, terminal, cancellation);
    }

    private static bool LooksLikePath(string word) => File.Exists(word) || (!word.StartsWith('-') && Path.HasExtension(word));

    private int Refuse(string command, Text[] mistakes)
    {
        terminal.Complain(Text.Join(" ", [.. mistakes, Text.Of($"See: {command} --help", $"Справка: {command} --help")]));
        return ExitCode.Error;
    }
}
