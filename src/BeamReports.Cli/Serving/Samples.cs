using BeamReports.Core;
using BeamReports.Excel;

namespace BeamReports.Cli.Serving;

/// <summary>The workbooks that the program hands out.</summary>
internal static class Samples
{
    public const string ExampleName = "floor.xlsx";

    public static Text TemplateName { get; } = new("beams.xlsx", "балки.xlsx");

    public static Stream Example() => typeof(Samples).Assembly.GetManifestResourceStream(ExampleName)!;

    public static byte[] Template(Language language)
    {
        using var stream = new MemoryStream();
        TemplateWriter.Write(stream, language);
        return stream.ToArray();
    }
}
