using System.IO.Compression;

namespace BeamReports.Pdf.Typesetting.Painting;

internal static class Flate
{
    // Higher levels take much longer and save a few per cent.
    private static readonly ZLibCompressionOptions Options = new() { CompressionLevel = 2 };

    public static byte[] Compress(ReadOnlySpan<byte> bytes)
    {
        var packed = new MemoryStream((bytes.Length / 2) + 64);
        using (var zlib = new ZLibStream(packed, Options))
        {
            zlib.Write(bytes.IsEmpty ? "\n"u8 : bytes);
        }

        return packed.ToArray();
    }
}
