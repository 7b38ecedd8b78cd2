using System.Text.Json.Nodes;
using BeamReports.Batch.Archive;
using BeamReports.Batch.Corrections;
using BeamReports.Core;
using BeamReports.Tests;
using ClosedXML.Excel;

namespace BeamReports.Batch.Tests;

/// <summary>Each test rewrites a fresh folder into what an earlier version, or a forger, might have left.</summary>
public sealed class CorrectionTests : Scratch
{
    private const string Earlier = "0.1.0";
    private const string Header = "Mark;Spans;E;I;Permanent;W;R;Short-term";

    // With γf = 1.2 and 1.3, M = (1.2·10 + 1.3·1)·6²/8 = 59.85 kN·m, in one span and over the support of two.
    private const string Simple = "simple;6;200000;10000;10;500;240;1";
    private const string Continuous = "continuous;6+6;200000;10000;10;500;240;1";
    private const string Overstressed = "overstressed;6+6;200000;10000;10;200;240;1";

    [Fact]
    public void The_changelog_states_each_correction_under_its_version_and_no_other()
    {
        List<(string Version, string Row)> stated = [];
        string version = "";
        foreach (string line in File.ReadLines(Repository.PathOf("CHANGELOG.md")))
        {
            version = line.StartsWith("## ", StringComparison.Ordinal) ? line[3..] : version;
            if (line.StartsWith("| ", StringComparison.Ordinal) && line != "| What it affects | Why |")
            {
                stated.Add((version, line));
            }
        }

        Assert.Equal(Correction.All.Select(each => (each.Version, $"| {each.Subject} | {each.Reason} |")), stated);
        Assert.All(Correction.All, each => Assert.True(new Version(each.Version) <= new Version(Product.Version)));
    }

    [Fact]
    public void A_figure_that_a_correction_can_have_raised_is_explained_by_it()
    {
        FolderVerification found = Verify(Continuous, Earlier, beam => Scale(beam, "strength.stress", 0.9));

        CorrectedChange change = Assert.Single(found.Corrected, change => !change.IsAddition);
        Assert.Contains("permanent load can help", Assert.Single(change.Causes).Subject.English);
        Assert.EndsWith("0.449 → 0.499", change.Change.Description.English);
        Assert.True(found.IsConfirmed);
    }

    [Theory]
    [InlineData(Simple, Earlier, "strength.stress", 0.9)]
    [InlineData(Continuous, Earlier, "deflection.total", 0.9)]
    [InlineData(Continuous, Earlier, "strength.stress", 1.1)]
    [InlineData(Continuous, null, "strength.stress", 0.9)]
    [InlineData(Continuous, "99.0.0", "strength.stress", 0.9)]
    [InlineData(Continuous, "old", "strength.stress", 0.9)]
    public void Another_member_check_direction_or_version_leaves_it_unexplained(
        string row, string? version, string id, double factor)
    {
        FolderVerification found = Verify(row, version ?? Product.Version, beam => Scale(beam, id, factor));

        Assert.DoesNotContain(found.Corrected, change => !change.IsAddition);
        Assert.Single(found.Unexplained);
        Assert.False(found.IsConfirmed);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("member")]
    [InlineData("value")]
    public void One_edited_number_beside_a_correction_stays_unexplained(string edited)
    {
        FolderVerification found = Verify(Continuous, Earlier, beam =>
        {
            Scale(beam, "strength.stress", 0.9);
            (JsonNode owner, string name) = edited switch
            {
                "check" => (ChecksOf(beam, "strength.stress").First(), "demand"),
                "member" => (beam, "utilization"),
                _ => (beam["values"]!, "stress_max_MPa"),
            };
            owner[name] = 0.5 * (double)owner[name]!;
        });

        Assert.Single(found.Unexplained);
        Assert.False(found.IsConfirmed);
    }

    [Fact]
    public void A_member_that_passed_and_now_fails_is_explained_but_not_confirmed()
    {
        FolderVerification found = Verify(Overstressed, Earlier, beam => Scale(beam, "strength.stress", 0.5));

        Assert.Empty(found.Unexplained);
        Assert.Equal("Verdict: passes → fails", Assert.Single(found.Worsened).Results[0].Description.English);
        Assert.Equal((false, "overstressed"), (found.IsConfirmed, Assert.Single(found.Members).Mark));
    }

    [Fact]
    public void A_failing_member_struck_from_the_results_is_named()
    {
        FolderVerification found = Verify(Overstressed, Earlier, beam => beam.Parent!.AsArray().Clear());

        Assert.Equal(ChangeKind.Added, Assert.Single(found.Worsened).Kind);
        Assert.Single(found.Unexplained);
    }

    [Fact]
    public void A_row_that_was_refused_and_is_now_read_is_explained()
    {
        FolderVerification found = Verify(Simple, Earlier, beam => beam.ReplaceWith(JsonNode.Parse("""
            { "mark": "simple", "status": "error", "problems": [{ "severity": "error", "message": "Unknown." }] }
            """)));

        Assert.Equal("Verdict: input error → passes", Assert.Single(found.Corrected).Change.Description.English);
        Assert.True(found.IsConfirmed);
    }

    [Theory]
    [InlineData("0\" kN/m\"", true)]
    [InlineData("0.0", false)]
    public void A_unit_in_a_number_format_may_have_been_missed(string format, bool isExplained)
    {
        using (var book = new XLWorkbook())
        {
            IXLWorksheet sheet = book.AddWorksheet("Beams");
            sheet.Cell("A1").InsertData(new[] { Header.Split(';'), Simple.Split(';') });
            sheet.Cell("E2").SetValue(10).Style.NumberFormat.Format = format;
            book.SaveAs(At("floor.xlsx"));
        }

        FolderVerification found = VerifyFile(At("floor.xlsx"), Earlier, beam => Scale(beam, "deflection.total", 0.1));

        Assert.Equal(isExplained, found.Unexplained.Count == 0);
    }

    [Fact]
    public void An_open_item_that_this_version_does_not_give_is_unexplained()
    {
        FolderVerification found = Verify(Simple, Earlier, beam =>
            beam["incomplete"] = JsonNode.Parse("""[{ "id": "input", "message": "Unread." }]"""));

        Assert.Contains(Assert.Single(found.Unexplained).Results, change => change.Old?.English == "Unread.");
    }

    private static IEnumerable<JsonNode> ChecksOf(JsonNode beam, string id = "") =>
        beam["checks"]!.AsArray().Select(check => check!)
            .Where(check => ((string)check["id"]!).StartsWith(id, StringComparison.Ordinal));

    /// <summary>Changes a demand, and all that follows from it.</summary>
    private static void Scale(JsonNode beam, string id, double factor)
    {
        foreach (JsonNode check in ChecksOf(beam, id))
        {
            check["demand"] = factor * (double)check["demand"]!;
            check["utilization"] = factor * (double)check["utilization"]!;
        }

        double largest = ChecksOf(beam).Max(check => (double)check["utilization"]!);
        beam["utilization"] = largest;
        beam["status"] = largest > 1 ? "fail" : "pass";
    }

    private FolderVerification Verify(string row, string version, Action<JsonNode> editBeam) =>
        VerifyFile(Workbook([row], header: Header), version, editBeam);

    private FolderVerification VerifyFile(string input, string version, Action<JsonNode> editBeam)
    {
        BatchRun.Check(new CheckOptions(input, Output) { Pdf = false });
        JsonNode json = Json(Output);
        json["version"] = version;
        editBeam(json["beams"]![0]!);
        Put("out/results.json", json.ToJsonString());
        Reseal(Output);
        return FolderVerification.Of(Output);
    }
}
