using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Formats;
using BeamReports.Excel.Reading;

namespace BeamReports.Excel;

/// <summary>Reads an xlsx, xlsm, xls or CSV file of beams. Bad input gives problems, not an exception.</summary>
public static class WorkbookReader
{
    // Enough to find that a sheet has too many beams, without loading all of a far longer one.
    private const int RowsReadFirst = Limits.Members * 6 / 5;

    /// <summary>Reads a file, which may be open in Excel.</summary>
    public static Workbook Read(string path) => Read(() => InputFile.Load(path), Path.GetFileName(path));

    /// <param name="fileName">Names the sheet of a CSV file. The format is told from the bytes.</param>
    public static Workbook Read(byte[] bytes, string fileName) => Read(() => bytes, fileName);

    private static Workbook Read(Func<byte[]> load, string fileName)
    {
        Language language = Spelling.HasCyrillic(fileName) ? Language.Russian : Language.English;
        try
        {
            byte[] bytes = load();
            InputFile start = FileFormats.Open(bytes, fileName, RowsReadFirst);
            Workbook workbook = Assemble(start);
            return start.IsCutShort ? Assemble(FileFormats.Open(bytes, fileName)) : workbook;
        }
        catch (RefusedFileException refusal)
        {
            return new Workbook(language, new ProjectInfo(), [], [refusal.Problem]);
        }

        Workbook Assemble(InputFile file)
        {
            var sheets = new SheetFinder(file.Grids);
            language = sheets.Language ?? language;
            return new WorkbookAssembler(file, sheets, language).Assemble();
        }
    }
}
