using System.Xml;

namespace BeamReports.Excel.Files;

/// <summary>Reads the text of elements through one buffer, so that an endless text takes no memory.</summary>
internal sealed class XmlText
{
    private readonly char[] buffer = new char[8 * Limits.CellText];

    /// <summary>All text inside the current element. Valid until the next call.</summary>
    public ReadOnlySpan<char> Plain(XmlReader xml) => Read(xml, runsOnly: false);

    /// <summary>A string item: its runs joined, without phonetic hints, and with _x000D_ escapes undone.</summary>
    public Cell Rich(XmlReader xml) => Unescaped(Read(xml, runsOnly: true));

    public static Cell Unescaped(ReadOnlySpan<char> text) =>
        Cell.OfText(text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text.ToString()) : text.ToString());

    private ReadOnlySpan<char> Read(XmlReader xml, bool runsOnly)
    {
        int length = 0, depth = xml.Depth;
        bool inRun = false, inHint = false, isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Package.Advance(xml) && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                inRun = opens && xml.LocalName == "t";
                inHint = xml.LocalName == "rPh" ? opens : inHint;
            }
            else if (!runsOnly || (inRun && !inHint))
            {
                // Two free places are needed for a surrogate pair.
                while (length < buffer.Length - 2 && xml.ReadValueChunk(buffer, length, buffer.Length - length) is > 0 and int read)
                {
                    length += read;
                }
            }
        }

        return buffer.AsSpan(0, length);
    }
}
