using System.Globalization;
using System.Xml;

namespace BeamReports.Excel.Files;

/// <summary>
/// Streams an xlsx or xlsm package, transitional or strict. It is read directly because a formula with no saved value must be
/// told from an empty cell, and a file beyond the limits refused before it is loaded.
/// </summary>
internal sealed class XlsxFile(Package package, Budget budget)
{
    private readonly XmlText text = new();

    public List<Cell> Strings { get; } = [];

    /// <summary>By the index of a cell's style.</summary>
    public List<NumberFormat> Formats { get; } = [];

    public UnsavedFormulas Formulas { get; } = new();

    public bool CountsFrom1904 { get; private set; }

    /// <summary>Libraries that cannot compute formulas set this, and save a zero in place of each value.</summary>
    public bool AsksForRecalculation { get; private set; }

    public static InputFile Read(byte[] bytes)
    {
        var budget = new Budget();
        using var package = new Package(bytes, budget);
        return new XlsxFile(package, budget).Read();
    }

    public static bool IsTrue(string? attribute) => attribute is "1" or "true";

    private InputFile Read()
    {
        List<Relationship> roots = package.Relationships("");
        string main = roots.Find(link => link.Type == "officeDocument")?.Target ?? "xl/workbook.xml";
        if (main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) || !package.Has(main))
        {
            throw package.Has(main) ? Refusals.OtherFormat("xlsb") : package.Has("content.xml") ? Refusals.OtherFormat("ods") : Refusals.NotAWorkbook();
        }

        List<Relationship> links = package.Relationships(main);
        List<(Grid Grid, string Part)> sheets = ReadSheetList(main, links.DistinctBy(link => link.Id).ToDictionary(link => link.Id));
        ReadStrings(Optional(links, "sharedStrings", "xl/sharedStrings.xml"));
        ReadFormats(Optional(links, "styles", "xl/styles.xml"));
        foreach ((Grid grid, string part) in sheets)
        {
            new XlsxSheet(this, grid, text).Read(package.Elements(part));
        }

        Grid[] grids = [.. sheets.Select(sheet => sheet.Grid)];
        Formulas.Compute(grids);
        return grids.Length == 0 ? throw Refusals.NotAWorkbook() : new InputFile(grids, ReadSavedDate(Optional(roots, "core-properties", "docProps/core.xml")));
    }

    private IEnumerable<XmlReader> Optional(List<Relationship> links, string type, string usualPart) =>
        (links.Find(link => link.Type == type)?.Target ?? usualPart) is var part && package.Has(part) ? package.Elements(part) : [];

    private List<(Grid, string)> ReadSheetList(string main, Dictionary<string, Relationship> links)
    {
        List<(Grid, string)> sheets = [];
        foreach (XmlReader xml in package.Elements(main))
        {
            CountsFrom1904 |= xml.LocalName == "workbookPr" && IsTrue(xml.GetAttribute("date1904"));
            AsksForRecalculation |= xml.LocalName == "calcPr" && IsTrue(xml.GetAttribute("fullCalcOnLoad"));
            if (xml.LocalName == "sheet")
            {
                budget.SpendSheet();
                var grid = new Grid(XmlText.Unescaped(xml.GetAttribute("name")).Shown, budget) { IsHidden = xml.GetAttribute("state") is "hidden" or "veryHidden" };
                while (xml.MoveToNextAttribute())
                {
                    if (xml is { LocalName: "id", Value.Length: > 0 })
                    {
                        sheets.Add((grid, links[xml.Value].Target));
                    }
                }
            }
        }

        return sheets;
    }

    private void ReadStrings(IEnumerable<XmlReader> elements)
    {
        var own = new Budget();
        foreach (XmlReader xml in elements.Where(xml => xml.LocalName == "si"))
        {
            own.SpendCell();
            Strings.Add(text.Rich(xml));
        }
    }

    private void ReadFormats(IEnumerable<XmlReader> elements)
    {
        Dictionary<int, NumberFormat> byId = [];
        string list = "";
        foreach (XmlReader xml in elements)
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            if ((list, xml.LocalName) is ("numFmts", "numFmt") or ("cellXfs", "xf"))
            {
                budget.SpendCell();
                int id = int.Parse(xml.GetAttribute("numFmtId") ?? "0", CultureInfo.InvariantCulture);
                if (list == "numFmts")
                {
                    byId[id] = NumberFormat.Parse(xml.GetAttribute("formatCode") ?? "");
                }
                else
                {
                    Formats.Add(byId.GetValueOrDefault(id) ?? NumberFormat.BuiltIn(id));
                }
            }
        }
    }

    private DateOnly? ReadSavedDate(IEnumerable<XmlReader> elements)
    {
        DateOnly? saved = null;
        foreach (XmlReader xml in elements.Where(xml => xml.LocalName == "modified" || (xml.LocalName == "created" && saved is null)))
        {
            // The day is taken as written, so that it does not depend on the machine's time zone.
            ReadOnlySpan<char> stamp = text.Plain(xml).Trim();
            saved = stamp.Length >= 10 && DateOnly.TryParseExact(stamp[..10], "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day) ? day : saved;
        }

        return saved;
    }
}
