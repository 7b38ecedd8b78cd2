using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Excel;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Binding;
using BeamReports.Sheets.Rules;

namespace BeamReports.Batch;

/// <summary>One check of a workbook. A member's working is dropped as soon as its sheet is on disk.</summary>
internal sealed class CheckRun
{
    private static readonly Text LeftAlone = new(
        "No member was read, so the output folder is left as it was. Its results are those of an earlier run.",
        "Не прочитано ни одного элемента, поэтому папка результатов не изменена. В ней результаты прежнего запуска.");

    private readonly CheckOptions options;
    private readonly Source input;
    private readonly Workbook workbook;
    private readonly Selection selection;
    private readonly Entry[] entries;
    private readonly PageSetup setup;
    private readonly FontGaps? gaps;
    private readonly RulesConfirmation confirmation;

    /// <summary>Those that belong to no member.</summary>
    private readonly Problem[] problems;

    public CheckRun(CheckOptions options, Source input, Workbook workbook)
    {
        (this.options, this.input, this.workbook) = (options, input, workbook);
        selection = Selection.Of(workbook, options.Only);
        entries = [.. selection.Indices.Select(i => workbook.Entries[i])];
        setup = new PageSetup(workbook.Project, options.Language ?? workbook.Language, input.Checksum, options.Plain);
        gaps = options.Pdf ? new FontGaps(workbook.Project, input.Name) : null;
        Work = options.Brief ? MemberWork.Brief(setup) : new MemberWork();
        confirmation = new RulesConfirmation(workbook.Project.RulesConfirmed, setup.Language);
        problems = [.. selection.Problems, .. confirmation.Warnings, .. gaps?.OfProject ?? []];
    }

    public MemberWork Work { get; init; }

    private bool Prints => options.Pdf || options.Docx;

    private bool Binds => Prints && options.Volume;

    public RunReport Execute(IProgress<RunProgress>? progress, CancellationToken cancellation)
    {
        if (entries.Length == 0 && OutputFolder.HoldsRun(options.Output))
        {
            return Report([], [], [LeftAlone]);
        }

        var workers = new Workers(options.Jobs, cancellation);
        var steps = new StepCounter((entries.Length * (Binds ? 2 : 1)) + 1, progress, cancellation);
        using var folder = OutputFolder.Open(options.Output, options.Input);
        folder.Write(Layout.Input(input.Name), input.Bytes);

        string[] names = Prints ? FileNames.OfMarks([.. workbook.Entries.Select(entry => entry.Mark)]) : [];
        CheckedMember[] members = workers.Map(entries.Length, i =>
        {
            CheckedMember member = Prints
                ? Print(entries[i], names[selection.Indices[i]], folder)
                : new CheckedMember(Work.Check(entries[i]));
            steps.Step();
            return member;
        });

        Func<string?>[] writers = [.. Volumes(members, folder, steps), .. Registers(members, folder)];
        workers.Map(writers.Length, i => writers[i]());
        steps.Step();
        IReadOnlyList<string> written = folder.Commit();
        Text[] removals = [.. NoticeOfRemoval(folder.Removed), .. NoticeOfWord(folder.Removed)];
        return Report(members, written, [.. folder.Notices, .. removals]);
    }

    private RunReport Report(CheckedMember[] members, IReadOnlyList<string> files, Text[] notices) =>
        new(options.Output, setup.Language, members, problems, files, notices) { Workbook = workbook };

    private CheckedMember Print(Entry entry, string name, OutputFolder folder)
    {
        (MemberResult result, Documents files) =
            Work.Print(entry, setup.Language, sheet => Documents.Of(confirmation.Apply(sheet), setup, options));
        string path = Layout.Sheet(name);
        string? checksum = files.Save(folder, path);
        return files.Pdf is { } pdf ? new(gaps!.AddTo(result, entry, pdf), path, checksum) : new(result);
    }

    /// <summary>The writers of the files that list every member.</summary>
    private IEnumerable<Func<string>> Registers(CheckedMember[] members, OutputFolder folder)
    {
        MemberResult[] results = [.. members.Select(member => member.Result)];
        string?[] sheets = [.. members.Select(member => member.Sheet)];
        yield return () => folder.Write(
            Layout.Table,
            stream => ResultsWorkbook.Write(stream, results, problems, setup.Language, workbook.Project, sheets));

        var header = new RunHeader(input.Name, input.Checksum, selection.Only, options.Pdf, Binds, options.Plain)
        {
            Brief = options.Brief,
            Docx = options.Docx,
        };
        var records = members.Select(member => (member.Result, member.Sheet, member.Checksum));
        yield return () => folder.Write(
            Layout.Results, stream => ResultsWriter.Write(stream, header, records, problems, setup.Language));

        if (options.Pdf)
        {
            yield return () => folder.Write(Layout.Summary, Summary(members).Bytes);
        }
    }

    private PdfFile Summary(CheckedMember[] members)
    {
        RegisterRow[] rows = [.. members.Select(each => new RegisterRow(each.Result, each.Sheet, each.Checksum))];
        return PdfWriter.Write(SummarySheet.Build(rows, problems, input.Name, setup), setup);
    }

    private IEnumerable<Func<string?>> Volumes(CheckedMember[] members, OutputFolder folder, StepCounter steps)
    {
        if (!Binds)
        {
            return [];
        }

        IEnumerable<MemberResult> results = members.Select(each => each.Result);
        MemberResult[][] parts = [.. results.Chunk(VolumeContent.MaxMembers).DefaultIfEmpty([])];
        string? Bind(int part)
        {
            Sheet SheetAt(int i)
            {
                steps.Step();
                return Work.Rebuild(entries[(part * VolumeContent.MaxMembers) + i], parts[part][i], setup.Language);
            }

            IEnumerable<Sheet> sheets = Enumerable.Range(0, parts[part].Length).Select(SheetAt);
            var register = new Register(parts[part], problems);
            Volume volume = VolumeContent.Build(part + 1, parts.Length, register, sheets, input.Name, setup);
            Documents files = Documents.Of(confirmation.Apply(volume), setup, options);
            return files.Save(folder, Layout.Volume(part + 1, parts.Length));
        }

        return Enumerable.Range(0, parts.Length).Select<int, Func<string?>>(part => () => Bind(part));
    }

    private Text[] NoticeOfWord(IReadOnlyList<string> removed)
    {
        int count = removed.Count(Layout.IsWord);
        Text notice = Text.Of(
            $"A folder holds one run, so Word files of the earlier one were removed: {count}. --docx writes them.",
            $"В папке хранится один расчёт, поэтому удалены файлы Word прежнего: {count}. Их создаёт --docx.");
        return count == 0 || (options.Docx && selection.Only.Length == 0) ? [] : [notice];
    }

    /// <summary>A member that left the workbook takes its sheet with it unsaid; an option must not.</summary>
    private Text[] NoticeOfRemoval(IReadOnlyList<string> removed)
    {
        int count = removed.Count(Layout.IsPdf);
        if (count == 0 || (options.Pdf && selection.Only.Length == 0))
        {
            return [];
        }

        string option = options.Pdf ? "--only" : "--no-pdf";
        Text fact = Text.Of(
            $"A folder holds one run, so {option} removed PDF files of the earlier one: {count}.",
            $"В папке хранится один расчёт, поэтому из-за {option} удалены файлы PDF прежнего: {count}.");
        Text advice = new(
            "A full check writes them again; give a trial another -o.",
            "Полный расчёт создаст их снова; для пробного укажите другую папку в -o.");
        return [Text.Join(" ", [fact, advice])];
    }
}
