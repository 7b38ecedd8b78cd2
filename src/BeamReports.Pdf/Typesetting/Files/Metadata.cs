using System.Globalization;
using System.Security;
using System.Text;
using BeamReports.Core;
using BeamReports.Core.Report;
using PdfSharp.Pdf;

namespace BeamReports.Pdf.Typesetting.Files;

/// <summary>The document's properties. PDF/A wants them twice and alike: as XMP and as a dictionary.</summary>
internal sealed class Metadata
{
    private static readonly string Program = $"{Product.Name} {Product.Version}";

    private readonly string title;
    private readonly string author;
    private readonly string? date;

    public Metadata(string title, PageSetup setup)
    {
        this.title = PdfObjects.OneLine(title);
        author = PdfObjects.OneLine(setup.Author);

        // Readers disagree on the calendar of distant years, and would find the two copies different.
        date = setup.Day is { Year: >= 1900 } day ? day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : null;
        Xmp = Encoding.UTF8.GetBytes(Packet());
    }

    public byte[] Xmp { get; }

    public void Replace(PdfDocument document)
    {
        PdfDictionary.DictionaryElements info = document.Info.Elements;
        info.Clear();
        (string, string)[] entries =
            [("/Title", title), ("/Author", author), ("/Creator", Program), ("/Producer", Program)];
        foreach ((string key, string value) in entries)
        {
            if (value.Length > 0)
            {
                info[key] = PdfObjects.Unicode(value);
            }
        }

        if (date is not null)
        {
            string digits = date.Replace("-", "", StringComparison.Ordinal);
            info["/CreationDate"] = new PdfLiteral($"(D:{digits}120000+00'00')");
        }

        document.Internals.Catalog.Elements.GetDictionary("/Metadata")!.Stream.Value = Xmp;
    }

    private static string Element(string? value, string open, string close) =>
        string.IsNullOrEmpty(value) ? "" : open + SecurityElement.Escape(value) + close;

    // Noon, so that the day is the same in nearly every time zone.
    private string Packet() => $"""
        <?xpacket begin="{'\uFEFF'}" id="W5M0MpCehiHzreSzNTczkc9d"?>
        <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
        <pdfaid:part>1</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance></rdf:Description>
        <rdf:Description rdf:about="" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
        <pdf:Producer>{Program}</pdf:Producer></rdf:Description>
        <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
        <xmp:CreatorTool>{Program}</xmp:CreatorTool>
        {Element(date, "<xmp:CreateDate>", "T12:00:00+00:00</xmp:CreateDate>")}</rdf:Description>
        <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <dc:format>application/pdf</dc:format>
        {Element(title, "<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">", "</rdf:li></rdf:Alt></dc:title>")}
        {Element(author, "<dc:creator><rdf:Seq><rdf:li>", "</rdf:li></rdf:Seq></dc:creator>")}</rdf:Description>
        </rdf:RDF></x:xmpmeta>
        <?xpacket end="r"?>
        """;
}
