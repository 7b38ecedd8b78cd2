using System.CommandLine;
using BeamReports.Batch.Archive;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal sealed class DiffCommand : Verb
{
    private static readonly Text Purpose = new(
        "Lists what changed between two output folders", "Показывает, что изменилось между двумя папками результатов");

    private readonly Argument<string> old, @new;

    public DiffCommand()
        : base("diff", Purpose, "diff rev-1 rev-2")
    {
        old = Argument("OLD", new("The earlier output folder", "Прежняя папка результатов"));
        @new = Argument("NEW", new("The later one", "Новая папка результатов"));
    }

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        var diff = FolderDiff.Of(call.GetRequiredValue(old), call.GetRequiredValue(@new));
        terminal.Prefer(diff.Language);
        foreach (Change change in diff.General)
        {
            terminal.Say(change.Description);
        }

        ChangeList.Show(diff.Members, terminal);
        terminal.Heading(Wording.Tally(diff));
        return diff.Differs ? ExitCode.Fail : ExitCode.Pass;
    }
}
