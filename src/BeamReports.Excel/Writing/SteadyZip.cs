using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace BeamReports.Excel.Writing;

/// <summary>A zip whose bytes depend on its content alone. The libraries stamp each part with the time.</summary>
internal sealed class SteadyZip(Stream stream) : IDisposable
{
    // The earliest time that a zip can hold stands for "no time".
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(),
        CheckCharacters = false,
        NewLineHandling = NewLineHandling.Entitize,
    };

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);

    public static XElement Load(ZipArchiveEntry part)
    {
        using Stream content = part.Open();
        return XElement.Load(content);
    }

    public Stream Open(string name)
    {
        ZipArchiveEntry entry = zip.CreateEntry(name, CompressionLevel.Optimal);
        entry.LastWriteTime = NoTime;
        return entry.Open();
    }

    public void Add(string name, XElement content)
    {
        using Stream part = Open(name);
        using var xml = XmlWriter.Create(part, Settings);
        content.Save(xml);
    }

    public void Copy(ZipArchiveEntry part, string? name = null)
    {
        using Stream from = part.Open(), to = Open(name ?? part.FullName);
        from.CopyTo(to);
    }

    public void Dispose() => zip.Dispose();
}
