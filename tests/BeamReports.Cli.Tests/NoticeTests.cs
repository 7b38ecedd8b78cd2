using System.Text.Json.Nodes;
using BeamReports.Tests;

namespace BeamReports.Cli.Tests;

public sealed class NoticeTests
{
    private static readonly string Dependencies =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "beamreports.deps.json"));

    [Fact]
    public void Every_package_that_ships_is_in_the_notices()
    {
        string[] named =
        [
            .. File.ReadLines(Repository.PathOf("THIRD-PARTY-NOTICES.txt"))
                .Where(line => line.StartsWith("  ", StringComparison.Ordinal))
                .Select(line => line.Split(' ')[2]),
        ];
        string[] packages =
        [
            .. JsonNode.Parse(Dependencies)!["libraries"]!.AsObject()
                .Where(library => (string?)library.Value!["type"] == "package")
                .Select(library => library.Key.Split('/')[0]),
        ];

        // A package's own parts, such as SkiaSharp.NativeAssets.Win32, go under its name.
        bool IsNamed(string package) => named.Any(name => $"{package}.".StartsWith($"{name}.", StringComparison.Ordinal));
        Assert.Contains("PDFsharp", packages);
        Assert.All(packages, package => Assert.True(IsNamed(package), package));
    }

    [Fact]
    public void The_sample_fonts_of_PDFsharp_are_left_out() => Assert.DoesNotContain("WPFonts", Dependencies);
}
