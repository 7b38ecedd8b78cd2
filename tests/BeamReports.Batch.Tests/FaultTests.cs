using BeamReports.Batch.Archive;
using BeamReports.Batch.Output;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Sheets;

namespace BeamReports.Batch.Tests;

/// <summary>A run that cannot finish leaves the earlier output whole; one member's failure is that member's alone.</summary>
public sealed class FaultTests : Scratch
{
    [Fact]
    public void A_full_disk_is_named()
    {
        const int NoSpace = 28;
        var before = Earlier();

        OutputException failure = Assert.Throws<OutputException>(() =>
        {
            using var folder = OutputFolder.Open(Output, At("floor.csv"));
            folder.Write("summary.pdf", [1]);
            folder.Write("results.json", _ => throw new IOException("", NoSpace));
        });

        Assert.Contains("results.json” could not be written: the disk is full. Nothing in the output folder was changed.", failure.Message);
        Assert.Equal(before, Snapshot(Output));
    }

    [Fact]
    public void A_sheet_held_by_a_viewer_is_named()
    {
        var before = Earlier();

        using (File.Open(At("out/beams/B2.pdf"), FileMode.Open, FileAccess.Read, FileShare.None))
        {
            OutputException failure = Assert.Throws<OutputException>(() => Check(Beam("B1", load: 5), Beam("B2", load: 5)));
            Assert.Contains("B2.pdf” could not be written: it is open in another program", failure.Message);
        }

        Assert.Equal(before, Snapshot(Output));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_swap_that_stops_at_any_file_is_undone(bool isKilled)
    {
        var before = Earlier();
        int stopAt = 0;

        // After a kill nothing more is renamed, so undoing is left to the next run.
        while (!TrySwap(renamed => renamed == stopAt || (isKilled && renamed > stopAt)))
        {
            Assert.Equal(isKilled && stopAt > 0, FolderVerification.Of(Output).IsInterrupted);
            OutputFolder.Open(Output, At("floor.csv")).Dispose();
            Assert.Equal(before, Snapshot(Output));
            stopAt++;
        }

        // Seven earlier files left and four arrived.
        Assert.Equal(11, stopAt);
    }

    [Fact]
    public void A_cancelled_run_changes_nothing()
    {
        var before = Earlier();
        using var stop = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() => BatchRun.Check(new CheckOptions(Workbook(Beams(20)), Output), new CancelAtOnce(stop), stop.Token));

        Assert.Equal(before, Snapshot(Output));
    }

    [Fact]
    public void A_cancelled_run_does_not_wait_for_the_member_in_hand()
    {
        var before = Earlier();
        using var stop = new CancellationTokenSource();
        var release = new TaskCompletionSource();
        var work = new MemberWork
        {
            Calculate = entry =>
            {
                stop.Cancel();
                release.Task.Wait();
                return Checker.Calculate(entry);
            },
        };

        Assert.Throws<OperationCanceledException>(() => Execute(work, options => options with { Jobs = 1 }, stop.Token));
        release.SetResult();

        Assert.Equal(before, Snapshot(Output));
    }

    [Fact]
    public async Task The_member_in_hand_stops_too_and_that_is_not_its_error()
    {
        using var stop = new CancellationTokenSource();
        var thrown = new TaskCompletionSource<Exception?>();
        Entry entry = Source.Open(Workbook(Beams(1))).Read().Entries[0];
        bool CheckWhileCancelled()
        {
            stop.Cancel();
            return thrown.TrySetResult(Record.Exception(() => new MemberWork().Check(entry)));
        }

        _ = Record.Exception(() => new Workers(1, stop.Token).One(CheckWhileCancelled));

        Assert.IsType<OperationCanceledException>(await thrown.Task);
    }

    [Fact]
    public void A_sheet_that_comes_after_its_run_has_ended_is_not_written()
    {
        var folder = OutputFolder.Open(Output, At("floor.csv"));
        folder.Dispose();

        Assert.Throws<ObjectDisposedException>(() => folder.Write("beams/B1.pdf", [1]));
        Assert.False(Directory.Exists(Output));
    }

    [Fact]
    public void A_file_that_a_scanner_holds_for_a_moment_is_waited_for()
    {
        const int SharingViolation = unchecked((int)0x80070020);
        Earlier();
        int refusals = 3;
        void Rename(string from, string to) =>
            File.Move(from, refusals-- > 0 ? throw new IOException("", SharingViolation) : to);

        using var folder = OutputFolder.Open(Output, At("floor.csv"), new Swap(Output) { Rename = Rename });
        folder.Write("results.json", [1]);
        folder.Commit();

        Assert.Equal([1], File.ReadAllBytes(At("out/results.json")));
    }

    [Fact]
    public void Two_runs_cannot_write_one_folder()
    {
        using var first = OutputFolder.Open(Output, At("floor.csv"));
        first.Write("results.json", [1]);

        Assert.Contains("Another run", Assert.Throws<OutputException>(() => Check(Beams(1))).Message);
        Assert.Equal(["SHA256SUMS", "results.json"], first.Commit());
    }

    [Theory]
    [InlineData("check")]
    [InlineData("figure")]
    [InlineData("sheet")]
    public void A_failure_on_one_member_is_its_error(string where)
    {
        var work = new MemberWork
        {
            Calculate = entry => (entry.Mark, where) switch
            {
                ("B2", "check") => throw new InvalidOperationException("broken"),
                ("B2", "figure") => new Calculation(new MemberResult("B2") { Reactions = [double.NaN] }),
                _ => Checker.Calculate(entry),
            },
            Build = (calculation, language) =>
                (calculation.Result.Mark, where) is ("B2", "sheet") ? throw new InvalidOperationException("broken") : CalculationSheet.Build(calculation, language),
        };

        RunReport report = Execute(work, options => options with { Volume = true });

        Assert.Equal([Status.Pass, Status.Error, Status.Pass], report.Members.Select(member => member.Result.Status));
        Assert.Equal("A3", report.Members[1].Result.Problems[^1].Cell?.Address);
        Assert.Empty(report.Members[1].Result.Checks);
        Assert.Contains("volume.pdf", Snapshot(Output).Keys);
    }

    [Fact]
    public void Without_pdf_no_sheet_is_built()
    {
        int built = 0;
        var work = new MemberWork
        {
            Build = (calculation, language) =>
            {
                Interlocked.Increment(ref built);
                return CalculationSheet.Build(calculation, language);
            },
        };

        Assert.Equal(3, Execute(work, options => options with { Pdf = false }).Members.Count);
        Assert.Equal(0, built);
    }

    private RunReport Execute(
        MemberWork work, Func<CheckOptions, CheckOptions> adjust, CancellationToken cancellation = default)
    {
        var input = Source.Open(Workbook(Beams(3)));
        CheckOptions options = adjust(new CheckOptions(At("floor.csv"), Output));
        return new CheckRun(options, input, input.Read()) { Work = work }.Execute(null, cancellation);
    }

    private SortedDictionary<string, string> Earlier()
    {
        Check(Beams(2));
        return Snapshot(Output);
    }

    private bool TrySwap(Func<int, bool> fails)
    {
        int renamed = 0;
        var swap = new Swap(Output) { Rename = (from, to) => File.Move(from, fails(renamed++) ? throw new IOException("stopped") : to) };
        using var folder = OutputFolder.Open(Output, At("floor.csv"), swap);
        Array.ForEach(["results.json", "beams/B1.pdf", "beams/B3.pdf"], path => folder.Write(path, [1]));
        return Record.Exception(folder.Commit) is not OutputException;
    }

    private sealed class CancelAtOnce(CancellationTokenSource stop) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => stop.Cancel();
    }
}
