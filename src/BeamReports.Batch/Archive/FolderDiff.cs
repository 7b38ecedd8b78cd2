using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Batch.Running;
using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Batch.Archive;

/// <summary>What changed between two output folders.</summary>
/// <param name="Language">That of the newer folder.</param>
/// <param name="General">The title block, the program's version and the errors that belong to no member.</param>
/// <param name="Members">Only those that differ.</param>
/// <param name="Unchanged">How many members do not.</param>
public sealed record FolderDiff(Language Language, IReadOnlyList<Change> General, IReadOnlyList<MemberChange> Members, int Unchanged)
{
    public bool Differs => General.Count > 0 || Members.Count > 0;

    /// <summary>Results are taken as stored; inputs are read from each folder's copy of its workbook.</summary>
    /// <exception cref="BatchException">A folder is not an output folder, or its input is not the one that was checked.</exception>
    public static FolderDiff Of(string oldFolder, string newFolder)
    {
        Side old = Side.Read(oldFolder), @new = Side.Read(newFolder);
        bool sameWording = old.Run.Language == @new.Run.Language;
        MemberChange?[] members = [.. Pairing.Of(old.Rows, @new.Rows, row => row.Mark).Select(pair => Compare(pair.Old, pair.New, sameWording))];
        Change[] general =
        [
            .. old.Run.Version == @new.Run.Version ? [] : new[] { new Change(new("Program", "Программа"), Text.Same(old.Run.Version), Text.Same(@new.Run.Version)) },
            .. InputChanges.Of(old.Project, @new.Project),
            .. Errors(old.Run.Errors, @new.Run.Errors, sameWording),
        ];
        return new FolderDiff(@new.Run.Language, general, [.. members.OfType<MemberChange>()], members.Count(member => member is null));
    }

    private static MemberChange? Compare(Row? old, Row? @new, bool sameWording)
    {
        Change[] results = [.. ResultChanges.Verdicts(old?.Result, @new?.Result)];
        if (old is null || @new is null)
        {
            return new MemberChange((@new ?? old)!.Mark, old is null ? ChangeKind.Added : ChangeKind.Removed, [], results);
        }

        // A partial run has no result for most members, which is no change of verdict.
        results = old.Result is null || @new.Result is null ? [] : [.. results, .. Errors(old.Result.Errors, @new.Result.Errors, sameWording)];
        Change[] inputs = old.Member is null || @new.Member is null ? [] : [.. InputChanges.Of(old.Member, @new.Member)];
        return inputs.Length + results.Length == 0 ? null : new MemberChange(@new.Mark, ChangeKind.Changed, inputs, results);
    }

    private static IEnumerable<Change> Errors(string[] old, string[] @new, bool sameWording) =>
        Pairing.Of(old, @new, error => sameWording ? error : "")
            .Where(pair => pair.Old is null || pair.New is null)
            .Select(pair => new Change(new("Error", "Ошибка"), pair.Old is null ? null : Text.Same(pair.Old), pair.New is null ? null : Text.Same(pair.New)));

    private sealed record Row(string Mark, Member? Member, StoredMember? Result);

    private sealed record Side(StoredRun Run, ProjectInfo Project, Row[] Rows)
    {
        public static Side Read(string folder)
        {
            var run = StoredRun.Read(folder);
            string path = Path.Combine(folder, Layout.Input(run.InputName));
            var input = Source.Open(path);
            if (input.Checksum != run.InputChecksum)
            {
                throw new BatchException(Text.Of($"“{path}” was changed after it was checked.", $"Файл «{path}» изменён после расчёта.")) { Language = run.Language };
            }

            Workbook workbook = input.Read();
            IEnumerable<(Row? Stored, Row? Read)> pairs = Pairing.Of(
                run.Members.Select(member => new Row(member.Mark, null, member)), workbook.Entries.Select(entry => new Row(entry.Mark, entry.Member, null)), row => row.Mark);
            return new Side(run, workbook.Project, [.. pairs.Select(pair => (pair.Read ?? pair.Stored)! with { Result = pair.Stored?.Result })]);
        }
    }
}
