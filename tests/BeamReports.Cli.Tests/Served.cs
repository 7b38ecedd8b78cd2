using System.Net.Http.Json;
using System.Text.Json.Nodes;
using BeamReports.Cli.Serving;

namespace BeamReports.Cli.Tests;

/// <summary>A test that starts a server of its own on 127.0.0.1 and talks to nothing else.</summary>
public abstract class Served : Scratch
{
    protected const int MostBytes = 1 << 20;

    protected Served()
    {
        Jobs = new JobStore(At("temp")) { MostBytes = MostBytes };
        Server = PageServer.Start(0, Jobs);

        // By default the client waits a second, then sends a body that a busy server is about to refuse.
        var handler = new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan };
        Client = new HttpClient(handler) { BaseAddress = new Uri(Server.Address), Timeout = Timeout.InfiniteTimeSpan };
    }

    protected HttpClient Client { get; }

    private protected JobStore Jobs { get; }

    private protected PageServer Server { get; }

    protected static async Task<string> IdOf(HttpResponseMessage response) =>
        (string)(await response.Content.ReadFromJsonAsync<JsonNode>())!["id"]!;

    protected override void Dispose(bool disposing)
    {
        Client.Dispose();
        Server.Dispose();
        Jobs.Dispose();
        base.Dispose(disposing);
    }

    protected async Task<JsonNode> Get(string path) => (await Client.GetFromJsonAsync<JsonNode>(path))!;

    protected Task<HttpResponseMessage> Post(string[] rows, string name = "floor.csv") =>
        Client.PostAsync($"jobs?name={name}", new ByteArrayContent(File.ReadAllBytes(Workbook(rows))));

    protected Task<string> Finished(string[] rows) => Finished(Post(rows));

    protected async Task<string> Finished(Task<HttpResponseMessage> started)
    {
        string id = await IdOf(await started);
        while ((string?)(await Get($"jobs/{id}"))["state"] == "running")
        {
            await Task.Delay(20);
        }

        return id;
    }
}
