using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using BeamReports.Batch.Records;
using BeamReports.Cli.Display;
using BeamReports.Cli.Serving;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

internal sealed class ServeCommand : Verb
{
    private static readonly Text Purpose = new(
        "Opens the upload page in a browser, on this computer only",
        "Открывает в браузере страницу загрузки, только на этом компьютере");

    private readonly Func<ParseResult, int?> port;
    private readonly Option<bool> noBrowser;

    public ServeCommand()
        : base("serve", Purpose, "serve", "serve --port 8080 --no-browser")
    {
        port = Number("--port", 0, IPEndPoint.MaxPort, new(
            "The port on 127.0.0.1. Default: any free one", "Порт на 127.0.0.1. По умолчанию — любой свободный"));
        noBrowser = Flag("--no-browser", new("Only prints the page's address", "Только вывести адрес страницы"));
    }

    public override int Run(ParseResult call, Terminal terminal, CancellationToken cancellation)
    {
        using var jobs = new JobStore(Path.GetTempPath());
        using var server = PageServer.Start(port(call) ?? 0, jobs);
        string address = server.Address + (terminal.Chosen is { } language ? $"?lang={language.Code()}" : "");
        terminal.Say(Text.Of($"The page is at {address}", $"Страница открыта по адресу {address}"), Tone.Strong);
        terminal.Say(new(
            "Keep this window open. Ctrl+C stops the program and deletes the results that were not downloaded.",
            "Не закрывайте это окно. Ctrl+C останавливает программу и удаляет нескачанные результаты."));
        if (!call.GetValue(noBrowser))
        {
            OpenBrowser(address, terminal);
        }

        cancellation.WaitHandle.WaitOne();
        return ExitCode.Pass;
    }

    private static void OpenBrowser(string address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Text advice = new(
                "No browser could be started: open the address yourself.",
                "Не удалось запустить браузер: откройте адрес вручную.");
            terminal.Say(advice, Tone.Warning);
        }
    }
}
