using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace BeamReports.Pdf.Tests.Typesetting;

/// <summary>A character as an independent reader finds it, in mm from the top left corner.</summary>
internal sealed record Glyph(string Value, double Left, double Right, double Baseline, double Size);

/// <summary>A page as an independent reader finds it. Its text is in the order in which it was drawn.</summary>
internal sealed record Printed(string Text, IReadOnlyList<Glyph> Glyphs)
{
    private const double Mm = 25.4 / 72;

    /// <summary>What was drawn before the frame, whose first words are the program's name.</summary>
    public Printed Body
    {
        get
        {
            int end = Text.LastIndexOf(Product.Name, StringComparison.Ordinal);
            return new Printed(Text[..end], [.. Glyphs.Take(end)]);
        }
    }

    public static PdfDocument Open(PdfFile file) => PdfDocument.Open(file.Bytes, new ParsingOptions { UseLenientParsing = false });

    public static Printed[] Pages(PdfFile file)
    {
        using PdfDocument document = Open(file);
        return [.. document.GetPages().Select(Read)];
    }

    public static Printed[] Bodies(IEnumerable<Block> blocks, Language language = Language.English) =>
        [.. Pages(PdfWriter.Write(new Sheet("Title", [.. blocks]), Samples.Setup(language))).Select(page => page.Body)];

    public Glyph First(string text) => Glyphs[Text.IndexOf(text, StringComparison.Ordinal)];

    public bool Has(string text) => Text.Contains(text, StringComparison.Ordinal);

    private static Printed Read(Page page)
    {
        Glyph[] glyphs = [.. page.Letters.Select(l => new Glyph(l.Value, l.StartBaseLine.X * Mm, l.EndBaseLine.X * Mm, 297 - (l.StartBaseLine.Y * Mm), l.PointSize))];
        return new Printed(string.Concat(glyphs.Select(glyph => glyph.Value)), glyphs);
    }
}
