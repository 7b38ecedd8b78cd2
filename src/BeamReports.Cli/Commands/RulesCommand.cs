using System.CommandLine;
using BeamReports.Batch;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets.Rules;

namespace BeamReports.Cli.Commands;

internal sealed class RulesCommand : Verb
{
    private static readonly Text Purpose = new(
        "Writes the register of rules, to compare with the printed codes",
        "Создаёт реестр правил для сверки с официальным изданием норм");

    private static readonly Text Register = new(
        "The register. Default: rules.pdf", "Файл реестра. По умолчанию — rules.pdf");

    private readonly Option<string> output;

    public RulesCommand()
        : base("rules", Purpose, "rules", "rules -o register.pdf --lang ru") =>
        output = Value("--output", "FILE", Register, "-o");

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        Sheet register = RulesSheet.Build(terminal.Language);
        cancellation.ThrowIfCancellationRequested();
        string path = SingleFile.WithExtension(call.GetValue(output) ?? "rules", ".pdf");
        var setup = new PageSetup(new ProjectInfo(), terminal.Language, InputChecksum: "", Plain: true);
        SingleFile.Write(path, PdfWriter.Write(register, setup).Bytes);
        string where = Path.GetFullPath(path);
        terminal.Say(Text.Of($"Register {RuleBook.Id}: {where}", $"Реестр {RuleBook.Id}: {where}"));
        return ExitCode.Pass;
    }
}
