using OpenMcdf;

namespace BeamReports.Excel.Files.Xls;

/// <summary>Finds the records of an xls file. Excel 2 to 4 wrote them bare, later ones in a container.</summary>
internal static class XlsStream
{
    private const int LargestSector = 4096;

    private static ReadOnlySpan<byte> ContainerSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsXls(byte[] bytes) => bytes.AsSpan().StartsWith(ContainerSignature) || IsBare(bytes);

    /// <summary>Only the top of the container is searched: an embedded workbook lies deeper.</summary>
    public static byte[] Of(byte[] bytes)
    {
        if (IsBare(bytes))
        {
            return [.. bytes];
        }

        // Some writers leave the last sector short.
        using var padded = new MemoryStream([.. bytes, .. new byte[LargestSector]], writable: false);
        using var root = RootStorage.Open(padded);
        EntryInfo[] entries = [.. root.EnumerateEntries().Where(entry => entry.Type == EntryType.Stream)];
        string? name = Named("Workbook") ?? Named("Book");
        if (name is null)
        {
            throw Named("EncryptedPackage") is null ? Refusals.NotAWorkbook() : Refusals.Encrypted();
        }

        using CfbStream stream = root.OpenStream(name);
        byte[] records = stream.Length <= padded.Length ? new byte[stream.Length] : throw Refusals.Damaged();
        stream.ReadExactly(records);
        return records;

        string? Named(string wanted) => entries
            .Select(entry => entry.Name)
            .FirstOrDefault(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The first record, by its id and its length.</summary>
    private static bool IsBare(byte[] bytes) => bytes is [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, _, <= 6, ..];
}
