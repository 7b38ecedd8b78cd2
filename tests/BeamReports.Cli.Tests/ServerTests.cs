using System.IO.Compression;
using System.Net;
using BeamReports.Batch;
using BeamReports.Cli.Serving;

namespace BeamReports.Cli.Tests;

public sealed class ServerTests : Served
{
    private string[] Uploads => Directory.GetFiles(At("temp"), "*.csv", SearchOption.AllDirectories);

    [Theory]
    [InlineData("", false)]
    [InlineData("&plain&brief&docx", true)]
    public async Task The_zip_holds_the_bytes_that_check_writes(string query, bool isSet)
    {
        string id = await Finished(Post(Beams(2), "floor.csv" + query));
        var options = new CheckOptions(At("floor.csv"), Output) { Plain = isSet, Brief = isSet, Docx = isSet };
        BatchRun.Check(options with { Volume = true });

        await ZipFile.ExtractToDirectoryAsync(new MemoryStream(await Client.GetByteArrayAsync($"jobs/{id}/zip")), At("unpacked"));

        Assert.Equal(Snapshot(Output), Snapshot(At("unpacked/floor")));
    }

    [Theory]
    [InlineData("Host", "other.invalid:{0}", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://other.invalid", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:{0}", HttpStatusCode.Accepted)]
    [InlineData("Origin", "http://127.0.0.1:{0}", HttpStatusCode.Accepted)]
    public async Task Only_its_own_host_and_origin_are_served(string header, string value, HttpStatusCode status)
    {
        Client.DefaultRequestHeaders.Add(header, value.Replace("{0}", $"{Client.BaseAddress!.Port}"));

        Assert.Equal(status, (await Post(Beams(1))).StatusCode);
        Assert.Equal(status == HttpStatusCode.Accepted, (await Client.GetAsync("")).IsSuccessStatusCode);
        Assert.StartsWith("http://127.0.0.1:", Server.Address);
    }

    [Fact]
    public async Task Only_a_jobs_own_files_are_served()
    {
        string id = await Finished(Beams(1)), other = await Finished([Beam("other")]);

        Assert.Equal("application/pdf", (await Client.GetAsync($"jobs/{id}/files/beams/B1.pdf")).Content.Headers.ContentType?.MediaType);
        Assert.Equal("attachment", (await Client.GetAsync($"jobs/{id}/files/input/floor.csv")).Content.Headers.ContentDisposition?.DispositionType);
        foreach (string path in new[] { "beams/other.pdf", "..%2Fupload%2Ffloor.csv", $"..%5C..%5C{other}%5Coutput%5Csummary.pdf", "beams", "" })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await Client.GetAsync($"jobs/{id}/files/{path}")).StatusCode);
        }
    }

    [Fact]
    public async Task An_uploads_name_cannot_leave_its_folder()
    {
        await Post(Beams(1), "..%2F..%2F..%2Fx.csv");

        Assert.All(Uploads, path => Assert.Equal("_.._.._.._x.csv", Path.GetFileName(path)));
        Assert.NotEmpty(Uploads);
    }

    [Fact]
    public async Task An_upload_past_the_cap_is_refused_and_not_kept()
    {
        Client.DefaultRequestHeaders.ExpectContinue = true;

        HttpResponseMessage response = await Post([new string('x', MostBytes)]);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Empty(Uploads);
    }

    [Fact]
    public async Task Running_jobs_are_capped_and_a_cancelled_one_frees_its_place()
    {
        string first = await IdOf(await Post(Beams(20_000)));
        await Post(Beams(20_000));

        Assert.Equal(HttpStatusCode.TooManyRequests, (await Post(Beams(1))).StatusCode);
        await Client.DeleteAsync($"jobs/{first}");
        Assert.DoesNotContain(Uploads, path => path.Contains(first));
        Assert.Equal(HttpStatusCode.Accepted, (await Post(Beams(1))).StatusCode);
    }

    [Fact]
    public async Task The_oldest_results_make_room_and_the_rest_go_with_the_store()
    {
        string first = await Finished([]);
        for (int i = 0; i < JobStore.MostKept; i++)
        {
            await Finished([]);
        }

        Assert.Equal(HttpStatusCode.NotFound, (await Client.GetAsync($"jobs/{first}")).StatusCode);
        Jobs.Dispose();
        Assert.Empty(Directory.GetFileSystemEntries(At("temp")));
    }

    [Fact]
    public void Files_left_by_a_killed_server_are_removed_and_a_live_ones_stay()
    {
        string[] live = Directory.GetDirectories(At("temp"));
        Put("temp/beamreports-serve-killed/lock", "");

        new JobStore(At("temp")).Dispose();

        Assert.Equal(live, Directory.GetDirectories(At("temp")));
    }

    [Fact]
    public void A_port_in_use_is_refused_in_words() =>
        Assert.Contains("is in use", Assert.Throws<BatchException>(() => PageServer.Start(Client.BaseAddress!.Port, Jobs)).Message);
}
