using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>
/// Copies the values, texts and number formats of a package into a plain one, within the limits of size. Pictures,
/// pivot tables, comments and all else that ClosedXML may fail on, and that hold no input, are left behind.
/// </summary>
internal static class SafeCopy
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Packaging = "http://schemas.openxmlformats.org/package/2006/";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private static readonly XmlWriterSettings Settings = new() { CloseOutput = true, Encoding = new UTF8Encoding() };

    public static List<SheetCopier> Write(Package package, WorkbookOutline outline, Stream target, int mostRows)
    {
        using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        List<(string Name, string Type)> parts = [("sharedStrings", "sharedStrings"), ("styles", "styles")];
        var text = new TextCopier();
        using (XmlWriter xml = Part(zip, "xl/sharedStrings.xml"))
        {
            text.CopyTable(package.Elements(outline.Links, "sharedStrings", "xl/sharedStrings.xml"), xml);
        }

        var styles = new StyleCopier(package.Elements(outline.Links, "styles", "xl/styles.xml"), outline.Budget);
        Add(zip, "xl/styles.xml", styles.StyleSheet());
        List<SheetCopier> sheets = [];
        foreach ((Calculation.FormulaSheet sheet, string part) in outline.Sheets)
        {
            parts.Add(($"sheet{sheet.Position}", "worksheet"));
            using XmlWriter xml = Part(zip, $"xl/{parts[^1].Name}.xml");
            sheets.Add(new SheetCopier(sheet, new CellCopier(xml, text, styles), outline.Budget));
            sheets[^1].Copy(package.Elements(part), mostRows);
            outline.ReadTables(sheet.Grid.Name, part);
        }

        Add(zip, "xl/workbook.xml", SheetList(outline));
        Add(zip, "xl/_rels/workbook.xml.rels", Links(parts));
        Add(zip, "_rels/.rels", Links([("xl/workbook", "officeDocument")]));
        Add(zip, "[Content_Types].xml", ContentTypes([.. parts, ("workbook", "sheet.main")]));
        return sheets;
    }

    public static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static XElement SheetList(WorkbookOutline outline)
    {
        XNamespace main = Main, office = Office;
        IEnumerable<XElement> sheets = outline.Formulas.Sheets.Select(sheet => new XElement(
            main + "sheet",
            new XAttribute("name", outline.Formulas.SafeName(sheet)),
            new XAttribute("sheetId", sheet.Position),
            new XAttribute(office + "id", $"sheet{sheet.Position}")));
        return new XElement(main + "workbook", new XElement(main + "sheets", sheets));
    }

    private static XElement Links(List<(string Name, string Type)> parts)
    {
        XNamespace space = Packaging + "relationships";
        return new XElement(space + "Relationships", parts.Select(part => new XElement(
            space + "Relationship",
            new XAttribute("Id", Path.GetFileName(part.Name)),
            new XAttribute("Type", $"{Office}/{part.Type}"),
            new XAttribute("Target", part.Name + ".xml"))));
    }

    private static XElement ContentTypes(List<(string Name, string Type)> parts)
    {
        XNamespace space = Packaging + "content-types";
        var links = new XElement(
            space + "Default",
            new XAttribute("Extension", "rels"),
            new XAttribute("ContentType", "application/vnd.openxmlformats-package.relationships+xml"));
        return new XElement(space + "Types", links, parts.Select(part => new XElement(
            space + "Override",
            new XAttribute("PartName", $"/xl/{part.Name}.xml"),
            new XAttribute("ContentType", $"{ContentType}{part.Type}+xml"))));
    }

    private static void Add(ZipArchive zip, string name, XElement content)
    {
        using XmlWriter xml = Part(zip, name);
        content.WriteTo(xml);
    }

    private static XmlWriter Part(ZipArchive zip, string name) =>
        XmlWriter.Create(zip.CreateEntry(name, CompressionLevel.Fastest).Open(), Settings);
}
