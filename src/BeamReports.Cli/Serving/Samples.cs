using BeamReports.Core;
using BeamReports.Excel;

namespace BeamReports.Cli.Serving;

/// <summary>The workbooks that the program hands out.</summary>
internal static class Samples
{
    public static Text TemplateName { get; } = new("beams.xlsx", "балки.xlsx");

    public static byte[] Template(Language language)
    {
        using var stream = new MemoryStream();
        TemplateWriter.Write(stream, language);
        return stream.ToArray();
    }
}
