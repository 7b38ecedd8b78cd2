using System.Text.Json.Nodes;
using BeamReports.Batch.Archive;
using BeamReports.Tests;

namespace BeamReports.Batch.Tests;

public sealed class VerifyTests : Scratch
{
    [Fact]
    public void The_kept_folder_of_format_1_is_confirmed()
    {
        var found = FolderVerification.Of(Repository.PathOf("tests", "BeamReports.Batch.Tests", "Fixtures", "format-1"));

        Assert.Empty(found.Files);
        Assert.Empty(found.Members.SelectMany(member => member.Results.Select(change => $"{member.Mark}: {change.Description}")));
        Assert.Equal((true, 3), (found.IsConfirmed, found.Recomputed));
    }

    [Fact]
    public void One_changed_byte_in_any_file_is_noticed()
    {
        RunReport report = BatchRun.Check(new CheckOptions(Workbook(Beams(1)), Output) { Volume = true });
        Assert.True(FolderVerification.Of(Output).IsConfirmed);

        foreach (string file in report.Files)
        {
            byte[] bytes = File.ReadAllBytes(At($"out/{file}"));
            File.WriteAllBytes(At($"out/{file}"), [.. bytes[..^1], (byte)(bytes[^1] ^ 1)]);
            var found = FolderVerification.Of(Output);
            File.WriteAllBytes(At($"out/{file}"), bytes);

            Assert.Equal([new FileChange(file, ChangeKind.Changed)], found.Files);
            Assert.False(found.IsConfirmed);
            Assert.Equal(file is "results.json" or "input/floor.csv", found.Recomputed is null);
        }
    }

    [Fact]
    public void Missing_and_added_files_are_named()
    {
        Check(Beams(2));
        File.Move(At("out/beams/B2.pdf"), At("out/beams/B3.pdf"));

        Assert.Equal([new FileChange("beams/B2.pdf", ChangeKind.Removed), new FileChange("beams/B3.pdf", ChangeKind.Added)], FolderVerification.Of(Output).Files);
    }

    [Fact]
    public void What_a_system_or_Office_leaves_in_a_folder_is_passed_over()
    {
        Check(Beams(1));
        foreach (string litter in new[] { "Thumbs.db", "beams/.DS_Store", "Desktop.ini", "input/~$floor.csv" })
        {
            Put($"out/{litter}", "");
        }

        Assert.True(FolderVerification.Of(Output).IsConfirmed);
    }

    [Fact]
    public void A_sheet_replaced_along_with_its_line_in_the_list_is_noticed()
    {
        Check(Beams(2));
        File.Copy(At("out/beams/B1.pdf"), At("out/beams/B2.pdf"), overwrite: true);
        Reseal(Output);

        Assert.Equal([new FileChange("beams/B2.pdf", ChangeKind.Changed)], FolderVerification.Of(Output).Files);
    }

    [Fact]
    public void Another_answer_is_told_from_a_changed_file()
    {
        Check(Beam("B1"), Beam("B2", load: 40));
        JsonNode json = Json(Output);
        json["version"] = "0.0.1";
        json["beams"]![1]!["status"] = "pass";
        json["beams"]![1]!["values"]!["deflection_total_mm"] = 29;
        Put("out/results.json", json.ToJsonString());
        Reseal(Output);

        var found = FolderVerification.Of(Output);

        Assert.Empty(found.Files);
        Assert.Equal(("0.0.1", false, "B2"), (found.Version, found.IsConfirmed, Assert.Single(found.Members).Mark));
        Assert.Equal("Verdict: passes → fails", found.Members[0].Results[0].Description.English);
        Assert.StartsWith("deflection_total_mm: 29 → 33.", found.Members[0].Results[1].Description.English);
    }

    [Fact]
    public void A_partial_run_without_pdf_is_confirmed()
    {
        BatchRun.Check(new CheckOptions(Workbook(Beams(3)), Output) { Only = ["B2"], Pdf = false });

        var found = FolderVerification.Of(Output);

        Assert.Equal((true, true, 1), (found.IsConfirmed, found.IsPartial, found.Recomputed));
    }

    [Theory]
    [InlineData("{", "damaged")]
    [InlineData("{\"format\": 1}", "damaged")]
    [InlineData("{\"format\": 2}", "format 2")]
    public void Results_that_cannot_be_read_are_refused_in_words(string json, string words)
    {
        Put("out/results.json", json);
        Reseal(Output);

        Assert.Contains(words, Assert.Throws<BatchException>(() => FolderVerification.Of(Output)).Message);
    }
}
