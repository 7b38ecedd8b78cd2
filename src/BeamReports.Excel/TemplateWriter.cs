using System.IO.Compression;
using System.Xml.Linq;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Template;
using BeamReports.Excel.Writing;
using ClosedXML.Excel;

namespace BeamReports.Excel;

/// <summary>Writes the workbook to fill in, from the table of columns that the reader uses.</summary>
public static class TemplateWriter
{
    /// <summary>The bytes depend on the language alone. The stream is left open.</summary>
    public static void Write(Stream stream, Language language)
    {
        using var workbook = new XLWorkbook();
        foreach (SheetLayout layout in SheetLayout.All)
        {
            new InputSheet(workbook, layout, language).Write();
        }

        InputSheet.WriteProject(workbook, language);
        HelpSheet.Write(workbook, language);
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        CopyWithoutProperties(saved, stream);
    }

    /// <summary>ClosedXML puts the time into the properties and the zip, and random ids into links.</summary>
    private static void CopyWithoutProperties(MemoryStream saved, Stream stream)
    {
        using var source = new ZipArchive(saved, ZipArchiveMode.Read, leaveOpen: true);
        using var target = new SteadyZip(stream);
        XElement types = SteadyZip.Load(source.GetEntry("[Content_Types].xml")!);
        types.Elements().Where(type => EndsWith(type, "ContentType", "properties+xml")).Remove();
        target.Add("[Content_Types].xml", types);

        XElement links = SteadyZip.Load(source.GetEntry("_rels/.rels")!);
        links.Elements().Where(link => EndsWith(link, "Type", "properties")).Remove();
        links.Elements().Single().SetAttributeValue("Id", "main");
        target.Add("_rels/.rels", links);
        foreach (ZipArchiveEntry part in source.Entries.OrderBy(part => part.FullName, StringComparer.Ordinal))
        {
            if (part.FullName.StartsWith("xl/", StringComparison.Ordinal))
            {
                target.Copy(part);
            }
        }

        static bool EndsWith(XElement item, string attribute, string end) =>
            item.Attribute(attribute)!.Value.EndsWith(end, StringComparison.Ordinal);
    }
}
