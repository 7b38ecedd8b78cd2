using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>A link from one part of a package to another.</summary>
/// <param name="Type">The last word of its type, which is the same in transitional and in strict files.</param>
internal sealed record Relationship(string Id, string Type, string Target);

/// <summary>The zip of an xlsx file. Part names match in any letter case and with either slash, as 1C needs.</summary>
internal sealed class Package : IDisposable
{
    private const int DeepestNesting = 64;

    private static readonly XmlReaderSettings Settings =
        new() { CheckCharacters = false, IgnoreComments = true, CloseInput = true };

    private readonly ZipArchive zip;
    private readonly Budget budget;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    public Package(byte[] bytes, Budget budget)
    {
        (zip, this.budget) = (new ZipArchive(new MemoryStream(bytes, writable: false)), budget);
        foreach (ZipArchiveEntry entry in zip.Entries)
        {
            parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }
    }

    public static bool IsTrue(string? attribute) => attribute is "1" or "true";

    /// <summary>An attribute that counts something; null if it is absent or is no such number.</summary>
    public static int? Index(XmlReader xml, string attribute) =>
        int.TryParse(xml.GetAttribute(attribute), CultureInfo.InvariantCulture, out int index) && index >= 0
            ? index
            : null;

    /// <summary>The name of the part that lists another's links.</summary>
    public static string ListOfLinks(string part) => part.Insert(part.LastIndexOf('/') + 1, "_rels/") + ".rels";

    /// <summary>Every part, for copying. Together they must keep within the limit of unpacked size too.</summary>
    public IEnumerable<KeyValuePair<string, ZipArchiveEntry>> Parts()
    {
        var whole = new Budget();
        foreach (ZipArchiveEntry entry in parts.Values)
        {
            whole.SpendUnpacked(entry.Length);
        }

        return parts.Where(part => !part.Key.EndsWith('/'));
    }

    public XElement Load(string part)
    {
        using var xml = XmlReader.Create(parts[part].Open(), Settings);
        return XElement.Load(xml, LoadOptions.PreserveWhitespace);
    }

    public bool Has(string part) => parts.ContainsKey(part);

    /// <summary>Stops at the start of each element. A part ends at its stated length, so the budget holds.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        ZipArchiveEntry entry = parts.GetValueOrDefault(part) ?? throw Refusals.Damaged();
        budget.SpendUnpacked(entry.Length);
        using var xml = XmlReader.Create(entry.Open(), Settings);
        while (Advance(xml))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The elements of a part that a workbook can do without.</summary>
    public IEnumerable<XmlReader> Elements(List<Relationship> links, string type, string usualPart)
    {
        string part = links.Find(link => link.Type == type)?.Target ?? usualPart;
        return Has(part) ? Elements(part) : [];
    }

    public static bool Advance(XmlReader xml) => xml.Depth > DeepestNesting ? throw Refusals.Damaged() : xml.Read();

    /// <param name="part">Empty for the package itself.</param>
    public List<Relationship> Relationships(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string list = ListOfLinks(part);
        List<Relationship> found = [];
        foreach (XmlReader xml in Has(list) ? Elements(list) : [])
        {
            if (xml.GetAttribute("Id") is { } id
                && xml.GetAttribute("Type") is { } type
                && xml.GetAttribute("Target") is { } target)
            {
                budget.SpendCell();
                found.Add(new Relationship(id, type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target)));
            }
        }

        return found;
    }

    public void Dispose() => zip.Dispose();

    private static string Resolve(string folder, string target)
    {
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        List<string> steps = [];
        string path = target.StartsWith('/') ? target : folder + target;
        foreach (string step in path.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }
}
