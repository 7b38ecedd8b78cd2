using System.CommandLine;
using BeamReports.Batch;
using BeamReports.Batch.Designing;
using BeamReports.Batch.Output;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal sealed class DesignCommand : Verb
{
    private const int MostJobs = 256;

    private static readonly Text Purpose = new(
        "Chooses the profiles, heights and bars that are marked “?”",
        "Подбирает профили, высоты и арматуру, отмеченные знаком «?»");

    private readonly Argument<string> input;
    private readonly Option<string> output;
    private readonly Option<bool> force, quiet;
    private readonly Func<ParseResult, int?> jobs;

    public DesignCommand()
        : base("design", Purpose, "design floor.xlsx -o sized.xlsx", "design floor.csv --force --quiet")
    {
        input = Argument("WORKBOOK", new(
            "A workbook with ? in Section, h, Bottom bars, Top bars or Stirrups. ?Б keeps to a series",
            "Книга со знаками ? в сечении, h, нижней и верхней арматуре или хомутах. ?Б задаёт серию"));
        Text file = new(
            "The xlsx file to write. Default: NAME-designed.xlsx, in the current folder",
            "Создаваемый файл xlsx. По умолчанию — ИМЯ-designed.xlsx в текущей папке");
        output = Value("--output", "FILE", file, "-o");
        force = Flag("--force", new(
            "Replaces that file if it exists, but never the input",
            "Заменить этот файл, если он есть (кроме исходного)"));
        jobs = Number("--jobs", 1, MostJobs, new(
            "Beams worked on at once. Default: one for each core",
            "Сколько балок подбирать одновременно. По умолчанию — по числу ядер"));
        quiet = Flag("--quiet", new("Prints only what was not designed", "Выводить только то, что не подобрано"));
    }

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        string workbook = call.GetRequiredValue(input);
        string name = call.GetValue(output) ?? Path.GetFileNameWithoutExtension(workbook) + "-designed";
        var source = Source.Open(workbook);
        RefuseInput(name, workbook);
        var options = new DesignOptions { Language = terminal.Chosen, Jobs = jobs(call) ?? Environment.ProcessorCount };
        DesignedWorkbook Design(IProgress<RunProgress>? progress) =>
            WorkbookDesigner.Design(source.Bytes, source.Name, options, progress, cancellation);

        bool isQuiet = call.GetValue(quiet);
        DesignedWorkbook designed = isQuiet ? Design(null) : terminal.WithProgress(source.Name, Design);
        terminal.Prefer(designed.Language);
        string? path = null;
        if (designed.Bytes is { } bytes)
        {
            path = WithExtension(name, designed.Extension);
            RefuseInput(path, workbook);
            SingleFile.Write(path, bytes, call.GetValue(force));
        }

        var summary = new DesignSummary(designed, terminal);
        if (isQuiet)
        {
            summary.ShowQuietly();
        }
        else
        {
            summary.Show(path);
        }

        return ExitCode.Of(designed.Status);
    }

    private static string WithExtension(string name, string extension) => SingleFile.WithExtension(
        Path.GetExtension(name).ToUpperInvariant() is ".XLSX" or ".XLSM" && !HasExtension(name, extension)
            ? Path.ChangeExtension(name, null)
            : name,
        extension);

    private static bool HasExtension(string name, string extension) =>
        name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static void RefuseInput(string path, string workbook)
    {
        if (RealPath.Comparer.Equals(RealPath.Of(path), RealPath.Of(workbook)))
        {
            throw new BatchException(Text.Of(
                $"“{path}” is the input, which is never overwritten. Give -o another name.",
                $"«{path}» — исходный файл, он не перезаписывается. Укажите после -o другое имя."));
        }
    }
}
