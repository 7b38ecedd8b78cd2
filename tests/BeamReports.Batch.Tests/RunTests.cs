using System.Text.Json.Nodes;
using BeamReports.Core;
using BeamReports.Core.Results;
using BeamReports.Tests;
using UglyToad.PdfPig;

namespace BeamReports.Batch.Tests;

public sealed class RunTests : Scratch
{
    [Fact]
    public void The_folder_holds_the_documented_files_and_their_checksums()
    {
        Check(Beam("B1"), Beam("B2"));

        SortedDictionary<string, string> files = Snapshot(Output);
        Assert.Equal(["SHA256SUMS", "beams/B1.pdf", "beams/B2.pdf", "input/floor.csv", "results.json", "results.xlsx", "summary.pdf"], files.Keys);
        Assert.Equal(string.Concat(files.Skip(1).Select(file => $"{file.Value}  {file.Key}\n")), File.ReadAllText(At("out/SHA256SUMS")));
        Assert.Equal(File.ReadAllBytes(At("floor.csv")), File.ReadAllBytes(At("out/input/floor.csv")));

        string summary = TextOf("out/summary.pdf");
        Assert.Contains(files["input/floor.csv"], summary);
        Assert.Contains(files["beams/B2.pdf"], summary);
    }

    [Fact]
    public void Results_json_has_every_member_in_order_with_its_figures()
    {
        RunReport report = Check(Beam("good"), Beam("weak", load: 40), Beam("typo", span: "six"));

        JsonNode json = Json(Output);
        JsonArray beams = json["beams"]!.AsArray();
        Assert.Equal(Status.Error, report.Status);
        Assert.Equal((1, Product.Version, "floor.csv", false), ((int)json["format"]!, (string?)json["version"], (string?)json["input"]!["file"], (bool)json["partial"]!));
        Assert.Contains("SP 63.13330.2018", json["codes"]!.AsArray().GetValues<string>());
        Assert.Equal(["good pass", "weak fail", "typo error"], beams.Select(beam => $"{beam!["mark"]} {beam["status"]}"));

        JsonNode check = beams[1]!["checks"]!.AsArray().Single(check => (string?)check!["id"] == "deflection.appearance")!;
        Near.Equal(33.75, (double)check["demand"]!, 1e-6);
        Near.Equal(30, (double)check["capacity"]!, 1e-6);
        Near.Equal(3, (double)check["x_m"]!, 1e-6);
        Near.Equal(1.125, (double)beams[1]!["utilization"]!, 1e-6);
        Assert.Equal("mm", (string?)check["unit"]);
        Assert.Equal([30.0, 30.0], beams[0]!["values"]!["reactions_kN"]!.AsArray().Select(value => Math.Round((double)value!, 6)));
        Assert.Equal("B4", (string?)beams[2]!["problems"]![0]!["cell"]);
        Assert.Null(beams[2]!["utilization"]);
    }

    [Fact]
    public void The_advice_in_results_json_makes_the_beam_pass_when_typed_in()
    {
        const string Header = "Mark;Spans;Material;Section;Permanent";
        string[] row = ["B1", "6", "C245", "20", "20"];
        RunReport Run() => BatchRun.Check(new CheckOptions(Workbook([string.Join(';', row)], header: Header), Output) { Pdf = false });
        Assert.Equal(Status.Fail, Run().Status);

        foreach (JsonNode? edit in Json(Output)["beams"]![0]!["advice"]![0]!["edits"]!.AsArray())
        {
            row[((string)edit!["cell"]!)[0] - 'A'] = (string)edit["value"]!;
        }

        Assert.Equal(Status.Pass, Run().Status);
    }

    [Fact]
    public void A_workbook_without_beams_is_an_error()
    {
        Assert.Equal(Status.Error, Check().Status);
        Assert.Contains(Json(Output)["problems"]!.AsArray(), problem => (string?)problem!["severity"] == "error");
    }

    [Fact]
    public void A_partial_run_says_so_in_its_results_and_its_summary()
    {
        BatchRun.Check(new CheckOptions(Workbook(Beams(3)), Output) { Only = ["b3", "B1"] });

        JsonNode json = Json(Output);
        Assert.True((bool)json["partial"]!);
        Assert.Equal(["B1", "B3"], json["beams"]!.AsArray().Select(beam => (string?)beam!["mark"]));
        Assert.Contains("Partialrun", TextOf("out/summary.pdf"));
    }

    [Fact]
    public void An_unknown_mark_is_refused_before_anything_is_written()
    {
        BatchException refusal = Assert.Throws<BatchException>(() => BatchRun.Check(new CheckOptions(Workbook(Beams(2)), Output) { Only = ["B1", "B9"] }));

        Assert.EndsWith("no such mark: B9.", refusal.Message);
        Assert.False(Path.Exists(Output));
    }

    [Fact]
    public void A_character_that_the_font_lacks_is_a_warning_of_its_beam_alone()
    {
        RunReport report = Check(Beam("B梁"), Beam("B2"));

        Problem warning = Assert.Single(report.Members[0].Result.Problems, problem => problem.Message.English.Contains("U+6881"));
        Assert.Equal((Severity.Warning, "A2"), (warning.Severity, warning.Cell?.Address));
        Assert.DoesNotContain(report.Members[1].Result.Problems, problem => problem.Message.English.Contains("font"));
    }

    [Fact]
    public void The_frame_is_left_out_of_plain_sheets()
    {
        var options = new CheckOptions(Workbook(Beams(1)), Output) { Language = Language.Russian };
        BatchRun.Check(options);
        BatchRun.Check(options with { Output = At("plain"), Plain = true });

        Assert.Contains("Стадия", TextOf("out/beams/B1.pdf"));
        Assert.DoesNotContain("Стадия", TextOf("plain/beams/B1.pdf"));
    }

    [Fact]
    public void Past_500_members_the_volume_splits()
    {
        // Rows with an error have the shortest sheets.
        string workbook = Workbook([.. Enumerable.Range(1, 501).Select(i => Beam($"M{i}M", span: "six"))]);
        RunReport report = BatchRun.Check(new CheckOptions(workbook, Output) { Volume = true });

        Assert.Equal(["volume-1.pdf", "volume-2.pdf"], report.Files.Where(file => file.StartsWith('v')));
        string second = TextOf("out/volume-2.pdf");
        Assert.Contains("M501M", second);
        Assert.DoesNotContain("M500M", second);
    }

    private string TextOf(string pdf)
    {
        using var document = PdfDocument.Open(At(pdf));
        return string.Concat(document.GetPages().SelectMany(page => page.Text).Where(letter => !char.IsWhiteSpace(letter)));
    }
}
