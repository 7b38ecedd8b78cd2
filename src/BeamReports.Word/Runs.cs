using System.Text;
using System.Xml;
using BeamReports.Core.Report;
using DocumentFormat.OpenXml;

namespace BeamReports.Word;

/// <summary>Styled text as Word's runs. Whatever it holds stays text, and never becomes a field or markup.</summary>
internal static class Runs
{
    /// <param name="size">In points; null leaves that of the paragraph's style.</param>
    public static IEnumerable<W.Run> Of(RichText text, double? size = null)
    {
        foreach (TextRun run in text.Runs.Where(run => run.Text.Length > 0))
        {
            var written = new W.Run { RunProperties = Properties(run, size) };
            foreach ((int i, string line) in run.Text.ReplaceLineEndings("\n").Split('\n').Index())
            {
                if (i > 0)
                {
                    written.AppendChild(new W.Break());
                }

                written.AppendChild(new W.Text(Storable(line)) { Space = SpaceProcessingModeValues.Preserve });
            }

            yield return written;
        }
    }

    public static W.Paragraph Paragraph(string style, RichText text, double? size = null) =>
        new(Of(text, size)) { ParagraphProperties = new() { ParagraphStyleId = new() { Val = style } } };

    /// <summary>A figure that only the word processor knows, such as the number of a page.</summary>
    public static IEnumerable<W.Run> Field(string instruction, double? size = null)
    {
        OpenXmlElement[] parts =
        [
            new W.FieldChar { FieldCharType = W.FieldCharValues.Begin },
            new W.FieldCode($" {instruction} ") { Space = SpaceProcessingModeValues.Preserve },
            new W.FieldChar { FieldCharType = W.FieldCharValues.Separate },
            new W.Text("–"),
            new W.FieldChar { FieldCharType = W.FieldCharValues.End },
        ];
        return parts.Select(part => new W.Run(part) { RunProperties = Properties(default, size) });
    }

    /// <summary>The text, with a mark in place of each character that XML cannot hold.</summary>
    public static string Storable(string text)
    {
        if (text.All(XmlConvert.IsXmlChar))
        {
            return text;
        }

        var storable = new StringBuilder();
        foreach (Rune letter in text.EnumerateRunes())
        {
            bool isAllowed = !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value);
            storable.Append((isAllowed ? letter : Rune.ReplacementChar).ToString());
        }

        return storable.ToString();
    }

    private static W.RunProperties? Properties(TextRun run, double? size)
    {
        var properties = new W.RunProperties
        {
            Bold = run.Bold ? new() : null,
            Italic = run.Italic ? new() : null,
            FontSize = size is { } points ? new() { Val = Measures.HalfPoints(points) } : null,
            VerticalTextAlignment = run.Script switch
            {
                Script.Sub => new() { Val = W.VerticalPositionValues.Subscript },
                Script.Super => new() { Val = W.VerticalPositionValues.Superscript },
                _ => null,
            },
        };
        return properties.HasChildren ? properties : null;
    }
}
