using BeamReports.Core.Model;

namespace BeamReports.Excel;

public static class WorkbookReader
{
    public static Workbook Read(string path) => throw new NotImplementedException();

    public static Workbook Read(byte[] bytes, string fileName) => throw new NotImplementedException();
}
