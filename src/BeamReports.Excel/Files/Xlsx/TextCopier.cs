using System.Text;
using System.Xml;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>A part of a text as the file holds it.</summary>
/// <param name="HasFont">Without a font of its own it is set in the cell's.</param>
internal readonly record struct CopiedRun(FontRun Run, bool HasFont = false);

/// <summary>Copies texts through one buffer, so that an endless one takes no memory.</summary>
internal sealed class TextCopier
{
    // Longer than any formula, and than any text within the limit.
    private readonly char[] buffer = new char[9 * Limits.CellText];

    /// <summary>How many texts the shared table has.</summary>
    public int Shared { get; private set; }

    /// <summary>Undoes escapes such as _x000D_.</summary>
    public static string Unescape(string text) =>
        text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;

    /// <summary>With a space for each character that XML cannot hold.</summary>
    public static string Printable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF'))
        {
            return text;
        }

        var printable = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            printable.Append(!rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " ");
        }

        return printable.ToString();
    }

    /// <param name="isShared">ClosedXML undoes escapes in the plain texts of the shared table, and only there.</param>
    public static void Write(List<CopiedRun> runs, XmlWriter target, bool isShared = false)
    {
        if (!runs.Exists(stored => stored.HasFont))
        {
            string whole = string.Concat(runs.Select(stored => stored.Run.Text));
            WriteText(isShared ? whole.Replace("_x", "_x005F_x", StringComparison.Ordinal) : whole, target);
            return;
        }

        foreach ((FontRun run, bool hasFont) in runs)
        {
            target.WriteStartElement("r");
            if (hasFont)
            {
                target.WriteStartElement("rPr");
                WriteSetting("strike", run.IsStruck ? "1" : "0", target);
                WriteSetting("vertAlign", run.IsRaised ? "superscript" : "baseline", target);
                target.WriteEndElement();
            }

            WriteText(run.Text, target);
            target.WriteEndElement();
        }
    }

    public void CopyTable(IEnumerable<XmlReader> elements, XmlWriter target)
    {
        var budget = new Budget();
        target.WriteStartElement("sst", SafeCopy.Main);
        foreach (XmlReader xml in elements.Where(xml => xml.LocalName == "si"))
        {
            budget.SpendCell();
            Shared++;
            target.WriteStartElement("si");
            Write(Runs(xml), target, isShared: true);
            target.WriteEndElement();
        }
    }

    /// <summary>All text inside the current element, cut at the buffer's length.</summary>
    public string Plain(XmlReader xml)
    {
        int length = 0, depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Package.Advance(xml) && xml.Depth > depth)
        {
            // Two free places are needed for a surrogate pair.
            for (int read = 1; xml.HasValue && read > 0 && length < buffer.Length - 2; length += read)
            {
                read = xml.ReadValueChunk(buffer, length, buffer.Length - length);
            }
        }

        return new string(buffer, 0, length);
    }

    /// <summary>The runs of the current string item, without its phonetic hints.</summary>
    public List<CopiedRun> Runs(XmlReader xml)
    {
        List<CopiedRun> runs = [];
        CopiedRun next = default;
        int depth = xml.Depth, length = 0;
        bool isEmpty = xml.IsEmptyElement, isHint = false;
        while (!isEmpty && Package.Advance(xml) && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            if (xml.Depth == depth + 1)
            {
                next = default;
                isHint = xml.LocalName == "rPh";
            }

            switch (xml.LocalName)
            {
                case "rPr":
                    next = next with { HasFont = true };
                    break;
                case "strike":
                    next = next with { Run = next.Run with { IsStruck = Package.IsTrue(Setting(xml) ?? "1") } };
                    break;
                case "vertAlign":
                    next = next with { Run = next.Run with { IsRaised = Setting(xml) == "superscript" } };
                    break;
                case "t" when !isHint && length < buffer.Length && Unescape(Plain(xml)) is { Length: > 0 } text:
                    runs.Add(next with { Run = next.Run with { Text = text } });
                    length += text.Length;
                    break;
            }
        }

        return runs;
    }

    private static string? Setting(XmlReader xml) => xml.GetAttribute("val");

    private static void WriteSetting(string name, string value, XmlWriter target)
    {
        target.WriteStartElement(name);
        target.WriteAttributeString("val", value);
        target.WriteEndElement();
    }

    /// <summary>ClosedXML doubles line breaks on some systems, and a cell is read without them.</summary>
    private static void WriteText(string text, XmlWriter target)
    {
        target.WriteStartElement("t");
        target.WriteAttributeString("xml", "space", null, "preserve");
        target.WriteString(Printable(text).ReplaceLineEndings(" "));
        target.WriteEndElement();
    }
}
