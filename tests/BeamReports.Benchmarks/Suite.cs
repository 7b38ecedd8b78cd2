using System.Runtime.InteropServices;
using System.Text.Json;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Excel;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets;

namespace BeamReports.Benchmarks;

/// <summary>Measures the program and its floors in one run, and prints each ratio beside its target as Markdown.</summary>
/// <param name="program">The executable to measure.</param>
internal sealed class Suite(string program, string folder)
{
    private const int Repeats = 3;

    private readonly List<string> targets = [];
    private readonly Dictionary<int, string> inputs = [];
    private int outputs;

    private string LastOutput => Path.Combine(folder, $"out-{outputs}");

    public void Run()
    {
        Console.WriteLine($"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}\n\n| Run | Time, s | Peak, MB |\n|---|---|---|");
        Sheets();
        Tables();
        Target("50 spans over 5, one check", SolverScaling.WithSpans(50) / SolverScaling.WithSpans(5), "about 10", ratio => ratio <= 12);
        Target("1,000 loads over 100, one check", SolverScaling.WithLoads(1000) / SolverScaling.WithLoads(100), "about 10", ratio => ratio <= 12);
        (double structured, double dense) = TorsionBenchmark.Measure();
        Target($"Torsion: dense factorization ({dense:F0} ms) over the structured solution ({structured:F1} ms)", dense / structured, "at least 10", ratio => ratio >= 10);
        Console.WriteLine($"\n| Measure | Result | Target | Met |\n|---|---|---|---|\n{string.Join('\n', targets)}");
    }

    private static Measured Show(string name, int runs, Func<Measured> run)
    {
        var measured = Measured.Median(runs, run);
        Console.WriteLine($"| {name} | {measured.Seconds:F2} | {measured.Megabytes:F0} |");
        return measured;
    }

    private void Sheets()
    {
        string html = Path.Combine(folder, "sheet.html");
        File.WriteAllText(html, Floors.FivePagesOfHtml);
        Measured peer = Show("wkhtmltopdf, five pages", 5, () => Measured.Run("wkhtmltopdf", "--quiet", html, Path.Combine(folder, "sheet.pdf")));
        (int pages, int diagrams) = SizeOfSheets(Input(200));
        Measured floor = Show($"PDFsharp and ScottPlot: {pages:N0} pages, {diagrams:N0} diagrams", Repeats, () => Measured.Run(Environment.ProcessPath!, "print", folder, "200", $"{pages}", $"{diagrams}"));

        Measured few = Check(200, Repeats, "--jobs", "2"), fewAlone = Check(200, Repeats, "--jobs", "1"), many = Check(2000, Repeats, "--jobs", "2");
        string sums = File.ReadAllText(Path.Combine(LastOutput, "SHA256SUMS"));
        Measured manyAlone = Check(2000, Repeats, "--jobs", "1");
        bool same = sums == File.ReadAllText(Path.Combine(LastOutput, "SHA256SUMS"));

        Target("wkhtmltopdf's run over one of 200 sheets", peer.Seconds / (few.Seconds / 200), "at least 6; 12 if possible", ratio => ratio >= 6);
        Target("200 sheets over the libraries' floor", few.Seconds / floor.Seconds, "at most 2.5", ratio => ratio <= 2.5);
        Target($"One job over two, 2,000 sheets, with {(same ? "the same" : "DIFFERENT")} bytes", manyAlone.Seconds / many.Seconds, "at least 1.6", ratio => ratio >= 1.6 && same);
        Target("One job over two, 200 sheets", fewAlone.Seconds / few.Seconds, "at least 1.6", ratio => ratio >= 1.6);
        Target("2,000 sheets over 200", many.Seconds / few.Seconds, "at most 11", ratio => ratio <= 11);
        Target("Peak of 2,000 sheets, MB", many.Megabytes, "under 600", size => size < 600);
    }

    private void Tables()
    {
        const int ColumnsOfACheck = 11;
        Measured some = Check(5000, 1, "--no-pdf"), more = Check(10_000, Repeats, "--no-pdf");
        using var results = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(LastOutput, "results.json")));
        JsonElement[] beams = [.. results.RootElement.GetProperty("beams").EnumerateArray()];
        int rows = beams.Sum(beam => 1 + beam.GetProperty("checks").GetArrayLength()), failing = beams.Count(beam => beam.GetProperty("status").ValueEquals("fail"));
        Measured floor = Show($"ClosedXML: load 10,000 beams, save {rows:N0} rows", 1, () =>
            Measured.Run(Environment.ProcessPath!, "tabulate", Input(10_000), Path.Combine(folder, "floor.xlsx"), $"{rows}", $"{ColumnsOfACheck}"));
        Measured most = Check(50_000, 1, "--no-pdf");

        Target($"10,000 beams ({failing:N0} failing) without PDFs over ClosedXML's floor", more.Seconds / floor.Seconds, "at most 4", ratio => ratio <= 4);
        Target("50,000 beams over 5,000, without PDFs", most.Seconds / some.Seconds, "at most 11", ratio => ratio <= 11);
        Target("Peak of 50,000 beams without PDFs, MB", most.Megabytes, "under 3,000", size => size < 3000);
    }

    private static (int Pages, int Diagrams) SizeOfSheets(string input)
    {
        Workbook workbook = WorkbookReader.Read(input);
        var setup = new PageSetup(workbook.Project, workbook.Language, new string('0', 64), Plain: false);
        Sheet[] sheets = [.. workbook.Entries.Select(entry => CalculationSheet.Build(Checker.Calculate(entry), workbook.Language))];
        return (sheets.Sum(sheet => PdfWriter.Write(sheet, setup).Pages), sheets.Sum(sheet => sheet.Blocks.OfType<Figure>().Count()));
    }

    private string Input(int beams) => inputs.TryGetValue(beams, out string? known) ? known : inputs[beams] = Building.Write(folder, beams);

    private Measured Check(int beams, int runs, params string[] options)
    {
        string input = Input(beams);
        return Show($"{beams:N0} beams, `{string.Join(' ', options)}`", runs, () =>
        {
            outputs++;
            return Measured.Run(program, ["check", input, "-o", LastOutput, "--quiet", .. options]);
        });
    }

    private void Target(string name, double value, string target, Predicate<double> isMet) =>
        targets.Add($"| {name} | {value.ToString(value < 100 ? "F2" : "N0", null)} | {target} | {(isMet(value) ? "yes" : "**no**")} |");
}
