using BeamReports.Excel.Files.Xls;
using BeamReports.Excel.Files.Xlsx;

namespace BeamReports.Excel.Files.Formats;

/// <summary>Opens a file by its content: files are often saved under the wrong extension.</summary>
internal static class FileFormats
{
    public static bool IsXlsx(byte[] bytes) => bytes.AsSpan().StartsWith("PK\u0003\u0004"u8);

    /// <param name="mostRows">The filled rows of each sheet of an xlsx or CSV file that are read.</param>
    public static InputFile Open(byte[] bytes, string fileName, int mostRows = int.MaxValue)
    {
        InputFile.RefuseIfLarge(bytes.Length);
        if (bytes.Length == 0)
        {
            throw new RefusedFileException(new Text("The file is empty.", "Файл пуст."));
        }

        try
        {
            if (IsXlsx(bytes))
            {
                return XlsxFile.Read(bytes, mostRows);
            }

            return XlsStream.IsXls(bytes)
                ? XlsFile.Read(bytes)
                : CsvFile.Read(bytes, Path.GetFileNameWithoutExtension(fileName), mostRows);
        }
        catch (Exception failure) when (failure is not RefusedFileException)
        {
            // The zip, XML and xls decoders report damage through exceptions of many types.
            throw Refusals.Damaged();
        }
    }
}
