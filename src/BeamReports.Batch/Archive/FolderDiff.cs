using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Archive;

/// <summary>What changed between two output folders.</summary>
/// <param name="Language">That of the newer folder.</param>
/// <param name="General">The title block, the program's version and the errors that belong to no member.</param>
/// <param name="Members">Only those that differ.</param>
/// <param name="Unchanged">How many members do not.</param>
public sealed record FolderDiff(
    Language Language, IReadOnlyList<Change> General, IReadOnlyList<MemberChange> Members, int Unchanged)
{
    public bool Differs => General.Count > 0 || Members.Count > 0;

    /// <summary>Results are taken as stored; inputs are read from each folder's copy of its workbook.</summary>
    /// <exception cref="BatchException">
    /// A folder is not an output folder, or its input is not the one that was checked.
    /// </exception>
    public static FolderDiff Of(string oldFolder, string newFolder)
    {
        var old = ComparedFolder.Read(oldFolder);
        var @new = ComparedFolder.Read(newFolder);
        bool isSameWording = old.Run.Language == @new.Run.Language;
        MemberChange?[] members =
        [
            .. Pairing.Of(old.Members, @new.Members, member => member.Mark)
                .Select(pair => Compare(pair.Old, pair.New, isSameWording)),
        ];

        List<Change> general = [];
        if (old.Run.Version != @new.Run.Version)
        {
            general.Add(new(new("Program", "Программа"), Text.Same(old.Run.Version), Text.Same(@new.Run.Version)));
        }

        general.AddRange(InputChanges.Of(old.Project, @new.Project));
        general.AddRange(ResultChanges.Errors(old.Run.Problems, @new.Run.Problems, isSameWording));
        MemberChange[] changed = [.. members.OfType<MemberChange>()];
        return new FolderDiff(@new.Run.Language, general, changed, members.Length - changed.Length);
    }

    private static MemberChange? Compare(ComparedMember? old, ComparedMember? @new, bool isSameWording)
    {
        if (old is null || @new is null)
        {
            Change[] outcome = [.. ResultChanges.Outcome(old?.Result, @new?.Result)];
            return new MemberChange((@new ?? old)!.Mark, MemberChange.KindOf(old, @new), [], outcome);
        }

        // A partial run has no result for most members, which is no change of verdict.
        bool hasResults = old.Result is not null && @new.Result is not null;
        Change[] results = hasResults ? [.. Compare(old.Result!, @new.Result!, isSameWording)] : [];
        Change[] inputs = old.Input is null || @new.Input is null ? [] : [.. InputChanges.Of(old.Input, @new.Input)];
        return inputs.Length + results.Length == 0
            ? null
            : new MemberChange(@new.Mark, ChangeKind.Changed, inputs, results);
    }

    private static IEnumerable<Change> Compare(StoredMember old, StoredMember @new, bool isSameWording)
    {
        bool hasError = old.Status == Status.Error || @new.Status == Status.Error;
        return
        [
            .. ResultChanges.Outcome(old, @new),
            .. hasError ? [] : Difference.Between(old, @new).SelectMany(ResultChanges.InBrief),
            .. ResultChanges.Errors(old.Problems, @new.Problems, isSameWording),
        ];
    }

    private sealed record ComparedMember(string Mark, Member? Input, StoredMember? Result);

    private sealed record ComparedFolder(StoredRun Run, ProjectInfo Project, ComparedMember[] Members)
    {
        public static ComparedFolder Read(string folder)
        {
            var run = ResultsFile.Read(folder);
            string path = Path.Combine(folder, Layout.Input(run.InputName));
            var input = Source.Open(path);
            if (input.Checksum != run.InputChecksum)
            {
                Text reason = Text.Of(
                    $"“{path}” was changed after it was checked.", $"Файл «{path}» изменён после расчёта.");
                throw new BatchException(reason) { Language = run.Language };
            }

            Workbook workbook = input.Read();
            var stored = run.Members.Select(member => new ComparedMember(member.Mark, null, member));
            var read = workbook.Entries.Select(entry => new ComparedMember(entry.Mark, entry.Member, null));
            IEnumerable<ComparedMember> members = Pairing.Of(stored, read, member => member.Mark)
                .Select(pair => (pair.New ?? pair.Old)! with { Result = pair.Old?.Result });
            return new ComparedFolder(run, workbook.Project, [.. members]);
        }
    }
}
