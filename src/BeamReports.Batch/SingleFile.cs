using BeamReports.Batch.Output;
using BeamReports.Core;

namespace BeamReports.Batch;

/// <summary>Writes a file that stands alone, whole or not at all.</summary>
internal static class SingleFile
{
    /// <summary>Keeps a slip of the keyboard from writing over a file of another kind.</summary>
    public static string WithExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? path : path + extension;

    /// <summary>Refuses a file that is there with other contents, unless <paramref name="mayReplace"/>.</summary>
    public static void Write(string path, byte[] bytes, bool mayReplace)
    {
        if (!mayReplace && HoldsOther(path, bytes))
        {
            throw new OutputException(Text.Of(
                $"“{path}” exists and may hold your data. Choose another name, or add --force.",
                $"Файл «{path}» уже есть, в нём могут быть ваши данные. Выберите другое имя или добавьте --force."));
        }

        Write(path, bytes);
    }

    public static void Write(string path, byte[] bytes)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        string part = Path.Combine(folder, $".{Guid.NewGuid():N}.part");
        if ((FileFaults.FileInTheWay(folder) ?? Obstacle(path)) is { } fault)
        {
            throw new OutputException(fault);
        }

        try
        {
            Directory.CreateDirectory(folder);
            try
            {
                File.WriteAllBytes(part, bytes);
                Patience.Do(() => File.Move(part, path, overwrite: true));
            }
            finally
            {
                File.Delete(part);
            }
        }
        catch (Exception failure) when (FileFaults.Is(failure))
        {
            throw new OutputException(FileFaults.Writing(path, failure), failure);
        }
    }

    private static bool HoldsOther(string path, byte[] bytes)
    {
        try
        {
            return File.Exists(path) && Checksums.OfFile(path) != Checksums.Of(bytes);
        }
        catch (Exception failure) when (FileFaults.Is(failure))
        {
            return true;
        }
    }

    /// <summary>Unix would let a rename replace a read-only file; Windows would only say "access denied".</summary>
    private static Text? Obstacle(string path)
    {
        if (Directory.Exists(path))
        {
            return FileFaults.Writing(path, new Text("it is a folder", "это папка"));
        }

        return new FileInfo(path) is { Exists: true, IsReadOnly: true }
            ? FileFaults.Writing(path, new Text("it is read-only", "файл доступен только для чтения"))
            : null;
    }
}
