using System.Buffers.Binary;
using System.Numerics;
using System.Text;
using BeamReports.Sheets.Fonts;
using static BeamReports.Sheets.Fonts.TrueTypeFile;

namespace BeamReports.Pdf.Typesetting.Glyphs;

/// <summary>Cuts a face down to the letters that a document uses. It keeps their hints.</summary>
internal static class FontSubset
{
    // The flags of a composite glyph's component.
    private const int WordArguments = 0x1, OneScale = 0x8, MoreComponents = 0x20, TwoScales = 0x40, Matrix = 0x80;

    // The control values and the programs that the glyphs' own instructions rely on.
    private static readonly string[] HintingTables = ["cvt ", "fpgm", "prep"];

    /// <summary>A TrueType file whose glyph n + 1 is letter n.</summary>
    public static byte[] Build(Face face, List<char> letters)
    {
        TrueTypeFile file = face.File;
        List<int> glyphs = [0, .. letters.Select(face.Glyph)];
        List<byte> outlines = new(600 * glyphs.Count), locations = [], metrics = [];

        // The list grows as composite glyphs name their components.
        for (int i = 0; i < glyphs.Count; i++)
        {
            AddLong(locations, outlines.Count);
            AddWord(metrics, file.Advance(glyphs[i]));
            AddWord(metrics, file.LeftBearing(glyphs[i]));
            AddOutline(outlines, file.Outline(glyphs[i]), glyphs);
        }

        AddLong(locations, outlines.Count);
        byte[] head = WithWord(file.Table("head"), 50, 1);
        head.AsSpan(8, 4).Clear();
        return Assemble(
        [
            ("head", head),
            ("glyf", [.. outlines]),
            ("hhea", WithWord(file.Table("hhea"), 34, glyphs.Count)),
            ("hmtx", [.. metrics]),
            ("loca", [.. locations]),
            ("maxp", WithWord(file.Table("maxp"), 4, glyphs.Count)),
            .. HintingTables.Select(tag => (tag, file.Table(tag).ToArray())),
        ]);
    }

    private static void AddOutline(List<byte> outlines, ReadOnlySpan<byte> outline, List<int> glyphs)
    {
        if (outline.IsEmpty)
        {
            return;
        }

        int contours = Signed(outline, 0);
        if (contours >= 0)
        {
            outlines.AddRange(outline);
        }
        else
        {
            outlines.AddRange(outline[..10]);
            AddComponents(outlines, outline[10..], glyphs);
        }

        Align(outlines);
    }

    private static void AddComponents(List<byte> outlines, ReadOnlySpan<byte> rest, List<int> glyphs)
    {
        int flags;
        do
        {
            flags = Word(rest, 0);
            int component = Word(rest, 2);
            if (!glyphs.Contains(component))
            {
                glyphs.Add(component);
            }

            int length = ((flags & WordArguments) != 0 ? 8 : 6) + TransformLength(flags);
            AddWord(outlines, flags);
            AddWord(outlines, glyphs.IndexOf(component));
            outlines.AddRange(rest[4..length]);
            rest = rest[length..];
        }
        while ((flags & MoreComponents) != 0);

        // The composite's own instructions, if it has any.
        outlines.AddRange(rest);
    }

    private static int TransformLength(int flags) => (flags & (OneScale | TwoScales | Matrix)) switch
    {
        0 => 0,
        OneScale => 2,
        TwoScales => 4,
        _ => 8,
    };

    /// <param name="tables">With head first.</param>
    private static byte[] Assemble((string Tag, byte[] Bytes)[] tables)
    {
        int start = 12 + (16 * tables.Length), levels = BitOperations.Log2((uint)tables.Length);
        List<byte> file = [], body = new(tables.Sum(table => table.Bytes.Length + 3));
        var entries = new SortedDictionary<string, (int Start, int Length)>(StringComparer.Ordinal);
        foreach ((string tag, byte[] bytes) in tables)
        {
            entries[tag] = (body.Count, bytes.Length);
            body.AddRange(bytes);
            Align(body);
        }

        AddLong(file, 0x10000);
        AddWord(file, tables.Length);
        AddWord(file, 16 << levels);
        AddWord(file, levels);
        AddWord(file, (16 * tables.Length) - (16 << levels));
        byte[] contents = [.. body];
        foreach ((string tag, (int offset, int length)) in entries)
        {
            file.AddRange(Encoding.ASCII.GetBytes(tag));
            AddLong(file, Checksum(contents.AsSpan(offset, (length + 3) & ~3)));
            AddLong(file, start + offset);
            AddLong(file, length);
        }

        byte[] whole = [.. file, .. contents];
        BinaryPrimitives.WriteInt32BigEndian(whole.AsSpan(start + 8), unchecked((int)0xB1B0AFBA) - Checksum(whole));
        return whole;
    }

    private static int Checksum(ReadOnlySpan<byte> bytes)
    {
        int sum = 0;
        for (int at = 0; at < bytes.Length; at += 4)
        {
            sum += BinaryPrimitives.ReadInt32BigEndian(bytes[at..]);
        }

        return sum;
    }

    private static byte[] WithWord(ReadOnlySpan<byte> table, int at, int value)
    {
        byte[] copy = table.ToArray();
        BinaryPrimitives.WriteUInt16BigEndian(copy.AsSpan(at), (ushort)value);
        return copy;
    }

    private static void Align(List<byte> bytes)
    {
        while (bytes.Count % 4 != 0)
        {
            bytes.Add(0);
        }
    }

    private static void AddWord(List<byte> bytes, int value)
    {
        bytes.Add((byte)(value >> 8));
        bytes.Add((byte)value);
    }

    private static void AddLong(List<byte> bytes, int value)
    {
        AddWord(bytes, value >> 16);
        AddWord(bytes, value);
    }
}
