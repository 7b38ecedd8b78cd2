using System.Runtime.InteropServices;
using System.Text.Json;

namespace BeamReports.Benchmarks;

/// <summary>Measures the program and its floors in one run, and holds each ratio against its limit.</summary>
internal sealed class Suite(Bench bench)
{
    private const int Repeats = 3;
    private const int Sheets = 200;
    private const string Mixed = "mixed beams";

    public void Run()
    {
        string system = $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
        Console.WriteLine($"{Environment.ProcessorCount} cores, {system}\n");
        Console.WriteLine("| Run | Time, s | Peak, MB |\n|---|---|---|");
        Printing();
        HardBeams();
        Tables();
        Solvers();
        bench.PrintRatios();
    }

    private void Printing()
    {
        string html = Path.Combine(bench.Folder, "sheet.html");
        File.WriteAllText(html, Floors.FivePagesOfHtml);
        string[] toPdf = ["--quiet", html, Path.ChangeExtension(html, "pdf")];
        Measured peer = Bench.Show("wkhtmltopdf, five pages", 7, () => Measured.Run("wkhtmltopdf", toPdf));
        Measured cold = bench.Check("beam from a cold start", Mix.Mixed, 1, 7);
        Measured few = bench.Check(Mixed, Mix.Mixed, Sheets, Repeats);
        bench.Check("steel beams", Mix.Steel, Sheets, 1);
        bench.Check("concrete beams with axial force", Mix.Axial, Sheets, 1);
        bench.Check(Mixed, Mix.Mixed, Sheets, 1, "--docx");
        Measured designed = bench.Design(Sheets, 1);
        Measured many = bench.Check(Mixed, Mix.Mixed, 10 * Sheets, 1);

        bench.AtLeast("wkhtmltopdf over one of 200 sheets", peer.Seconds / (few.Seconds / Sheets), 15);
        bench.AtMost("One beam from a cold start over wkhtmltopdf", cold.Seconds / peer.Seconds, 2.5);
        bench.AtMost("Designing 200 beams over checking them to PDF", designed.Seconds / few.Seconds, 10);
        bench.AtMost("2,000 sheets over 200", many.Seconds / few.Seconds, 11);
        bench.AtMost("Peak of 2,000 sheets, MB", many.Megabytes, 600);
    }

    private void HardBeams()
    {
        Measured refined = bench.Check("beams of ten spans by `refined`", Mix.TenSpansRefined, 10, Repeats, "--no-pdf");
        Measured ndm = bench.Check("beams of ten spans by `ndm`", Mix.TenSpansNdm, 10, Repeats, "--no-pdf");
        bench.AtMost("`ndm` over `refined`", ndm.Seconds / refined.Seconds, 3);
        if (!OperatingSystem.IsWindows())
        {
            bench.AtMost("From Ctrl+C to the end, in fifty spans by `ndm`, s", bench.SecondsToStop(), 1);
        }
    }

    private void Tables()
    {
        const int ColumnsOfACheck = 11;
        Measured some = bench.Check(Mixed, Mix.Mixed, 1000, 1, "--no-pdf");
        Measured more = bench.Check(Mixed, Mix.Mixed, 10_000, 1, "--no-pdf");
        using var results = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(bench.LastOutput, "results.json")));
        JsonElement beams = results.RootElement.GetProperty("beams");
        int rows = beams.EnumerateArray().Sum(beam => 1 + beam.GetProperty("checks").GetArrayLength());
        string table = Path.Combine(bench.Folder, "floor.xlsx");
        string[] tabulate = ["tabulate", bench.Input(Mix.Mixed, 10_000), table, $"{rows}", $"{ColumnsOfACheck}"];
        string floorName = $"ClosedXML: load 10,000 beams, save {rows:N0} rows";
        Measured floor = Bench.Show(floorName, 1, () => Measured.Run(Environment.ProcessPath!, tabulate));
        Measured most = bench.Check(Mixed, Mix.Mixed, 50_000, 1, "--no-pdf");

        bench.AtMost("10,000 beams without PDFs over ClosedXML", more.Seconds / floor.Seconds, 4);
        bench.AtMost("10,000 beams over 1,000, without PDFs", more.Seconds / some.Seconds, 11);
        bench.AtMost("Peak of 50,000 beams without PDFs, MB", most.Megabytes, 3000);
    }

    private void Solvers()
    {
        bench.AtMost("50 spans over 5, one elastic beam", SolverScaling.WithSpans(50) / SolverScaling.WithSpans(5), 12);
        bench.AtMost("1,000 loads over 100", SolverScaling.WithLoads(1000) / SolverScaling.WithLoads(100), 12);
        (double structured, double dense) = TorsionBenchmark.Measure();
        bench.AtLeast("A torsion block: dense factorization over the structured solution", dense / structured, 10);
    }
}
