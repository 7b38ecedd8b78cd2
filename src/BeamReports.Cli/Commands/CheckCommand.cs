using System.CommandLine;
using BeamReports.Batch;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Core.Results;

namespace BeamReports.Cli.Commands;

internal sealed class CheckCommand : Verb
{
    private const int MostJobs = 256;

    private static readonly Text Purpose = new(
        "Checks a workbook and writes the calculation sheets", "Проверяет балки из книги и оформляет расчёты");

    private static readonly string[] Calls =
    [
        "check floor.xlsx",
        "check floor.xlsx -o rev-2 --volume",
        "check floor.xlsx -o trial --only B-1 --only B-7",
        "check building.xlsx --no-pdf --quiet --strict",
    ];

    private readonly Argument<string> input;
    private readonly Option<string> output;
    private readonly Option<string[]> only;
    private readonly Option<bool> noPdf, docx, volume, brief, plain, quiet, strict;
    private readonly Func<ParseResult, int?> jobs;

    public CheckCommand()
        : base("check", Purpose, Calls)
    {
        input = Argument("WORKBOOK", new("An xlsx, xlsm, xls or CSV file", "Файл xlsx, xlsm, xls или CSV"));
        Text folder = new(
            "The output folder. Default: named after the workbook, in the current folder",
            "Папка результатов. По умолчанию — по имени книги, в текущей папке");
        output = Value("--output", "DIR", folder, "-o");
        only = Values("--only", "MARK", new(
            "Checks this member alone; may be repeated", "Проверить только этот элемент; можно повторять"));
        noPdf = Flag("--no-pdf", new("Writes the results without any PDF", "Только результаты, без PDF"));
        docx = Flag("--docx", new("Also writes the sheets as Word documents", "Оформить расчёты ещё и в Word"));
        volume = Flag("--volume", new("Also binds all sheets into a volume", "Собрать все расчёты ещё и в один том"));
        brief = Flag("--brief", new(
            "Sheets of two pages, with only the governing check worked",
            "Краткие расчёты на двух листах: подробно только определяющая проверка"));
        plain = Flag("--plain", new("Leaves out the GOST frame", "Без рамки по ГОСТ"));
        jobs = Number("--jobs", 1, MostJobs, new(
            "Members worked on at once. Default: one for each core",
            "Сколько элементов считать одновременно. По умолчанию — по числу ядер"));
        quiet = Flag("--quiet", new("Prints only errors", "Выводить только ошибки"));
        strict = Flag("--strict", new(
            "Exit code 4 if a member is incomplete or a warning was given",
            "Код возврата 4, если расчёт элемента не завершён или есть предупреждение"));
        Require(
            call => !call.GetValue(volume) || !call.GetValue(noPdf) || call.GetValue(docx),
            new("--volume cannot go with --no-pdf.", "--volume несовместим с --no-pdf."));
    }

    /// <summary>The folder named after a workbook. One without an extension would clash with it.</summary>
    public static string FolderFor(string workbook, string parent)
    {
        string stem = Path.GetFileNameWithoutExtension(workbook).TrimEnd('.', ' ');
        string folder = Path.Combine(parent, stem);
        return stem.Length == 0 || File.Exists(folder) ? Path.Combine(parent, stem + "_results") : folder;
    }

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        string workbook = call.GetRequiredValue(input);
        var options = new CheckOptions(workbook, call.GetValue(output) ?? FolderFor(workbook, ""))
        {
            Language = terminal.Chosen,
            Only = call.GetValue(only) ?? [],
            Pdf = !call.GetValue(noPdf),
            Docx = call.GetValue(docx),
            Volume = call.GetValue(volume),
            Brief = call.GetValue(brief),
            Plain = call.GetValue(plain),
            Jobs = jobs(call) ?? Environment.ProcessorCount,
        };
        RunReport Check(IProgress<RunProgress>? progress) => BatchRun.Check(options, progress, cancellation);

        bool isQuiet = call.GetValue(quiet);
        RunReport report = isQuiet ? Check(null) : terminal.WithProgress(Path.GetFileName(workbook), Check);
        terminal.Prefer(report.Language);
        var summary = new RunSummary(report, terminal);
        if (isQuiet)
        {
            summary.ShowQuietly();
        }
        else
        {
            summary.Show();
        }

        bool isInDoubt = report.Status == Status.Pass && (report.HasIncomplete || report.HasWarnings);
        return isInDoubt && call.GetValue(strict) ? ExitCode.Doubt : ExitCode.Of(report.Status);
    }
}
