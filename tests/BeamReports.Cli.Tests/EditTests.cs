using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using BeamReports.Batch.Archive;
using ClosedXML.Excel;

namespace BeamReports.Cli.Tests;

public sealed class EditTests : Served
{
    private const string Steel = "Mark;Spans;Material;Section;Bracing;Permanent\nS1;6;С245;20Б1;deck;12";

    [Fact]
    public async Task Advice_is_applied_and_what_is_printed_holds_the_edited_workbook()
    {
        string id = await Finished(Upload(Steel));
        Assert.Equal("fail", (string?)(await Get($"jobs/{id}"))["status"]);

        JsonNode edited = await Edit(id, new { member = 0, advice = 0 });
        string printed = await Finished(Client.PostAsync($"jobs/{id}/print", null));
        await ZipFile.ExtractToDirectoryAsync(await Client.GetStreamAsync($"jobs/{printed}/zip"), Output);

        Assert.Equal("pass", (string?)edited["status"]);
        Assert.Equal("pass", (string?)Json(At("out/floor"))["beams"]![0]!["status"]);
        Assert.True(FolderVerification.Of(At("out/floor")).IsConfirmed);
        byte[] workbook = await Client.GetByteArrayAsync($"jobs/{id}/workbook");
        Assert.Equal(workbook, File.ReadAllBytes(At("out/floor/input/floor.xlsx")));
    }

    [Fact]
    public async Task A_cell_in_error_is_mended_in_place_and_the_other_beam_keeps_its_sheet()
    {
        string id = await Finished([Beam("B1"), Beam("B2", span: "six")]);
        JsonNode cell = (await Get($"jobs/{id}/members/1"))["rows"]![0]!["cells"]![1]!;

        JsonNode edited = await Edit(id, new { member = 1, cell = (string?)cell["cell"], value = "6" });

        Assert.Equal(("Spans", "six"), ((string?)cell["header"], (string?)cell["value"]));
        Assert.Equal("pass", (string?)edited["status"]);
        Assert.Equal([false, true], edited["members"]!.AsArray().Select(member => (bool)member!["isEdited"]!));
        Assert.NotEmpty((await Get($"jobs/{id}/members/1/figures")).AsArray());
    }

    [Fact]
    public async Task Typed_text_stays_text_in_a_cell_an_added_column_and_a_header()
    {
        const string Formula = "=1+1";
        string id = await Finished(Beams(1));

        await Edit(id, new { member = 0, cell = "floor!A2", value = Formula });
        await Edit(id, new { member = 0, column = "Note", value = Formula }, 1);
        JsonNode edited = await Edit(id, new { header = "floor!G1", value = Formula }, 2);

        using var book = new XLWorkbook(new MemoryStream(await Client.GetByteArrayAsync($"jobs/{id}/workbook")));
        IXLCell[] cells = [.. book.Worksheet(1).Cells("A2,H2,G1")];
        Assert.Equal(3, cells.Count(cell => !cell.HasFormula && cell.GetText() == Formula));
        Assert.Equal(Formula, (string?)edited["members"]![0]!["mark"]);
    }

    // 10 kN/m alone sags 8.4 mm of the 30 allowed; with 40 more it fails.
    [Theory]
    [InlineData("# Xyz", "skipped", "pass")]
    [InlineData("Long-term", "documented", "fail")]
    public async Task An_unread_column_is_made_a_note_or_given_its_meaning(string header, string state, string status)
    {
        string id = await Finished(Upload("Mark;Spans;E;I;Permanent;W;R;Xyz\nB1;6;200000;10000;10;10000;240;40"));
        JsonNode before = await Get($"jobs/{id}");

        JsonNode after = await Edit(id, new { header = "floor!H1", value = header });

        static (string?, string?) Outcome(JsonNode job) =>
            ((string?)job["columns"]![7]!["state"], (string?)job["members"]![0]!["status"]);
        Assert.Equal(("unread", "incomplete"), Outcome(before));
        Assert.Equal((state, status), Outcome(after));
    }

    [Fact]
    public async Task A_design_fills_what_it_can_and_says_why_it_left_the_rest()
    {
        string id = await Finished(Upload(Steel.Replace("20Б1", "?Б") + "\nS2;30;С245;?П;deck;500"));

        JsonNode job = await Get($"jobs/{await Finished(Client.PostAsync($"jobs/{id}/design", null))}");

        Assert.Equal("asking", (string?)job["headline"]!["kind"]);
        Assert.Equal([true, false], job["designed"]!.AsArray().Select(beam => (bool)beam!["isSolved"]!));
        Assert.Equal([false, true], job["members"]!.AsArray().Select(member => (bool)member!["isAsking"]!));
        Assert.Equal(("floor.xlsx", "pass"), ((string?)job["name"], (string?)job["members"]![0]!["status"]));
    }

    [Fact]
    public async Task An_edit_is_undone_and_one_made_on_an_earlier_state_is_refused()
    {
        string id = await Finished(Upload(Steel));
        await Edit(id, new { member = 0, advice = 0 });

        HttpResponseMessage stale = await Send(id, new { member = 0, advice = 0 });
        await Client.DeleteAsync($"jobs/{id}/edits?revision=1");
        HttpResponseMessage tooFar = await Client.DeleteAsync($"jobs/{id}/edits?revision=2");

        Assert.Equal((HttpStatusCode.Conflict, HttpStatusCode.Conflict), (stale.StatusCode, tooFar.StatusCode));
        Assert.Equal("fail", (string?)(await Get($"jobs/{id}"))["status"]);
        Assert.Equal(Steel, await Client.GetStringAsync($"jobs/{id}/workbook"));
    }

    [Theory]
    [InlineData("""{ "member": 0, "cell": "floor!A1", "value": "1" }""")]
    [InlineData("""{ "member": 0, "cell": "floor!B2" }""")]
    [InlineData("""{ "member": 1, "cell": "floor!B2", "value": "1" }""")]
    [InlineData("""{ "member": 0, "column": "Colour", "value": "1" }""")]
    [InlineData("""{ "member": 0, "advice": 99 }""")]
    [InlineData("""{ "header": "floor!B2", "value": "1" }""")]
    [InlineData("""{ "member": "first" }""")]
    [InlineData("null")]
    public async Task An_edit_that_the_page_did_not_offer_is_refused(string json)
    {
        string id = await Finished(Beams(1));

        Assert.Equal(HttpStatusCode.BadRequest, (await Send(id, JsonNode.Parse(json))).StatusCode);
        Assert.Equal(0, (int)(await Get($"jobs/{id}"))["edits"]!);
    }

    [Fact]
    public async Task Every_route_of_a_job_needs_its_id_and_the_pages_own_origin()
    {
        string id = await Finished(Beams(1));
        string[] routes =
            ["POST edits", "DELETE edits", "POST print", "POST design", "GET workbook", "GET members/0/figures"];
        async Task<HttpStatusCode> Call(string method, string path) =>
            (await Client.SendAsync(new HttpRequestMessage(new HttpMethod(method), path))).StatusCode;

        foreach (string[] route in routes.Select(route => route.Split(' ')))
        {
            Assert.Equal(HttpStatusCode.NotFound, await Call(route[0], $"jobs/0/{route[1]}"));
            Client.DefaultRequestHeaders.Add("Origin", "http://other.invalid");
            Assert.Equal(HttpStatusCode.Forbidden, await Call(route[0], $"jobs/{id}/{route[1]}"));
            Assert.Equal(HttpStatusCode.Forbidden, await Call("POST", "example"));
            Client.DefaultRequestHeaders.Remove("Origin");
        }
    }

    [Theory]
    [InlineData("floor.csv", "B1;7;200000;10000;10;10000", true)]
    [InlineData("revision 2.csv", "B1;7;200000;10000;10;10000", true)]
    [InlineData("school.csv", "B1;7;10000;90000;3;4000", false)]
    [InlineData("floor.csv", "R1;6;200000;10000;10;10000", false)]
    public async Task Only_a_revision_of_the_last_workbook_is_compared_with_it(string name, string row, bool isCompared)
    {
        string first = await Finished(Beams(1));

        string second = await Finished(Post([row + ";240"], $"{name}&previous={first}"));

        Assert.Equal(isCompared, (await Get($"jobs/{second}"))["changes"] is not null);
    }

    private Task<HttpResponseMessage> Upload(string csv) =>
        Client.PostAsync("jobs?name=floor.csv", new StringContent(csv));

    private Task<HttpResponseMessage> Send<T>(string id, T edit, int revision = 0) =>
        Client.PostAsJsonAsync($"jobs/{id}/edits?revision={revision}", edit);

    private async Task<JsonNode> Edit<T>(string id, T edit, int revision = 0)
    {
        HttpResponseMessage response = await Send(id, edit, revision);
        string answer = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, answer);
        return JsonNode.Parse(answer)!;
    }
}
