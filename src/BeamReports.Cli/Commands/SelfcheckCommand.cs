using System.CommandLine;
using BeamReports.Batch.Output;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Verification;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets;

namespace BeamReports.Cli.Commands;

internal sealed class SelfcheckCommand : Verb
{
    private const int Digits = 6;

    private readonly Option<string> output;

    public SelfcheckCommand()
        : base("selfcheck", new("Computes the published examples and writes the verification report", "Решает опубликованные примеры и создаёт отчёт о верификации"), "selfcheck", "selfcheck -o report.pdf --lang ru") =>
        output = Value("--output", "FILE", new("The report. Default: verification.pdf", "Файл отчёта. По умолчанию — verification.pdf"), "-o");

    public Func<IReadOnlyList<Comparison>> Compare { get; init; } = PublishedExamples.Run;

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        IReadOnlyList<Comparison> comparisons = Compare();
        Comparison[] wrong = [.. comparisons.Where(comparison => !comparison.Agrees)];
        terminal.Table(wrong.Select(Line));
        terminal.Heading(
            wrong.Length == 0
                ? Text.Of($"All values agree with their sources: {comparisons.Count}.", $"Все значения совпадают с источниками: {comparisons.Count}.")
                : Text.Of(
                    $"Values outside their tolerances: {wrong.Length} of {comparisons.Count}. Do not use this installation.",
                    $"Значений вне допусков: {wrong.Length} из {comparisons.Count}. Не пользуйтесь этой установкой программы."),
            wrong.Length == 0 ? Tone.Good : Tone.Bad);

        cancellation.ThrowIfCancellationRequested();
        string path = SingleFile.WithExtension(call.GetValue(output) ?? "verification", ".pdf");
        var setup = new PageSetup(new ProjectInfo(), terminal.Language, InputChecksum: "", Plain: true);
        SingleFile.Write(path, PdfWriter.Write(VerificationSheet.Build(comparisons, terminal.Language), setup).Bytes);
        terminal.Say(Text.Of($"Report: {Path.GetFullPath(path)}", $"Отчёт: {Path.GetFullPath(path)}"));
        return wrong.Length == 0 ? ExitCode.Pass : ExitCode.Fail;
    }

    private static Row Line(Comparison comparison)
    {
        Text computed = Unit.None.Show(comparison.Computed, Digits), expected = Unit.None.Show(comparison.Corrected ?? comparison.Published, Digits);
        return new([comparison.Source, comparison.Quantity, Text.Join(" ", [computed, Text.Same("≠"), expected, comparison.Unit.Symbol])], Tone.Bad);
    }
}
