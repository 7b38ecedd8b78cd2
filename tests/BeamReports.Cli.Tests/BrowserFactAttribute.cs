namespace BeamReports.Cli.Tests;

/// <summary>A test that needs Chromium, and is skipped where there is none.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    public BrowserFactAttribute() =>
        Skip = Browser is null ? "No browser was found: put chromium on PATH, or set BEAMREPORTS_BROWSER to its executable." : null;

    public static string? Browser { get; } = Environment.GetEnvironmentVariable("BEAMREPORTS_BROWSER") is { } given
        ? File.Exists(given) ? given : null
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
}
