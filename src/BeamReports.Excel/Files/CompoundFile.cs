using System.Runtime.InteropServices;
using System.Text;

namespace BeamReports.Excel.Files;

/// <summary>The container of an xls file, and of an xlsx with a password: named streams in chains of sectors (MS-CFB).</summary>
internal sealed class CompoundFile
{
    private const int EntrySize = 128, SmallSectorSize = 64, SmallestLargeStream = 4096, IndexSectorsInHeader = 109;

    private readonly byte[] bytes, directory;
    private readonly int sectorSize;
    private readonly int[] next;

    public CompoundFile(byte[] bytes)
    {
        (this.bytes, sectorSize) = (bytes, bytes[30] == 12 ? 4096 : 512);
        List<int> indexSectors = [.. Numbers(bytes.AsSpan(76, 4 * IndexSectorsInHeader))];
        for (int sector = Number(bytes, 68); sector >= 0 && indexSectors.Count < bytes.Length / sectorSize;)
        {
            int[] more = Numbers(Sector(sector));
            indexSectors.AddRange(more[..^1]);
            sector = more[^1];
        }

        next = [.. indexSectors.Where(sector => sector >= 0).Take((bytes.Length / sectorSize / (sectorSize / 4)) + 1).SelectMany(sector => Numbers(Sector(sector)))];
        directory = Large(Number(bytes, 48));
    }

    /// <summary>Null if there is no stream of this name.</summary>
    public byte[]? Stream(string name)
    {
        for (int at = 0; at + EntrySize <= directory.Length; at += EntrySize)
        {
            if (Encoding.Unicode.GetString(directory, at, 2 * (name.Length + 1)).Equals(name + '\0', StringComparison.OrdinalIgnoreCase))
            {
                (int start, int length) = (Number(directory, at + 116), Number(directory, at + 120));
                return (length >= SmallestLargeStream ? Large(start) : Chain(Large(Number(directory, 116)), 0, SmallSectorSize, Numbers(Large(Number(bytes, 60))), start))[..length];
            }
        }

        return null;
    }

    private static int Number(byte[] source, int at) => BitConverter.ToInt32(source, at);

    private static int[] Numbers(ReadOnlySpan<byte> source) => MemoryMarshal.Cast<byte, int>(source).ToArray();

    private static byte[] Chain(byte[] source, int offset, int size, int[] links, int first)
    {
        using var joined = new MemoryStream();
        for (int sector = first; sector >= 0; sector = links[sector])
        {
            int at = checked(offset + (sector * size));
            joined.Write(source, at, joined.Length < source.Length ? Math.Min(size, source.Length - at) : throw Refusals.Damaged());
        }

        return joined.ToArray();
    }

    private byte[] Large(int first) => Chain(bytes, sectorSize, sectorSize, next, first);

    private ReadOnlySpan<byte> Sector(int number) => bytes.AsSpan(checked((number + 1) * sectorSize), sectorSize);
}
