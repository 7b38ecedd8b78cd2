using System.Buffers.Binary;
using System.Text;

namespace BeamReports.Sheets.Fonts;

/// <summary>Reads the few tables of our fonts that measuring and embedding need. Values are in font units.</summary>
internal sealed class TrueTypeFile
{
    private readonly Dictionary<string, ReadOnlyMemory<byte>> tables = [];
    private readonly ReadOnlyMemory<byte> metrics;
    private readonly ReadOnlyMemory<byte> locations;
    private readonly ReadOnlyMemory<byte> outlines;
    private readonly int advanceCount;
    private readonly bool longLocations;

    public TrueTypeFile(byte[] bytes)
    {
        for (int i = 0; i < Word(bytes, 4); i++)
        {
            int entry = 12 + (16 * i);
            string tag = Encoding.ASCII.GetString(bytes, entry, 4);
            tables[tag] = bytes.AsMemory(Long(bytes, entry + 8), Long(bytes, entry + 12));
        }

        (metrics, locations, outlines) = (tables["hmtx"], tables["loca"], tables["glyf"]);
        advanceCount = Word(Table("hhea"), 34);
        longLocations = Word(Table("head"), 50) == 1;
        UnitsPerEm = Word(Table("head"), 18);
    }

    public int UnitsPerEm { get; }

    public static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes[at..]);

    public static int Signed(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt16BigEndian(bytes[at..]);

    public ReadOnlySpan<byte> Table(string tag) => tables[tag].Span;

    public int Advance(int glyph) => Word(metrics.Span, 4 * Math.Min(glyph, advanceCount - 1));

    public int LeftBearing(int glyph) =>
        Signed(metrics.Span, glyph < advanceCount ? (4 * glyph) + 2 : 2 * (advanceCount + glyph));

    /// <summary>Empty for a space.</summary>
    public ReadOnlySpan<byte> Outline(int glyph) => outlines.Span[Location(glyph)..Location(glyph + 1)];

    /// <summary>The glyph of every UTF-16 code unit, from the Unicode map of format 4; 0 for none.</summary>
    public ushort[] ReadCharacterMap()
    {
        ReadOnlySpan<byte> map = Table("cmap");
        int record = 4;
        while (Word(map, record) != 3 || Word(map, record + 2) != 1)
        {
            record += 8;
        }

        map = map[Long(map, record + 4)..];
        int stride = Word(map, 6);
        ushort[] glyphs = new ushort[char.MaxValue + 1];
        for (int at = 16 + stride; at < 16 + (2 * stride); at += 2)
        {
            (int first, int last) = (Word(map, at), Word(map, at - stride - 2));
            (int delta, int offset) = (Word(map, at + stride), Word(map, at + (2 * stride)));
            for (int code = first; code <= last && code < char.MaxValue; code++)
            {
                int glyph = offset == 0 ? code : Word(map, at + (2 * stride) + offset + (2 * (code - first)));
                glyphs[code] = (ushort)(glyph == 0 ? 0 : glyph + delta);
            }
        }

        return glyphs;
    }

    private static int Long(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes[at..]);

    private int Location(int glyph) =>
        longLocations ? Long(locations.Span, 4 * glyph) : 2 * Word(locations.Span, 2 * glyph);
}
