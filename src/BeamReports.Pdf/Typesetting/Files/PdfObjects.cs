using System.Text;
using PdfSharp.Pdf;

namespace BeamReports.Pdf.Typesetting.Files;

/// <summary>Short ways to add indirect objects to a document.</summary>
internal static class PdfObjects
{
    private const int LongestText = 500;

    public static PdfDictionary AddDictionary(
        this PdfDocument document, params ReadOnlySpan<(string Key, PdfItem Value)> entries)
    {
        var dictionary = new PdfDictionary(document);
        document.Internals.AddObject(dictionary);
        foreach ((string key, PdfItem value) in entries)
        {
            dictionary.Elements[key] = value;
        }

        return dictionary;
    }

    public static PdfDictionary AddStream(this PdfDocument document, byte[] compressed)
    {
        PdfDictionary dictionary = document.AddDictionary(("/Filter", new PdfName("/FlateDecode")));
        dictionary.CreateStream(compressed);
        return dictionary;
    }

    /// <summary>A user's text as one line of modest length, which both XML and a PDF string hold unchanged.</summary>
    public static string OneLine(string text)
    {
        static bool IsBlank(Rune rune) =>
            Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) || rune.Value is 0xFFFE or 0xFFFF;

        IEnumerable<Rune> start = text.EnumerateRunes().Take(LongestText);
        return string.Concat(start.Select(rune => IsBlank(rune) ? " " : rune.ToString())).Trim();
    }

    public static PdfLiteral Unicode(string text) =>
        new($"<FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text))}>");
}
