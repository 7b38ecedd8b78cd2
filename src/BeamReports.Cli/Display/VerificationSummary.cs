using BeamReports.Batch.Archive;
using BeamReports.Batch.Corrections;
using BeamReports.Core;

namespace BeamReports.Cli.Display;

/// <summary>What is printed after a folder is verified. What has worsened comes first, and is never cut.</summary>
internal sealed class VerificationSummary(FolderVerification found, Terminal terminal)
{
    private const int MostRows = 40;

    public void Show()
    {
        Text worse = new(
            "Members whose status is WORSE now (stored → now):",
            "Элементы, результат которых УХУДШИЛСЯ (было → стало):");
        ShowMembers(found.Worsened, worse, Tone.Bad);
        ShowFiles();
        ShowRecomputation();
        ShowCorrections();
        ShowIncomplete();
        ShowMembers(found.Unexplained, UnexplainedHeading(), Tone.Bad);
        ShowConclusion();
    }

    private static Text Word(ChangeKind kind) =>
        kind == ChangeKind.Removed ? new("missing", "отсутствует") : Wording.Of(kind);

    private void ShowMembers(IReadOnlyList<MemberChange> members, Text heading, Tone tone)
    {
        if (members.Count > 0)
        {
            terminal.Heading(heading, tone);
            terminal.Table(members.SelectMany(member =>
                member.Results.Select(change => new TextRow([Text.Same(member.Mark), change.Description]))));
        }
    }

    private void ShowFiles()
    {
        Text intact = Text.Of(
            $"Files that match their checksums: all {found.FileCount}.",
            $"Контрольные суммы совпали у всех файлов: {found.FileCount}.");
        Text changed = new("Files that are not as they were written:", "Файлы, которые отличаются от записанных:");
        terminal.Heading(found.Files.Count == 0 ? intact : changed, found.Files.Count == 0 ? Tone.Plain : Tone.Bad);
        terminal.Table(found.Files.Select(file => new TextRow([Word(file.Kind), Text.Same(file.Path)], Tone.Bad)));
        if (found.IsInterrupted)
        {
            Text interrupted = new(
                "A run was killed while it replaced the files. "
                    + "The next check into this folder puts the earlier ones back first.",
                "Запуск был прерван во время замены файлов. Следующий расчёт в эту папку сначала вернёт прежние.");
            terminal.Say(interrupted, Tone.Warning);
        }
    }

    private void ShowRecomputation()
    {
        if (found.IsPartial)
        {
            Text partial = new(
                "This is a partial run: it covers only some members of its workbook.",
                "Это выборочный расчёт: в нём только часть элементов книги.");
            terminal.Say(partial, Tone.Warning);
        }

        if (found.Recomputed is null)
        {
            terminal.Say(new(
                "Nothing was recomputed: the stored input or results.json is changed or missing.",
                "Пересчёт не выполнен: исходные данные или results.json изменены или отсутствуют."));
            return;
        }

        Text count = Text.Of(
            $"Members recomputed by version {Product.Version}: {found.Recomputed}.",
            $"Пересчитано версией {Product.Version} элементов: {found.Recomputed}.");
        Text agreement = found.Members.Count == 0 && found.Corrected.Count == 0
            ? Text.Of(
                $"All agree with the results of version {found.Version}.",
                $"Все совпадают с результатами версии {found.Version}.")
            : Text.Of(
                $"The folder was written by version {found.Version}.",
                $"Папка записана версией {found.Version}.");
        terminal.Say(Text.Join(" ", [count, agreement]));
    }

    /// <summary>The corrections that bear on the folder, numbered, and then the figures that they moved.</summary>
    private void ShowCorrections()
    {
        if (found.Corrected.Count == 0)
        {
            return;
        }

        ILookup<Correction, string> marks = found.Corrected
            .SelectMany(change => change.Causes.Select(cause => (Cause: cause, change.Mark)))
            .ToLookup(pair => pair.Cause, pair => pair.Mark);
        List<Correction> used = [.. Correction.All.Where(marks.Contains)];
        terminal.Heading(Text.Of(
            $"Checks added or corrected since version {found.Version}:",
            $"Проверки, добавленные или исправленные после версии {found.Version}:"));
        foreach ((int index, Correction correction) in used.Index())
        {
            int count = marks[correction].Distinct().Count();
            terminal.Say(Text.Of(
                $"  [{index + 1}] {correction.Subject} ({correction.Version}; members: {count})",
                $"  [{index + 1}] {correction.Subject} ({correction.Version}; элементов: {count})"));
            terminal.Say(Text.Of($"      {correction.Reason}"));
        }

        ShowCorrectedFigures(used);
    }

    private void ShowCorrectedFigures(List<Correction> used)
    {
        TextRow Line(CorrectedChange change)
        {
            string numbers = string.Join(", ", change.Causes.Select(cause => used.IndexOf(cause) + 1));
            return new TextRow([Text.Same(change.Mark), Text.Of($"{change.Change.Description}  [{numbers}]")]);
        }

        TextRow[] rows = [.. found.Corrected.Where(change => !change.IsAddition).Select(Line)];
        if (rows.Length > 0)
        {
            terminal.Heading(new("What they changed (stored → now):", "Что они изменили (было → стало):"));
            ShowSome(rows);
        }
    }

    private void ShowIncomplete()
    {
        if (found.NowIncomplete.Count > 0)
        {
            terminal.Heading(
                new("Members that are incomplete now:", "Элементы, расчёт которых теперь не завершён:"), Tone.Warning);
            ShowSome(
            [
                .. found.NowIncomplete.SelectMany(member =>
                    member.Results.Select(change => new TextRow([Text.Same(member.Mark), change.New!]))),
            ]);
        }
    }

    private void ShowSome(TextRow[] rows)
    {
        terminal.Table(rows.Take(MostRows));
        if (rows.Length > MostRows)
        {
            terminal.Say(Text.Of(
                $"  The first {MostRows} of {rows.Length}. For all, check the input into a new folder and run diff.",
                $"  Первые {MostRows} из {rows.Length}. Все покажет diff с новым расчётом той же книги."));
        }
    }

    private Text UnexplainedHeading() => found.Version == Product.Version
        ? new Text(
            "The results do not follow from the stored input, though they name this version. "
                + "They were edited together with their checksums, or come from another build (stored → now):",
            "Результаты не следуют из исходных данных, хотя версия та же. "
                + "Их изменили вместе с контрольными суммами, либо они получены другой сборкой (было → стало):")
        : new Text(
            "Unexplained differences, which no correction accounts for (stored → now):",
            "Необъяснённые отличия, которых не даёт ни одно исправление (было → стало):");

    private void ShowConclusion()
    {
        int incomplete = found.NowIncomplete.Count;
        if (!found.IsConfirmed)
        {
            terminal.Heading(new("The folder is NOT confirmed.", "Папка НЕ подтверждена."), Tone.Bad);
        }
        else if (incomplete > 0)
        {
            Text conclusion = Text.Of(
                $"The folder is confirmed, and no status has worsened. But members now incomplete: {incomplete}.",
                $"Папка подтверждена, новых отказов нет. Но элементов с незавершённым теперь расчётом: {incomplete}.");
            terminal.Heading(conclusion, Tone.Warning);
        }
        else
        {
            terminal.Heading(new("The folder is confirmed.", "Папка подтверждена."), Tone.Good);
        }
    }
}
