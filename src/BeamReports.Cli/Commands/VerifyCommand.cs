using System.CommandLine;
using BeamReports.Batch.Archive;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal sealed class VerifyCommand : Verb
{
    private static readonly Text Purpose = new(
        "Confirms an output folder: its checksums, then its results",
        "Проверяет папку результатов: контрольные суммы, затем пересчёт");

    private readonly Argument<string> folder;
    private readonly Option<bool> strict;

    public VerifyCommand()
        : base("verify", Purpose, "verify rev-2")
    {
        folder = Argument("DIR", new("A folder written by check", "Папка, созданная командой check"));
        strict = Flag("--strict", new(
            "Exit code 4 if a member of a confirmed folder is now incomplete",
            "Код возврата 4, если папка подтверждена, но расчёт элемента теперь не завершён"));
    }

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        string path = call.GetRequiredValue(folder);
        var found = terminal.WithProgress(path, progress => FolderVerification.Of(path, progress, cancellation));
        terminal.Prefer(found.Language);
        new VerificationSummary(found, terminal).Show();
        if (!found.IsConfirmed)
        {
            return ExitCode.Fail;
        }

        return call.GetValue(strict) && found.NowIncomplete.Count > 0 ? ExitCode.Doubt : ExitCode.Pass;
    }
}
