using System.CommandLine;
using BeamReports.Batch;
using BeamReports.Batch.Output;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Excel;

namespace BeamReports.Cli.Commands;

internal sealed class TemplateCommand : Verb
{
    private readonly Argument<string> file;
    private readonly Option<bool> force;

    public TemplateCommand()
        : base("template", new("Writes a workbook to fill in", "Создаёт книгу для заполнения"), "template floor.xlsx --lang ru", "template")
    {
        file = Argument("FILE", new("The xlsx file to write. Default: beams.xlsx", "Создаваемый файл xlsx. По умолчанию — балки.xlsx"), isOptional: true);
        force = Flag("--force", new("Replaces the file if it exists", "Заменить файл, если он есть"));
    }

    public static Text DefaultName { get; } = new("beams.xlsx", "балки.xlsx");

    public static byte[] Bytes(Language language)
    {
        using var stream = new MemoryStream();
        TemplateWriter.Write(stream, language);
        return stream.ToArray();
    }

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        string path = SingleFile.WithExtension(call.GetValue(file) ?? DefaultName.In(terminal.Language), ".xlsx");
        byte[] bytes = Bytes(terminal.Language);
        if (!call.GetValue(force) && SingleFile.HoldsOther(path, bytes))
        {
            throw new OutputException(Text.Of(
                $"“{path}” exists and may hold your data. Choose another name, or add --force.",
                $"Файл «{path}» уже есть, в нём могут быть ваши данные. Выберите другое имя или добавьте --force."));
        }

        SingleFile.Write(path, bytes);
        terminal.Say(Text.Of($"Wrote “{path}”. Fill it in, then run: beamreports check \"{path}\"", $"Создан файл «{path}». Заполните его и выполните: beamreports check \"{path}\""));
        return ExitCode.Pass;
    }
}
