using BeamReports.Batch.Output;
using BeamReports.Core.Model;
using BeamReports.Excel;
using BeamReports.Excel.Files;

namespace BeamReports.Batch;

/// <summary>The input, read once: the same bytes are checked, hashed and stored, even if Excel saves it.</summary>
/// <param name="Name">The name of its copy in the output folder.</param>
internal sealed record Source(string Name, byte[] Bytes)
{
    public string Checksum { get; } = Checksums.Of(Bytes);

    public static Source Open(string path)
    {
        try
        {
            return new Source(FileNames.OfInput(Path.GetFileName(path)), InputFile.Load(path));
        }
        catch (RefusedFileException refusal)
        {
            throw new BatchException(refusal.Problem.Message, refusal);
        }
    }

    public Workbook Read() => WorkbookReader.Read(Bytes, Name);
}
