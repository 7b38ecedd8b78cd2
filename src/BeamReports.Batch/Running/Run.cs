using BeamReports.Batch.Output;
using BeamReports.Batch.Records;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Excel;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Binding;

namespace BeamReports.Batch.Running;

/// <summary>One check of a workbook. A member's working is dropped as soon as its sheet is on disk; only results are kept.</summary>
internal sealed class Run(CheckOptions options, Source input, Workbook workbook)
{
    public Language Language { get; } = options.Language ?? workbook.Language;

    public MemberWork Work { get; init; } = new();

    private PageSetup Setup => field ??= new(workbook.Project, Language, input.Checksum, options.Plain);

    private bool Binds => options.Pdf && options.Volume;

    public RunReport Execute(IProgress<RunProgress>? progress, CancellationToken cancellation)
    {
        var selection = Selection.Of(workbook, options.Only);
        Entry[] entries = [.. selection.Indices.Select(i => workbook.Entries[i])];
        var workers = new Workers(options.Jobs, cancellation);
        int done = 0;
        int total = (entries.Length * (Binds ? 2 : 1)) + 1;
        void Step()
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(new RunProgress(Interlocked.Increment(ref done), total));
        }

        using var folder = OutputFolder.Open(options.Output, options.Input);
        folder.Write(Layout.Input(input.Name), input.Bytes);

        FontGaps? gaps = options.Pdf ? new(workbook.Project, input.Name) : null;
        string[] names = options.Pdf ? FileNames.OfMarks([.. workbook.Entries.Select(entry => entry.Mark)]) : [];
        CheckedMember[] members = workers.Map(entries.Length, i =>
        {
            CheckedMember member = gaps is null ? new(Work.Check(entries[i])) : Print(entries[i], Layout.Sheet(names[selection.Indices[i]]), gaps, folder);
            Step();
            return member;
        });

        Problem[] problems = [.. selection.Problems, .. gaps?.OfProject ?? []];
        MemberResult[] results = [.. members.Select(member => member.Result)];
        var header = new RunHeader(input.Name, input.Checksum, options with { Language = Language, Only = selection.Only, Volume = Binds });
        List<Func<string>> files =
        [
            .. Binds ? Volumes(entries, results, problems, folder, Step) : [],
            () => folder.Write(Layout.Table, stream => ResultsWorkbook.Write(stream, results, problems, Language, workbook.Project)),
            () => folder.Write(Layout.Results, stream => ResultsWriter.Write(stream, header, members, problems, Language)),
        ];
        if (options.Pdf)
        {
            RegisterRow[] rows = [.. members.Select(member => new RegisterRow(member.Result, member.Sheet, member.Checksum))];
            files.Add(() => folder.Write(Layout.Summary, PdfWriter.Write(SummarySheet.Build(rows, problems, input.Name, Setup), Setup).Bytes));
        }

        workers.Map(files.Count, i => files[i]());
        Step();
        IReadOnlyList<string> written = folder.Commit();
        return new RunReport(options.Output, Language, members, problems, written, folder.Notices);
    }

    private CheckedMember Print(Entry entry, string path, FontGaps gaps, OutputFolder folder)
    {
        (MemberResult result, PdfFile sheet) = Work.Print(entry, Setup);
        return new CheckedMember(gaps.AddTo(result, entry, sheet), path, folder.Write(path, sheet.Bytes));
    }

    private IEnumerable<Func<string>> Volumes(Entry[] entries, MemberResult[] results, Problem[] problems, OutputFolder folder, Action step)
    {
        MemberResult[][] parts = results.Length == 0 ? [[]] : [.. results.Chunk(Volume.MaxMembers)];
        return parts.Select<MemberResult[], Func<string>>((part, index) => () =>
        {
            PdfFile volume = Volume.Write(index + 1, parts.Length, part, i =>
            {
                step();
                return Work.Rebuild(entries[(index * Volume.MaxMembers) + i], part[i], Language);
            }, problems, input.Name, Setup);
            return folder.Write(Layout.Volume(index + 1, parts.Length), volume.Bytes);
        });
    }
}
