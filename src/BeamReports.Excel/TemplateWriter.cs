using BeamReports.Core;

namespace BeamReports.Excel;

public static class TemplateWriter
{
    public static void Write(Stream stream, Language language) => throw new NotImplementedException();
}
