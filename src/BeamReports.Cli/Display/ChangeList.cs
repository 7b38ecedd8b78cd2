using BeamReports.Batch.Archive;
using BeamReports.Core;

namespace BeamReports.Cli.Display;

internal static class ChangeList
{
    public static void Show(IEnumerable<MemberChange> members, Terminal terminal)
    {
        foreach (MemberChange member in members)
        {
            terminal.Heading(Text.Join(": ", [Text.Same(member.Mark), Wording.Of(member.Kind)]));
            terminal.Table(
            [
                .. member.Inputs.Select(change => new TextRow([new("input", "данные"), change.Description])),
                .. member.Results.Select(change => new TextRow([new("result", "расчёт"), change.Description])),
            ]);
        }
    }
}
