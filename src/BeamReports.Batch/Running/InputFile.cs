using BeamReports.Batch.Output;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Validation;
using BeamReports.Excel;

namespace BeamReports.Batch.Running;

/// <summary>The input, read once: what is checked, hashed and stored is the same bytes even if Excel saves meanwhile.</summary>
/// <param name="Name">The name of its copy in the output folder.</param>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const long MaxBytes = Limits.FileMegabytes * 1024L * 1024;

    public string Checksum { get; } = Checksums.Of(Bytes);

    public static InputFile Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new BatchException(Text.Of($"“{path}” is a folder, not a workbook.", $"«{path}» — папка, а не книга Excel."));
        }

        try
        {
            // Excel keeps an open workbook open for writing.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (stream.Length > MaxBytes)
            {
                throw new BatchException(TooLarge(path));
            }

            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return new InputFile(FileNames.OfInput(Path.GetFileName(path)), bytes);
        }
        catch (Exception failure) when (FileFaults.Is(failure) || failure is ArgumentException or NotSupportedException)
        {
            throw new BatchException(FileFaults.Reading(path, failure), failure);
        }
    }

    public static Text TooLarge(string name) =>
        Text.Of($"“{name}” is larger than the limit of {Limits.FileMegabytes} MB.", $"Файл «{name}» больше предела в {Limits.FileMegabytes} МБ.");

    public Workbook Read() => WorkbookReader.Read(Bytes, Name);
}
