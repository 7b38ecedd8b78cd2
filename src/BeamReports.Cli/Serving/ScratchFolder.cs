using BeamReports.Batch;
using BeamReports.Batch.Output;

namespace BeamReports.Cli.Serving;

/// <summary>A private temporary folder. It is locked while in use, which tells it from a killed server's.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private const string Prefix = "beamreports-serve-";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private readonly FileStream claim;

    public ScratchFolder(string parent)
    {
        Path = System.IO.Path.Combine(parent, Prefix + Guid.NewGuid().ToString("N"));
        try
        {
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(Path)
                : Directory.CreateDirectory(Path, OwnerOnly);
            claim = Claim(Path, FileMode.CreateNew);
        }
        catch (Exception failure) when (FileFaults.Is(failure))
        {
            throw new OutputException(FileFaults.Writing(Path, failure), failure);
        }

        FileFaults.Ignore(() => Array.ForEach(Directory.GetDirectories(parent, Prefix + "*"), DeleteIfAbandoned));
    }

    public string Path { get; }

    public void Dispose()
    {
        claim.Dispose();
        DeleteIfAbandoned(Path);
    }

    private static FileStream Claim(string folder, FileMode mode) =>
        new(System.IO.Path.Combine(folder, "lock"), mode, FileAccess.ReadWrite, FileShare.None);

    private static void DeleteIfAbandoned(string folder) => FileFaults.Ignore(() =>
    {
        Claim(folder, FileMode.Open).Dispose();
        Directory.Delete(folder, recursive: true);
    });
}
