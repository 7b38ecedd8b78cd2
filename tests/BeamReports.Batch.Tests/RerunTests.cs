using BeamReports.Core.Results;

namespace BeamReports.Batch.Tests;

/// <summary>What a run does to the files that are already in its folder.</summary>
public sealed class RerunTests : Scratch
{
    [Fact]
    public void Stale_sheets_and_volumes_go_and_other_files_stay()
    {
        BatchRun.Check(new CheckOptions(Workbook(Beams(2), "first.csv"), Output) { Volume = true });
        Put("out/notes.txt", "mine");
        Put("out/beams/sketch.pdf", "mine");

        RunReport report = Check(Beam("B1"));

        Assert.Equal(report.Files.Concat(["notes.txt", "beams/sketch.pdf"]).Order(StringComparer.Ordinal), Snapshot(Output).Keys);
        Assert.DoesNotContain("beams/B2.pdf", report.Files);
        Assert.Empty(report.Notices);
    }

    [Fact]
    public void Without_pdf_no_earlier_pdf_is_left_to_contradict_the_results()
    {
        Check(Beam("B1"));
        BatchRun.Check(new CheckOptions(Workbook([Beam("B1", load: 40)]), Output) { Pdf = false });

        Assert.Equal(["SHA256SUMS", "input/floor.csv", "results.json", "results.xlsx"], Snapshot(Output).Keys);
        Assert.False(Directory.Exists(At("out/beams")));
    }

    [Theory]
    [InlineData(false, "--no-pdf removed PDF files of the earlier one: 4.")]
    [InlineData(true, "--only removed PDF files of the earlier one: 2.")]
    public void An_option_that_removes_sheets_says_so(bool pdf, string words)
    {
        Check(Beams(3));

        RunReport report = BatchRun.Check(new CheckOptions(At("floor.csv"), Output) { Pdf = pdf, Only = ["b1"] });

        Assert.Contains(words, Assert.Single(report.Notices).English);
    }

    [Theory]
    [InlineData("PK\u0003\u0004 cut short")]
    [InlineData("")]
    [InlineData("Mark;Spans;E;I;Permanent")]
    public void A_run_that_reads_no_member_leaves_the_folder_as_it_was(string content)
    {
        Check(Beams(2));
        var before = Snapshot(Output);

        RunReport report = BatchRun.Check(new CheckOptions(Put("floor.csv", content), Output));

        Assert.Equal(before, Snapshot(Output));
        Assert.Equal((Status.Error, 0), (report.Status, report.Files.Count));
        Assert.NotEmpty(report.Problems);
        Assert.Contains("left as it was", Assert.Single(report.Notices).English);
    }

    [Fact]
    public void Read_only_outputs_are_replaced_and_nothing_is_left_over()
    {
        foreach (string file in Check(Beams(2)).Files)
        {
            File.SetAttributes(At($"out/{file}"), FileAttributes.ReadOnly);
        }

        RunReport report = Check(Beam("B1", load: 5));

        Assert.Equal(report.Files, Snapshot(Output).Keys);
        Assert.Empty(report.Notices);
    }

    [Fact]
    public void A_sheet_that_someone_changed_is_kept_aside()
    {
        Check(Beams(2));
        Put("out/beams/B1.pdf", "signed");
        Put("out/beams/B2.pdf", "signed too");

        RunReport report = Check(Beam("B1"));
        Put("out/beams/B1.pdf", "signed again");
        Check(Beam("B1"));

        Assert.Equal(2, report.Notices.Count);
        Assert.Equal(["signed", "signed too", "signed again"], new[] { "B1", "B2", "B1 (2)" }.Select(name => File.ReadAllText(At($"out/kept/beams/{name}.pdf"))));
        Assert.Equal(["B1.pdf"], Directory.GetFiles(At("out/beams")).Select(Path.GetFileName));
    }

    [Fact]
    public void A_list_of_sums_that_is_not_ours_gives_no_right_to_delete()
    {
        Put("out/thesis.txt", "mine");
        Put("out/beams/old.pdf", "mine");
        Put("out/results.json", "mine");
        Reseal(Output);

        Check(Beam("B1"));

        Assert.All(["thesis.txt", "beams/old.pdf", "kept/results.json"], path => Assert.Equal("mine", File.ReadAllText(At($"out/{path}"))));
        Assert.Contains("thesis.txt", File.ReadAllText(At("out/kept/SHA256SUMS")));
    }

    [Fact]
    public void A_list_of_sums_cannot_reach_outside_the_folder()
    {
        Check(Beam("B1"));
        Put("outside.pdf", "mine");
        File.AppendAllText(At("out/SHA256SUMS"), $"{Snapshot(Root)["outside.pdf"]}  beams/../../outside.pdf\n");

        Check(Beam("B2"));

        Assert.Equal("mine", File.ReadAllText(At("outside.pdf")));
    }

    [Theory]
    [InlineData("out/floor.csv")]
    [InlineData("out/input/floor.csv")]
    [InlineData("out/beams/floor.csv")]
    public void An_input_inside_the_folder_is_not_touched_by_its_run_or_the_next(string path)
    {
        string input = Workbook(Beams(1), path);
        var before = (File.ReadAllText(input), File.GetLastWriteTimeUtc(input));

        BatchRun.Check(new CheckOptions(input, Output));
        BatchRun.Check(new CheckOptions(Workbook(Beams(2), "roof.csv"), Output));

        Assert.Equal(before, (File.ReadAllText(input), File.GetLastWriteTimeUtc(input)));
    }

    [Fact]
    public void An_input_that_has_the_name_of_an_output_is_refused()
    {
        string input = Workbook(Beams(1), "out/results.xlsx");
        var before = Snapshot(Output);

        BatchException refusal = Assert.Throws<BatchException>(() => BatchRun.Check(new CheckOptions(input, At("out/../out"))));

        Assert.Contains("would replace the input", refusal.Message);
        Assert.Equal(before, Snapshot(Output));
    }
}
