using System.CommandLine;
using BeamReports.Batch;
using BeamReports.Cli.Display;
using BeamReports.Cli.Serving;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal sealed class TemplateCommand : Verb
{
    private static readonly Text Purpose = new("Writes a workbook to fill in", "Создаёт книгу для заполнения");

    private readonly Argument<string> file;
    private readonly Option<bool> force;

    public TemplateCommand()
        : base("template", Purpose, "template floor.xlsx --lang ru", "template")
    {
        Text meaning = new(
            "The xlsx file to write. Default: beams.xlsx", "Создаваемый файл xlsx. По умолчанию — балки.xlsx");
        file = Argument("FILE", meaning, isOptional: true);
        force = Flag("--force", new("Replaces the file if it exists", "Заменить файл, если он есть"));
    }

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        string name = call.GetValue(file) ?? Samples.TemplateName.In(terminal.Language);
        string path = SingleFile.WithExtension(name, ".xlsx");
        byte[] bytes = Samples.Template(terminal.Language);
        SingleFile.Write(path, bytes, call.GetValue(force));
        terminal.Say(Text.Of(
            $"Wrote “{path}”. Fill it in, then run: beamreports check \"{path}\"",
            $"Создан файл «{path}». Заполните его и выполните: beamreports check \"{path}\""));
        return ExitCode.Pass;
    }
}
