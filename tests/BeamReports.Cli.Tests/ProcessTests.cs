using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Tests;

namespace BeamReports.Cli.Tests;

/// <summary>The built program, run as a user runs it.</summary>
public sealed class ProcessTests : Scratch
{
    private const int Terminate = 15;

    [Fact]
    public void Every_output_is_the_same_bytes_whatever_the_jobs_folder_locale_and_time_zone()
    {
        string example = Repository.PathOf("examples", "floor.xlsx");
        File.Copy(example, At("floor.xlsx"));

        (int code, string printed) = Finish(Start("beamreports", ["floor.xlsx", "--volume", "--jobs", "1"], locale: "C", zone: "UTC"));
        Finish(Start("beamreports", ["check", example, "-o", "в другой/папке", "--volume", "--jobs", "4"], locale: "ru_RU.CP1251", zone: "Asia/Kamchatka"));

        Assert.Equal(1, code);
        Assert.Contains("volume.pdf", Snapshot(At("floor")).Keys);
        Assert.Equal(Snapshot(At("floor")), Snapshot(At("в другой/папке")));
        Assert.Contains("не проходит", printed);
        Assert.DoesNotContain('\u001b', printed);
    }

    [Fact]
    public void A_killed_run_leaves_the_earlier_output_whole_and_the_next_run_says_so()
    {
        Check(Beams(2));

        Process run = StartLongRun();
        run.Kill();
        Finish(run);

        Assert.True(FolderVerification.Of(Output).IsConfirmed);
        RunReport next = Check(Beams(1));
        Assert.Contains("did not finish", Assert.Single(next.Notices).English);
        Assert.Equal(next.Files, Snapshot(Output).Keys);
    }

    [UnixFact]
    public void A_signal_stops_a_run_cleanly()
    {
        Check(Beams(2));
        var before = Snapshot(Output);

        Process run = StartLongRun();
        Assert.Equal(0, Signal(run.Id, Terminate));

        Assert.Equal((130, "Stopped. Earlier results are as they were.\n"), Finish(run));
        Assert.Equal(before, Snapshot(Output));
    }

    [Fact]
    public void The_library_example_of_the_manual_compiles_and_gives_the_textbook_deflection()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs", "library.md"));

        (int code, string printed) = Finish(Start("Example", []));

        // 5ql⁴/384EI with q = 10 + 0.365 kN/m, l = 6 m, E = 206 000 MPa and I = 7080 cm⁴ is 11.99 mm.
        Assert.Equal((0, "B-1 passes\nDeflection: 12.0 mm\n"), (code, printed));
        Assert.Contains(File.ReadAllText(Repository.PathOf("examples", "library", "Program.cs")), manual);
        Assert.Contains(printed, manual);
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);

    private static (int Code, string Printed) Finish(Process process)
    {
        using (process)
        {
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string printed = process.StandardOutput.ReadToEnd() + errors.Result;
            process.WaitForExit();
            return (process.ExitCode, printed.ReplaceLineEndings("\n"));
        }
    }

    /// <summary>Returns once the run has printed its first sheet.</summary>
    private Process StartLongRun()
    {
        Process run = Start("beamreports", [Workbook(Beams(20_000), "large.csv"), "-o", Output]);
        while (!Directory.Exists(At("out/.beamreports-work/new/beams")))
        {
            Assert.False(run.WaitForExit(10), "The run ended before it could be stopped.");
        }

        return run;
    }

    private Process Start(string program, string[] arguments, string locale = "C", string zone = "UTC") =>
        Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [Path.Combine(AppContext.BaseDirectory, program + ".dll"), .. arguments])
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = locale, ["TZ"] = zone },
        })!;
}

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no signals to send." : null;
}
