using System.IO.Compression;
using System.Text.RegularExpressions;
using BeamReports.Batch.Archive;
using BeamReports.Cli.Serving;
using BeamReports.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace BeamReports.Cli.Tests;

public sealed class PageTests : Scratch
{
    private const float Patience = 120_000;

    private static readonly string[] Offline = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    [BrowserFact]
    public Task In_a_browser_the_example_is_checked_and_a_broken_workbook_shows_its_cell() => OnPage("ru", async page =>
    {
        await page.SetInputFilesAsync("#file", Repository.PathOf("examples", "floor.xlsx"));
        await Expect(page.Locator("#headline")).ToHaveTextAsync("Есть элементы, которые не проходят");
        await Expect(page.Locator("#members .badge.pass").First).ToHaveTextAsync("проходит");

        await page.ClickAsync("#filters [value=fail]");
        await Expect(page.Locator("#members .badge.pass")).ToHaveCountAsync(0);
        string mark = await page.Locator("#members .link").First.InnerTextAsync();
        IResponse sheet = await page.RunAndWaitForResponseAsync(() => page.Locator("#members .member").First.ClickAsync(), new Regex("/files/beams/"));
        Assert.Equal((200, "application/pdf"), (sheet.Status, sheet.Headers["content-type"]));
        await Expect(page.Locator("#sheet-mark")).ToHaveTextAsync(mark + "не проходит");
        await page.ClickAsync("#close");

        IDownload zip = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#downloads .primary"));
        await ZipFile.ExtractToDirectoryAsync(await zip.PathAsync(), Output);
        Assert.True(FolderVerification.Of(At("out/floor")).IsConfirmed);

        await page.SetInputFilesAsync("#file", Workbook([Beam("B1"), Beam("B2", span: "six")]));
        await Expect(page.Locator("#headline")).ToHaveTextAsync("В книге есть ошибки");
        await Expect(page.Locator("#problems code").First).ToContainTextAsync("!B3");
    });

    [BrowserFact]
    public Task In_a_browser_the_keyboard_is_enough_and_a_correction_shows_what_changed() => OnPage("en", async page =>
    {
        const string Markup = "<img src=x> & <b>";
        await page.SetInputFilesAsync("#file", Workbook(Beams(20_000)));
        await Expect(page.Locator("#cancel")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#alert")).ToHaveTextAsync("The check was cancelled.");

        IFileChooser chooser = await page.RunAndWaitForFileChooserAsync(() => page.Keyboard.PressAsync("Enter"));
        await chooser.SetFilesAsync(Workbook([Beam("B1"), Beam(Markup, load: 64)]));
        await Expect(page.Locator("#headline")).ToBeFocusedAsync();
        await page.PressAsync("[data-sort=utilization]", "Enter");
        await Expect(page.Locator("#members .link")).ToHaveTextAsync([Markup, "B1"]);
        foreach (string key in new[] { "Tab", "Tab", "Enter" })
        {
            await page.Keyboard.PressAsync(key);
        }

        await Expect(page.Locator("#sheet-mark")).ToContainTextAsync(Markup);
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.Locator("#members .link").First).ToBeFocusedAsync();

        IJSHandle dropped = await page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'floor.csv')); return data; }",
            File.ReadAllText(Workbook([Beam("B1"), Beam(Markup, load: 12)])));
        await page.DispatchEventAsync("#upload", "drop", new { dataTransfer = dropped });
        await Expect(page.Locator("#changes")).ToContainTextAsync("Verdict: fails → passes");
        await Expect(page.Locator("main img")).ToHaveCountAsync(0);

        await page.PressAsync("[data-language=ru]", "Enter");
        await page.ReloadAsync();
        await Expect(page.Locator("#changes")).ToContainTextAsync("Результат: не проходит → проходит");
    });

    [BrowserFact]
    public Task The_example_is_edited_corrected_designed_and_printed_by_mouse() => OnPage("en", page => Journey(
        page, control => control.ClickAsync()));

    [BrowserFact]
    public Task The_example_is_edited_corrected_designed_and_printed_by_keyboard() => OnPage("en", page => Journey(
        page, async control =>
        {
            await TabTo(control);
            bool isField = await control.EvaluateAsync<bool>("node => node.matches('input')");
            await page.Keyboard.PressAsync(isField ? "End" : "Enter");
        }));

    private static async Task TabTo(ILocator control)
    {
        const int MostStops = 500;
        await Expect(control).ToBeVisibleAsync();
        for (int i = 0; i < MostStops && !await control.EvaluateAsync<bool>("node => node.matches(':focus')"); i++)
        {
            await control.Page.Keyboard.PressAsync("Tab");
        }

        await Expect(control).ToBeFocusedAsync();
    }

    /// <summary>An answer redraws the page, so nothing is touched until the edit is counted and shown.</summary>
    private static async Task Edited(IPage page, int count)
    {
        await Expect(page.Locator("#edited-text")).ToContainTextAsync($"Edits: {count}.");
        await Expect(page.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
    }

    private async Task Journey(IPage page, Func<ILocator, Task> press)
    {
        const string Formula = "=1+1";
        ILocator beam = page.Locator("#members .member").First;
        async Task Type(string header, string value, int count)
        {
            await press(page.Locator("#cells fieldset").First.GetByLabel(header));
            await page.Keyboard.PressAsync("ControlOrMeta+A");
            await page.Keyboard.InsertTextAsync(value);
            await page.Keyboard.PressAsync("Enter");
            await Edited(page, count);
        }

        await press(page.Locator("#example"));
        await Expect(page.Locator("#headline")).ToBeFocusedAsync();
        await Expect(page.Locator("#template")).ToBeVisibleAsync();

        await press(beam.Locator(".link"));
        await Expect(page.Locator("#sheet-mark .badge")).ToHaveTextAsync("passes");
        await Type("Нижняя арматура", "2Ø14", 1);
        await Expect(page.Locator("#sheet-mark .badge")).ToHaveTextAsync("fails");
        await Expect(page.Locator("#sheet-figures")).ToContainTextAsync("2Ø14");
        await Type("Примечание", Formula, 2);
        await Type("Нижняя арматура", "?", 3);
        await press(page.Locator("#close"));
        await Expect(beam.Locator(".link")).ToBeFocusedAsync();
        await Expect(beam.Locator(".badge")).ToHaveTextAsync("awaits design");
        await Expect(page.Locator("#headline")).ToHaveTextAsync("Some beams await design");
        await Expect(page.Locator("#downloads a")).ToHaveCountAsync(0);

        await press(page.Locator("#columns summary"));
        await press(page.GetByLabel("Correct: Кратковременная"));
        await Expect(page.Locator("#correction-column")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("ArrowDown");
        await press(page.Locator("#correction .primary"));
        await Edited(page, 4);
        await Expect(page.GetByLabel("Correct: # Кратковременная")).ToBeFocusedAsync();

        await press(page.Locator("#design"));
        await Expect(page.Locator("#designed tbody b")).ToHaveTextAsync("Б-1");
        await Expect(page.Locator("#headline")).ToBeFocusedAsync();
        await Expect(beam.Locator(".badge")).ToHaveTextAsync("passes");
        await Expect(beam).ToContainTextAsync(Formula);

        IDownload volume = await page.RunAndWaitForDownloadAsync(() => press(page.GetByText("Volume (PDF)")));
        IDownload zip = await page.RunAndWaitForDownloadAsync(() => press(page.Locator("#downloads .primary")));
        await ZipFile.ExtractToDirectoryAsync(await zip.PathAsync(), Output);
        Assert.Equal(File.ReadAllBytes(At("out/floor/volume.pdf")), File.ReadAllBytes(await volume.PathAsync()));
        Assert.Equal(Formula, (string?)Json(At("out/floor"))["beams"]![0]!["note"]);
        Assert.True(FolderVerification.Of(At("out/floor")).IsConfirmed);
    }

    /// <summary>Also requires that the page loads nothing from elsewhere and that its script throws nothing.</summary>
    private async Task OnPage(string language, Func<IPage, Task> use)
    {
        using var jobs = new JobStore(At("temp"));
        using var server = PageServer.Start(0, jobs);
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = BrowserFactAttribute.Browser, Args = Offline });
        IPage page = await browser.NewPageAsync(new() { Locale = language });
        page.SetDefaultTimeout(Patience);
        SetDefaultExpectTimeout(Patience);
        List<string> requests = [], faults = [];
        page.Request += (_, request) => requests.Add(request.Url);
        page.PageError += (_, fault) => faults.Add(fault);

        // Playwright starts to catch file dialogs a moment after the first listener is added: a key press can outrun that.
        page.FileChooser += (_, _) => { };

        await page.GotoAsync(server.Address);
        await use(page);

        Assert.Empty(faults);
        Assert.All(requests.Where(address => address.StartsWith("http", StringComparison.Ordinal)).ToArray(), address => Assert.StartsWith(server.Address, address));
    }
}
