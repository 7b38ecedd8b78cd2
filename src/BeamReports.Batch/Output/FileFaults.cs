using BeamReports.Core;

namespace BeamReports.Batch.Output;

/// <summary>Says in a user's words why a file could not be read or written.</summary>
internal static class FileFaults
{
    // An IOException carries an HRESULT on Windows and the errno elsewhere.
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int HandleDiskFull = unchecked((int)0x80070027);
    private const int DiskFull = unchecked((int)0x80070070);
    private const int NoSpace = 28;
    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    public static bool Is(Exception failure) => failure is IOException or UnauthorizedAccessException;

    public static bool IsLock(Exception failure) =>
        failure.HResult is SharingViolation or LockViolation || failure.HResult == WouldBlock;

    /// <summary>For tidying up, whose failure must hide neither a result nor the first fault.</summary>
    public static void Ignore(Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (Is(failure))
        {
        }
    }

    public static Text Reading(string path, Exception failure) => Text.Of(
        $"“{path}” could not be read: {Cause(failure)}.", $"Не удалось прочитать «{path}»: {Cause(failure)}.");

    public static Text Writing(string path, Exception failure) => Writing(path, Cause(failure));

    public static Text Writing(string path, Text cause) =>
        Text.Of($"“{path}” could not be written: {cause}.", $"Не удалось записать «{path}»: {cause}.");

    /// <summary>The system reports a file that stands where a folder is needed as a missing folder.</summary>
    public static Text? FileInTheWay(string folder)
    {
        string? part = Path.TrimEndingDirectorySeparator(folder);
        while (!string.IsNullOrEmpty(part) && !File.Exists(part))
        {
            part = Path.GetDirectoryName(part);
        }

        return string.IsNullOrEmpty(part) ? null : Writing(folder, Text.Of(
            $"“{part}” is a file, and a folder is needed there. Choose another name",
            $"«{part}» — файл, а здесь нужна папка. Выберите другое имя"));
    }

    private static Text Cause(Exception failure) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException =>
            new("there is no such file or folder", "нет такого файла или папки"),
        UnauthorizedAccessException => new("access is denied", "нет доступа"),
        PathTooLongException => new("the path is too long", "слишком длинный путь"),
        { HResult: DiskFull or HandleDiskFull or NoSpace } => new("the disk is full", "на диске нет места"),
        _ when IsLock(failure) => new(
            "it is open in another program; close it and try again",
            "файл открыт в другой программе; закройте его и повторите"),
        _ => Text.Same(failure.Message.TrimEnd('.')),
    };
}
