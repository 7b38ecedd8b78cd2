using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace BeamReports.Excel.Writing;

/// <summary>What is known of a sheet once its rows are written.</summary>
internal sealed record WrittenSheet(string Name, int Columns)
{
    public int Rows { get; set; }

    public List<(string Address, string Path)> Links { get; } = [];

    public string LastColumn => SpreadCheetah.SpreadsheetUtility.GetColumnName(Columns);
}

/// <summary>
/// Adds what SpreadCheetah has no means for: the page's setup, repeated headers, a filter over rows that were not
/// counted beforehand, and links that are no formulas.
/// </summary>
internal static class PrintSetup
{
    private const int LongestFooter = 120;
    private const int HeadLength = 400;

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Packaging = "http://schemas.openxmlformats.org/package/2006/relationships";

    private static ReadOnlySpan<byte> SheetEnd => "</worksheet>"u8;

    public static void Copy(Stream packed, Stream stream, List<WrittenSheet> sheets, string footer)
    {
        using var source = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
        using var target = new SteadyZip(stream);
        foreach (ZipArchiveEntry part in source.Entries)
        {
            int index = Enumerable.Range(1, sheets.Count).ToList()
                .FindIndex(number => part.FullName == $"xl/worksheets/sheet{number}.xml");
            if (index >= 0)
            {
                CopySheet(part, target, Ending(sheets[index], footer));
                AddLinks(target, $"xl/worksheets/_rels/{part.Name}.rels", sheets[index]);
            }
            else if (part.FullName == "xl/workbook.xml")
            {
                XElement workbook = SteadyZip.Load(part);
                XElement names = new(Main + "definedNames", sheets.SelectMany(Names));
                workbook.Element(Main + "sheets")!.AddAfterSelf(names);
                target.Add(part.FullName, workbook);
            }
            else
            {
                target.Copy(part);
            }
        }
    }

    /// <summary>The rows are copied as bytes: there may be a million of them.</summary>
    private static void CopySheet(ZipArchiveEntry part, SteadyZip target, IEnumerable<XElement> ending)
    {
        using Stream from = part.Open(), to = target.Open(part.FullName);
        byte[] buffer = new byte[1 << 16];
        from.ReadExactly(buffer, 0, HeadLength);
        int firstChild = buffer.AsSpan(0, HeadLength).IndexOf("<sheetViews"u8);
        to.Write(buffer, 0, firstChild);
        Write(to, Element("sheetPr", [], Element("pageSetUpPr", [("fitToPage", 1)])));
        to.Write(buffer, firstChild, HeadLength - firstChild);
        for (long left = part.Length - HeadLength - SheetEnd.Length; left > 0; left -= buffer.Length)
        {
            int length = (int)Math.Min(left, buffer.Length);
            from.ReadExactly(buffer, 0, length);
            to.Write(buffer, 0, length);
        }

        foreach (XElement element in ending)
        {
            Write(to, element);
        }

        to.Write(SheetEnd);
    }

    private static IEnumerable<XElement> Ending(WrittenSheet sheet, string footer)
    {
        yield return Element("autoFilter", [("ref", $"A1:{sheet.LastColumn}{sheet.Rows}")]);
        if (sheet.Links.Count > 0)
        {
            yield return new XElement(
                Main + "hyperlinks",
                new XAttribute(XNamespace.Xmlns + "r", Office),
                sheet.Links.Select(link => Hyperlink(link.Address)));
        }

        yield return Element(
            "pageMargins",
            [("left", 0.4), ("right", 0.4), ("top", 0.5), ("bottom", 0.6), ("header", 0.3), ("footer", 0.3)]);
        yield return Element("pageSetup", [("paperSize", 9), ("orientation", "landscape"), ("fitToHeight", 0)]);

        // In a footer an ampersand starts a code, and Excel takes at most 255 characters.
        string words = string.Concat(footer.EnumerateRunes().Take(LongestFooter));
        string codes = $"&L{words.Replace("&", "&&", StringComparison.Ordinal)}&R&A · &P";
        yield return Element("headerFooter", [], new XElement(Main + "oddFooter", StreamedWorkbook.Storable(codes)));
    }

    private static XElement Hyperlink(string cell) => Element("hyperlink", [("ref", cell), (Office + "id", cell)]);

    private static void AddLinks(SteadyZip target, string name, WrittenSheet sheet)
    {
        if (sheet.Links.Count == 0)
        {
            return;
        }

        target.Add(name, new XElement(Packaging + "Relationships", sheet.Links.Select(link => new XElement(
            Packaging + "Relationship",
            new XAttribute("Id", link.Address),
            new XAttribute("Type", $"{Office.NamespaceName}/hyperlink"),
            new XAttribute("Target", string.Concat(link.Path.Select(Escape))),
            new XAttribute("TargetMode", "External")))));

        // Excel does not undo the escapes of letters beyond ASCII in the path of a file.
        static string Escape(char sign) => sign is '/' or > '~' ? $"{sign}" : Uri.EscapeDataString($"{sign}");
    }

    private static IEnumerable<XElement> Names(WrittenSheet sheet, int index) =>
    [
        Element(
            "definedName",
            [("name", "_xlnm._FilterDatabase"), ("localSheetId", index), ("hidden", 1)],
            $"'{sheet.Name}'!$A$1:${sheet.LastColumn}${sheet.Rows}"),
        Element("definedName", [("name", "_xlnm.Print_Titles"), ("localSheetId", index)], $"'{sheet.Name}'!$1:$1"),
    ];

    private static XElement Element(string name, (XName Name, object Value)[] attributes, object? content = null) =>
        new(Main + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);

    private static void Write(Stream stream, XElement element) =>
        stream.Write(Encoding.UTF8.GetBytes(element.ToString(SaveOptions.DisableFormatting)));
}
