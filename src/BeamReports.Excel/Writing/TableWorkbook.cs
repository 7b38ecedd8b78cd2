using System.IO.Compression;
using System.Text;

namespace BeamReports.Excel.Writing;

/// <summary>Streams tables into an xlsx file. It holds no sheet in memory, and the same tables always give the same bytes.</summary>
internal static class TableWorkbook
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Packaging = "http://schemas.openxmlformats.org/package/2006";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    // The earliest time that a zip can hold stands for "no time".
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static string RootRelationships => Relationships(Link("main", "officeDocument", "xl/workbook.xml"));

    /// <param name="footer">Printed at the foot of each page.</param>
    public static void Write(Stream stream, IReadOnlyList<OutputTable> tables, string footer)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        List<(string Name, string Range)> sheets = [];
        foreach (OutputTable table in tables)
        {
            using IEnumerator<OutputCell[]> rows = table.Rows.GetEnumerator();
            for (bool more = rows.MoveNext(), isFirst = true; more || isFirst; isFirst = false)
            {
                using StreamWriter part = Part(zip, $"xl/worksheets/sheet{sheets.Count + 1}.xml");
                string name = isFirst ? table.Name : $"{table.Name} {sheets.Count(sheet => sheet.Name.StartsWith(table.Name, StringComparison.Ordinal)) + 1}";
                sheets.Add((name, new SheetXml(part).Write(table.Columns, rows, ref more, footer)));
            }
        }

        string Each(Func<int, (string Name, string Range), string> line) => string.Concat(sheets.Select((sheet, i) => line(i + 1, sheet)));
        Add(zip, "xl/styles.xml", Styles.Xml);
        Add(zip, "xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Office}"><bookViews><workbookView/></bookViews><sheets>"""
            + Each((n, sheet) => $"""<sheet name="{sheet.Name}" sheetId="{n}" r:id="sheet{n}"/>""") + "</sheets><definedNames>"
            + Each((n, sheet) => $"""<definedName name="_xlnm._FilterDatabase" localSheetId="{n - 1}" hidden="1">'{sheet.Name}'!{sheet.Range}</definedName>""")
            + Each((n, sheet) => $"""<definedName name="_xlnm.Print_Titles" localSheetId="{n - 1}">'{sheet.Name}'!$1:$1</definedName>""")
            + "</definedNames></workbook>");
        Add(zip, "xl/_rels/workbook.xml.rels", Relationships(Each((n, _) => Link($"sheet{n}", "worksheet", $"worksheets/sheet{n}.xml")) + Link("styles", "styles", "styles.xml")));
        Add(zip, "_rels/.rels", RootRelationships);
        Add(zip, "[Content_Types].xml", $"""<Types xmlns="{Packaging}/content-types"><Default Extension="xml" ContentType="application/xml"/>"""
            + """<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"""
            + $"""<Override PartName="/xl/workbook.xml" ContentType="{ContentType}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="{ContentType}.styles+xml"/>"""
            + Each((n, _) => $"""<Override PartName="/xl/worksheets/sheet{n}.xml" ContentType="{ContentType}.worksheet+xml"/>""") + "</Types>");
    }

    public static Stream Entry(ZipArchive zip, string name)
    {
        ZipArchiveEntry entry = zip.CreateEntry(name, CompressionLevel.Optimal);
        entry.LastWriteTime = NoTime;
        return entry.Open();
    }

    public static void Add(ZipArchive zip, string name, string xml)
    {
        using StreamWriter part = Part(zip, name);
        part.Write(xml);
    }

    private static StreamWriter Part(ZipArchive zip, string name)
    {
        var writer = new StreamWriter(Entry(zip, name), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 14);
        writer.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""");
        return writer;
    }

    private static string Relationships(string links) => $"""<Relationships xmlns="{Packaging}/relationships">{links}</Relationships>""";

    private static string Link(string id, string type, string target) => $"""<Relationship Id="{id}" Type="{Office}/{type}" Target="{target}"/>""";
}
