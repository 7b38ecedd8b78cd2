using System.IO.Compression;
using System.Xml.Linq;
using BeamReports.Core;
using BeamReports.Core.Report;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace BeamReports.Word;

/// <summary>The package of one document. Its bytes depend on its content alone: no time and no random name.</summary>
internal static class WordFile
{
    // The earliest time that a zip can hold stands for "no time".
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly KeyValuePair<string, string>[] Prefixes =
    [
        new("m", new M.OfficeMath().NamespaceUri),
        new("r", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"),
    ];

    /// <param name="body">Written element by element, so that a volume is never held whole.</param>
    public static byte[] Write(string title, PageSetup setup, Func<MainDocumentPart, IEnumerable<OpenXmlElement>> body)
    {
        using var bytes = new MemoryStream();
        using (var document = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
        {
            MainDocumentPart main = document.AddMainDocumentPart();
            document.ChangeIdOfPart(main, "Document");
            Describe(document, title, setup);
            using var writer = OpenXmlWriter.Create(main);
            writer.WriteStartElement(new W.Document(), [], Prefixes);
            writer.WriteStartElement(new W.Body());
            foreach (OpenXmlElement element in body(main))
            {
                Cancellation.Checkpoint();
                writer.WriteElement(element);
            }

            writer.WriteEndElement();
            writer.WriteEndElement();
        }

        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (ZipArchiveEntry part in zip.Entries)
            {
                part.LastWriteTime = NoTime;
            }
        }

        return bytes.ToArray();
    }

    private static void Describe(WordprocessingDocument document, string title, PageSetup setup)
    {
        XNamespace core = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";
        XNamespace dublin = "http://purl.org/dc/elements/1.1/";
        var properties = new XElement(
            core + "coreProperties",
            new XAttribute(XNamespace.Xmlns + "cp", core),
            new XAttribute(XNamespace.Xmlns + "dc", dublin),
            new XElement(dublin + "title", Runs.Storable(title)),
            new XElement(dublin + "creator", Runs.Storable(setup.Author)),
            new XElement(core + "lastModifiedBy", $"{Product.Name} {Product.Version}"));
        CoreFilePropertiesPart part = document.AddCoreFilePropertiesPart();
        document.ChangeIdOfPart(part, "Properties");
        using Stream stream = part.GetStream(FileMode.Create);
        properties.Save(stream, SaveOptions.DisableFormatting);
    }
}
