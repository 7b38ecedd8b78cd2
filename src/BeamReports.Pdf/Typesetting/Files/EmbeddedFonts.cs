using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using BeamReports.Pdf.Typesetting.Glyphs;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;
using PdfSharp.Pdf;

namespace BeamReports.Pdf.Typesetting.Files;

/// <summary>Embeds what a document used of each face, as a font whose character codes are Unicode values.</summary>
internal static class EmbeddedFonts
{
    /// <returns>The fonts by the names that content streams give them.</returns>
    public static PdfDictionary Add(PdfDocument document, CharacterUse use)
    {
        PdfDictionary fonts = document.AddDictionary();
        foreach (Face face in Face.All)
        {
            if (use.In(face) is [_, ..] letters)
            {
                fonts.Elements[FormattableString.Invariant($"/F{face.Index}")] = Font(document, face, letters);
            }
        }

        return fonts;
    }

    private static PdfDictionary Font(PdfDocument document, Face face, List<char> letters)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes([(char)face.Index, .. letters]));
        string tag = string.Concat(hash.Take(6).Select(value => (char)('A' + (value % 26))));
        var name = new PdfName($"/{tag}+{FontFiles.Name(face.Bold, face.Italic)}");
        byte[] glyphMap = new byte[2 * (letters[^1] + 1)];
        var widths = new StringBuilder("[");
        for (int i = 0; i < letters.Count; i++)
        {
            BinaryPrimitives.WriteUInt16BigEndian(glyphMap.AsSpan(2 * letters[i]), (ushort)(i + 1));
            widths.Append(CultureInfo.InvariantCulture, $"{(int)letters[i]}[{1000 * face.Width(letters[i]):F1}]");
        }

        PdfDictionary glyphs = document.AddDictionary(
            ("/Type", new PdfName("/Font")),
            ("/Subtype", new PdfName("/CIDFontType2")),
            ("/BaseFont", name),
            ("/CIDSystemInfo", new PdfLiteral("<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>")),
            ("/FontDescriptor", Descriptor(document, face, name, letters)),
            ("/CIDToGIDMap", document.AddStream(Flate.Compress(glyphMap))),
            ("/W", new PdfLiteral(widths.Append(']').ToString())));
        return document.AddDictionary(
            ("/Type", new PdfName("/Font")),
            ("/Subtype", new PdfName("/Type0")),
            ("/BaseFont", name),
            ("/Encoding", new PdfName("/Identity-H")),
            ("/DescendantFonts", new PdfArray(document, glyphs.Reference!)),
            ("/ToUnicode", document.AddStream(Flate.Compress(ToUnicode(letters)))));
    }

    private static PdfDictionary Descriptor(PdfDocument document, Face face, PdfName name, List<char> letters)
    {
        const int Serif = 2, Symbolic = 4, Italic = 64;
        int Metric(string table, int at) =>
            1000 * TrueTypeFile.Signed(face.File.Table(table), at) / face.File.UnitsPerEm;

        byte[] program = FontSubset.Build(face, letters);
        PdfDictionary file = document.AddStream(Flate.Compress(program));
        file.Elements.SetInteger("/Length1", program.Length);

        byte[] present = new byte[(letters[^1] / 8) + 1];
        foreach (char letter in letters.Prepend('\0'))
        {
            present[letter / 8] |= (byte)(0x80 >> (letter % 8));
        }

        int[] bounds = [Metric("head", 36), Metric("head", 38), Metric("head", 40), Metric("head", 42)];
        return document.AddDictionary(
            ("/Type", new PdfName("/FontDescriptor")),
            ("/FontName", name),
            ("/Flags", new PdfInteger(Serif | Symbolic | (face.Italic ? Italic : 0))),
            ("/FontBBox", new PdfArray(document, [.. bounds.Select(bound => new PdfInteger(bound))])),
            ("/ItalicAngle", new PdfInteger(TrueTypeFile.Signed(face.File.Table("post"), 4))),
            ("/Ascent", new PdfInteger(Metric("hhea", 4))),
            ("/Descent", new PdfInteger(Metric("hhea", 6))),
            ("/CapHeight", new PdfInteger(Metric("OS/2", 88))),
            ("/StemV", new PdfInteger(face.Bold ? 140 : 85)),
            ("/FontFile2", file),
            ("/CIDSet", document.AddStream(Flate.Compress(present))));
    }

    private static byte[] ToUnicode(List<char> letters)
    {
        // A range may not span two high bytes. The font uses far fewer than the 100 that one list may hold.
        int[] rows = [.. letters.Select(letter => letter >> 8).Distinct()];
        static string RangeOf(int row) => FormattableString.Invariant($"<{row:X2}00> <{row:X2}FF> <{row:X2}00>");
        return Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"""
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <FFFF> endcodespacerange
            {rows.Length} beginbfrange
            {string.Join('\n', rows.Select(RangeOf))}
            endbfrange
            endcmap CMapName currentdict /CMap defineresource pop end end
            """));
    }
}
