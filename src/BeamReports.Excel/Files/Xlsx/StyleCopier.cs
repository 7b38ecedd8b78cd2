using System.Xml;
using System.Xml.Linq;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>Keeps of each style what bears on a cell's meaning: its number format, and being struck out.</summary>
internal sealed class StyleCopier
{
    private const int FirstOwnFormat = 164;
    private const int LongestFormat = 255;

    private readonly Dictionary<(string Format, bool IsStruck), int> kept = new() { [("", false)] = 0 };
    private readonly List<int> copies = [];

    public StyleCopier(IEnumerable<XmlReader> elements, Budget budget)
    {
        Dictionary<int, string> formats = [];
        List<bool> struckFonts = [];
        List<(int Format, int Font)> styles = [];
        string list = "";
        foreach (XmlReader xml in elements)
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            switch (list, xml.LocalName)
            {
                case ("numFmts", "numFmt"):
                    budget.SpendCell();
                    string code = xml.GetAttribute("formatCode") ?? "";
                    formats[Package.Index(xml, "numFmtId") ?? 0] = code[..Math.Min(code.Length, LongestFormat)];
                    break;
                case ("fonts", "font"):
                    struckFonts.Add(false);
                    break;
                case ("fonts", "strike") when struckFonts.Count > 0:
                    struckFonts[^1] = Package.IsTrue(xml.GetAttribute("val") ?? "1");
                    break;
                case ("cellXfs", "xf"):
                    budget.SpendCell();
                    styles.Add((Package.Index(xml, "numFmtId") ?? 0, Package.Index(xml, "fontId") ?? 0));
                    break;
            }
        }

        foreach ((int format, int font) in styles)
        {
            string code = formats.GetValueOrDefault(format) ?? NumberFormat.CodeOf(format);
            copies.Add(Keep(TextCopier.Printable(code), struckFonts.ElementAtOrDefault(font)));
        }

        OfDates = Keep(NumberFormat.CodeOf(14), isStruck: false);
    }

    /// <summary>For a date that is stored as ISO text, whatever its own style.</summary>
    public int OfDates { get; }

    /// <summary>A style that is missing or does not exist is the first one.</summary>
    public int CopyOf(int? style) => copies.ElementAtOrDefault(style ?? 0);

    public XElement StyleSheet()
    {
        XNamespace main = SafeCopy.Main;
        IEnumerable<XElement> formats = kept.Where(style => style.Key.Format.Length > 0).Select(style => new XElement(
            main + "numFmt",
            new XAttribute("numFmtId", FirstOwnFormat + style.Value),
            new XAttribute("formatCode", style.Key.Format)));
        IEnumerable<XElement> styles = kept.OrderBy(style => style.Value).Select(style => new XElement(
            main + "xf",
            new XAttribute("numFmtId", style.Key.Format.Length > 0 ? FirstOwnFormat + style.Value : 0),
            new XAttribute("fontId", style.Key.IsStruck ? 1 : 0)));
        var struck = new XElement(main + "font", new XElement(main + "strike"));
        return new XElement(
            main + "styleSheet",
            new XElement(main + "numFmts", formats),
            new XElement(main + "fonts", new XElement(main + "font"), struck),
            new XElement(main + "fills"),
            new XElement(main + "borders"),
            new XElement(main + "cellXfs", styles));
    }

    private int Keep(string format, bool isStruck)
    {
        (string, bool) key = (format.Equals("General", StringComparison.OrdinalIgnoreCase) ? "" : format, isStruck);
        kept.TryAdd(key, kept.Count);
        return kept[key];
    }
}
