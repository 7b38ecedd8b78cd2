namespace BeamReports.Excel.Files;

/// <summary>The sheets of a file, before any meaning is given to them.</summary>
/// <param name="Saved">When it was last saved, by its own properties.</param>
internal sealed record InputFile(IReadOnlyList<Grid> Grids, DateOnly? Saved = null)
{
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static byte[] Load(string path)
    {
        try
        {
            // Excel holds an open workbook for writing; only a reader that allows this gets in.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            RefuseIfLarge(stream.Length);
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new RefusedFileException(Text.Of($"There is no file {path}.", $"Файл {path} не найден."));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new RefusedFileException(Text.Of($"The file cannot be read: {failure.Message}", $"Файл не удаётся прочитать: {failure.Message}"));
        }
    }

    /// <summary>Goes by the content: files are often saved under the wrong extension.</summary>
    public static InputFile Open(byte[] bytes, string fileName)
    {
        RefuseIfLarge(bytes.Length);
        try
        {
            return bytes.Length == 0 ? throw new RefusedFileException(new Text("The file is empty.", "Файл пуст."))
                : bytes.AsSpan().StartsWith("PK\u0003\u0004"u8) ? XlsxFile.Read(bytes)
                : bytes.AsSpan().StartsWith(CompoundFileSignature) ? XlsFile.Read(bytes)
                : CsvFile.Read(bytes, Path.GetFileNameWithoutExtension(fileName));
        }
        catch (Exception failure) when (failure is not RefusedFileException)
        {
            // The zip, XML and xls decoders report damage through exceptions of many types.
            throw Refusals.Damaged();
        }
    }

    private static void RefuseIfLarge(long length)
    {
        if (length > Limits.FileMegabytes * Budget.Megabyte)
        {
            throw Refusals.FileTooLarge();
        }
    }
}
