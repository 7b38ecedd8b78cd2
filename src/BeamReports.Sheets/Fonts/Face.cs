namespace BeamReports.Sheets.Fonts;

/// <summary>One face with its metrics, in ems. It never changes, so threads share it without a lock.</summary>
internal sealed class Face
{
    public const int Count = 4;

    private static readonly Face[] Faces = [.. Enumerable.Range(0, Count).Select(index => new Face(index))];

    private readonly ushort[] glyphs;
    private readonly ushort[] advances;
    private readonly double emsPerUnit;

    private Face(int index)
    {
        Index = index;
        File = new TrueTypeFile(FontFiles.Bytes(Bold, Italic));
        glyphs = File.ReadCharacterMap();
        emsPerUnit = 1.0 / File.UnitsPerEm;
        advances = new ushort[TrueTypeFile.Word(File.Table("maxp"), 4)];
        for (int glyph = 0; glyph < advances.Length; glyph++)
        {
            advances[glyph] = (ushort)File.Advance(glyph);
        }
    }

    public static IReadOnlyList<Face> All => Faces;

    public int Index { get; }

    public bool Bold => (Index & 2) != 0;

    public bool Italic => (Index & 1) != 0;

    public TrueTypeFile File { get; }

    public static Face Of(bool bold, bool italic) => Faces[(bold ? 2 : 0) + (italic ? 1 : 0)];

    /// <summary>0 if the face lacks the character.</summary>
    public int Glyph(char letter) => glyphs[letter];

    public double Width(char letter) => advances[glyphs[letter]] * emsPerUnit;

    public double Width(ReadOnlySpan<char> text)
    {
        int units = 0;
        foreach (char letter in text)
        {
            units += advances[glyphs[letter]];
        }

        return units * emsPerUnit;
    }

    /// <summary>How far the ink sticks out of the letter's width on each side, as an italic f does.</summary>
    public (double Left, double Right) Overhang(char letter)
    {
        ReadOnlySpan<byte> outline = File.Outline(glyphs[letter]);
        if (outline.IsEmpty)
        {
            return (0, 0);
        }

        double leftmost = TrueTypeFile.Signed(outline, 2) * emsPerUnit;
        double rightmost = TrueTypeFile.Signed(outline, 6) * emsPerUnit;
        return (Math.Max(0, -leftmost), Math.Max(0, rightmost - Width(letter)));
    }
}
