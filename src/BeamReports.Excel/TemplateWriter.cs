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

    /// <summary>ClosedXML puts the time into the document's properties and the zip, and random ids into the links to the properties.</summary>
    private static void CopyWithoutProperties(MemoryStream saved, Stream stream)
    {
        using var source = new ZipArchive(saved, ZipArchiveMode.Read, leaveOpen: true);
        using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        using (Stream types = source.GetEntry("[Content_Types].xml")!.Open())
        {
            var list = XElement.Load(types);
            list.Elements().Where(type => type.Attribute("ContentType")!.Value.EndsWith("properties+xml", StringComparison.Ordinal)).Remove();
            TableWorkbook.Add(target, "[Content_Types].xml", list.ToString(System.Xml.Linq.SaveOptions.DisableFormatting));
        }

        TableWorkbook.Add(target, "_rels/.rels", TableWorkbook.RootRelationships);
        foreach (ZipArchiveEntry part in source.Entries.Where(part => part.FullName.StartsWith("xl/", StringComparison.Ordinal)).OrderBy(part => part.FullName, StringComparer.Ordinal))
        {
            using Stream from = part.Open(), to = TableWorkbook.Entry(target, part.FullName);
            from.CopyTo(to);
        }
    }
}
