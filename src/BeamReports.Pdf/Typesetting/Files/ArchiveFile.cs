using System.Security.Cryptography;
using System.Text;
using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Glyphs;
using BeamReports.Pdf.Typesetting.Pages;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace BeamReports.Pdf.Typesetting.Files;

/// <summary>A PDFsharp document saved as PDF/A-1b, with nothing from the clock, the machine or chance.</summary>
internal sealed class ArchiveFile : IDisposable
{
    private static readonly byte[] Srgb =
        Flate.Compress(Resource.Read(typeof(PdfDocument).Assembly, "PdfSharp.Resources.sRGB2014.icc"));

    private readonly PdfDocument document = new() { Version = 14 };
    private readonly IncrementalHash identity = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly Dictionary<byte[], PdfItem> streams = [];
    private readonly List<PdfPage> pages = [];
    private readonly PdfDictionary resources;
    private int size;

    public ArchiveFile()
    {
        document.Options.Layout = PdfWriterLayout.Compact;
        document.Options.ColorMode = PdfColorMode.Undefined;
        resources = document.AddDictionary();
    }

    /// <param name="layers">Compressed content streams. One that several pages share is stored once.</param>
    public void AddPage(byte[][] layers)
    {
        PdfPage page = document.AddPage();
        page.Elements["/MediaBox"] = new PdfLiteral("[0 0 595.28 841.89]");
        page.Elements["/Resources"] = resources.Reference;
        page.Elements["/Contents"] = new PdfArray(document, [.. layers.Select(StreamOf)]);
        pages.Add(page);
    }

    public void AddNavigation(IReadOnlyList<Part> parts) => new Navigation(document, pages).Add(parts);

    public byte[] Save(string title, PageSetup setup, CharacterUse characters)
    {
        resources.Elements["/Font"] = EmbeddedFonts.Add(document, characters);
        PdfDictionary catalog = document.Internals.Catalog;
        catalog.Elements["/Lang"] = new PdfString(setup.Language == Language.Russian ? "ru" : "en");
        catalog.Elements["/OutputIntents"] = new PdfArray(document, OutputIntent().Reference!);

        var metadata = new Metadata(title, setup);
        identity.AppendData(metadata.Xmp);
        string id = Encoding.Latin1.GetString(identity.GetCurrentHash(), 0, 16);
        document.Internals.FirstDocumentID = id;
        document.Internals.SecondDocumentID = id;

        var tree = new PageTree(document, pages);
        using var output = new OutputStream(size + (600 * pages.Count) + 40_000, beforeFirstByte: () =>
        {
            metadata.Replace(document);
            tree.Graft();
        });
        document.Save(output);
        return output.ToArray();
    }

    public void Dispose()
    {
        identity.Dispose();
        document.Dispose();
    }

    private PdfItem StreamOf(byte[] content)
    {
        if (!streams.TryGetValue(content, out PdfItem? stream))
        {
            identity.AppendData(content);
            size += content.Length;
            streams[content] = stream = document.AddStream(content).Reference!;
        }

        return stream;
    }

    private PdfDictionary OutputIntent()
    {
        PdfDictionary profile = document.AddStream(Srgb);
        profile.Elements.SetInteger("/N", 3);
        return document.AddDictionary(
            ("/Type", new PdfName("/OutputIntent")),
            ("/S", new PdfName("/GTS_PDFA1")),
            ("/OutputConditionIdentifier", new PdfString("sRGB IEC61966-2.1")),
            ("/DestOutputProfile", profile));
    }

    /// <summary>
    /// While saving, PDFsharp puts in its own metadata, with random ids and the name of the operating system, and needs
    /// a flat list of pages. The only moment to change either is after that and before it writes anything.
    /// </summary>
    private sealed class OutputStream(int capacity, Action beforeFirstByte) : MemoryStream(capacity)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length == 0)
            {
                beforeFirstByte();
            }

            base.Write(buffer, offset, count);
        }
    }
}
