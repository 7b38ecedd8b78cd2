namespace BeamReports.Excel.Files;

/// <summary>The sheets of a file, before any meaning is given to them.</summary>
/// <param name="Saved">When it was last saved, by its own properties.</param>
internal sealed record InputFile(IReadOnlyList<Grid> Grids, DateOnly? Saved = null)
{
    /// <summary>Only the first rows of a very long sheet were read.</summary>
    public bool IsCutShort { get; init; }

    public static byte[] Load(string path)
    {
        try
        {
            // Excel holds an open workbook for writing; only a reader that allows this gets in.
            const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, Sharing);
            RefuseIfLarge(stream.Length);
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception failure)
            when (failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new RefusedFileException(Text.Of($"There is no file {path}.", $"Файл {path} не найден."));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new RefusedFileException(Text.Of(
                $"The file cannot be read: {failure.Message}", $"Файл не удаётся прочитать: {failure.Message}"));
        }
    }

    public static void RefuseIfLarge(long length)
    {
        if (length > Limits.FileMegabytes * Budget.Megabyte)
        {
            throw Refusals.FileTooLarge();
        }
    }
}
