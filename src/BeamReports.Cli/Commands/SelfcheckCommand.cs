using System.CommandLine;
using BeamReports.Batch;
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

    private static readonly Text Purpose = new(
        "Computes the published examples and writes the verification report",
        "Решает опубликованные примеры и создаёт отчёт о верификации");

    private static readonly Text Report = new(
        "The report. Default: verification.pdf", "Файл отчёта. По умолчанию — verification.pdf");

    private readonly Option<string> output;

    public SelfcheckCommand()
        : base("selfcheck", Purpose, "selfcheck", "selfcheck -o report.pdf --lang ru") =>
        output = Value("--output", "FILE", Report, "-o");

    public Func<IReadOnlyList<Comparison>> Compare { get; init; } = PublishedExamples.Run;

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        IReadOnlyList<Comparison> comparisons = Compare();
        Comparison[] wrong = [.. comparisons.Where(comparison => !comparison.Agrees)];
        terminal.Table(wrong.Select(Line));
        terminal.Heading(Conclusion(wrong.Length, comparisons.Count), wrong.Length == 0 ? Tone.Good : Tone.Bad);

        cancellation.ThrowIfCancellationRequested();
        string path = SingleFile.WithExtension(call.GetValue(output) ?? "verification", ".pdf");
        var setup = new PageSetup(new ProjectInfo(), terminal.Language, InputChecksum: "", Plain: true);
        SingleFile.Write(path, PdfWriter.Write(VerificationSheet.Build(comparisons, terminal.Language), setup).Bytes);
        terminal.Say(Text.Of($"Report: {Path.GetFullPath(path)}", $"Отчёт: {Path.GetFullPath(path)}"));
        return wrong.Length == 0 ? ExitCode.Pass : ExitCode.Fail;
    }

    private static Text Conclusion(int wrong, int count) => wrong == 0
        ? Text.Of($"All values agree with their sources: {count}.", $"Все значения совпадают с источниками: {count}.")
        : Text.Of(
            $"Values outside their tolerances: {wrong} of {count}. Do not use this installation.",
            $"Значений вне допусков: {wrong} из {count}. Не пользуйтесь этой установкой программы.");

    private static TextRow Line(Comparison comparison)
    {
        Text computed = Unit.None.Show(comparison.Computed, Digits);
        Text expected = Unit.None.Show(comparison.Corrected ?? comparison.Published, Digits);
        Text mismatch = Text.Of($"{computed} ≠ {expected} {comparison.Unit.Symbol}");
        return new([comparison.Source, comparison.Quantity, mismatch], Tone.Bad);
    }
}
