using System.Globalization;
using System.Xml;
using BeamReports.Excel.Files.Calculation;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>What a package says of itself: its sheets and their parts, its names, and how it was calculated.</summary>
internal sealed class WorkbookOutline
{
    private readonly Package package;
    private readonly TextCopier text = new();

    public WorkbookOutline(Package package, Budget budget)
    {
        (this.package, Budget) = (package, budget);
        List<Relationship> roots = package.Relationships("");
        MainPart = roots.Find(link => link.Type == "officeDocument")?.Target ?? "xl/workbook.xml";
        if (!package.Has(MainPart))
        {
            throw package.Has("content.xml") ? Refusals.OtherFormat("ods") : Refusals.NotAWorkbook();
        }

        if (MainPart.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
        {
            throw Refusals.OtherFormat("xlsb");
        }

        Links = package.Relationships(MainPart);
        ReadMainPart();
        if (Sheets.Count == 0)
        {
            throw Refusals.NotAWorkbook();
        }

        ReadSavedDate(package.Elements(roots, "core-properties", "docProps/core.xml"));
    }

    public Budget Budget { get; }

    public string MainPart { get; }

    /// <summary>Those of the main part.</summary>
    public List<Relationship> Links { get; }

    public List<(FormulaSheet Sheet, string Part)> Sheets { get; } = [];

    public WorkbookFormulas Formulas { get; } = new();

    public bool CountsFrom1904 { get; private set; }

    public DateOnly? Saved { get; private set; }

    /// <summary>Notes the tables of a sheet, which formulas may address by name.</summary>
    public void ReadTables(string sheet, string part)
    {
        foreach (Relationship link in package.Relationships(part).Where(link => link.Type == "table"))
        {
            List<string> columns = [];
            foreach (XmlReader xml in package.Has(link.Target) ? package.Elements(link.Target) : [])
            {
                if (xml.LocalName == "table" && xml.GetAttribute("ref") is { Length: > 0 } range)
                {
                    var whole = Area.Parse(range);
                    int top = whole.Top + (Package.Index(xml, "headerRowCount") ?? 1);
                    int bottom = whole.Bottom - (Package.Index(xml, "totalsRowCount") ?? 0);
                    Area data = whole with { Top = top, Bottom = bottom };
                    Formulas.Names.Tables.Add(new(xml.GetAttribute("displayName") ?? "", sheet, data, columns));
                }
                else if (xml.LocalName == "tableColumn")
                {
                    Budget.SpendCell();
                    columns.Add(TextCopier.Unescape(xml.GetAttribute("name") ?? ""));
                }
            }
        }
    }

    private void ReadMainPart()
    {
        Dictionary<string, Relationship> links = Links.DistinctBy(link => link.Id).ToDictionary(link => link.Id);
        List<string> names = [];
        foreach (XmlReader xml in package.Elements(MainPart))
        {
            switch (xml.LocalName)
            {
                case "fileVersion":
                    Formulas.WasCalculated = true;
                    break;
                case "workbookPr":
                    CountsFrom1904 |= Package.IsTrue(xml.GetAttribute("date1904"));
                    break;
                case "calcPr":
                    Formulas.IsStale = Package.IsTrue(xml.GetAttribute("fullCalcOnLoad"))
                        || xml.GetAttribute("calcMode") == "manual"
                        || xml.GetAttribute("calcCompleted") is "0" or "false";
                    break;
                case "sheet":
                    names.Add(ReadSheet(xml, links));
                    break;
                case "definedName" when xml.GetAttribute("name") is { } name:
                    Budget.SpendCell();
                    string? scope = Package.Index(xml, "localSheetId") is { } index
                        ? names.ElementAtOrDefault(index) ?? "?"
                        : null;
                    Formulas.Names.Define(scope, name, text.Plain(xml));
                    break;
            }
        }
    }

    private string ReadSheet(XmlReader xml, Dictionary<string, Relationship> links)
    {
        Budget.SpendSheet();
        string name = Cell.OfText(TextCopier.Unescape(xml.GetAttribute("name") ?? "")).Shown;

        // The cells are counted as they are copied, so the grid has a budget of its own.
        var grid = new Grid(name, new Budget()) { IsHidden = xml.GetAttribute("state") is "hidden" or "veryHidden" };
        while (xml.MoveToNextAttribute())
        {
            if (xml is { LocalName: "id", Value.Length: > 0 })
            {
                Sheets.Add((Formulas.AddSheet(grid), links[xml.Value].Target));
            }
        }

        return name;
    }

    private void ReadSavedDate(IEnumerable<XmlReader> elements)
    {
        foreach (XmlReader xml in elements)
        {
            if (xml.LocalName == "modified" || (xml.LocalName == "created" && Saved is null))
            {
                // The day is taken as written, so that it does not depend on the machine's time zone.
                string day = text.Plain(xml).Trim().Split('T', ' ')[0];
                CultureInfo culture = CultureInfo.InvariantCulture;
                if (DateOnly.TryParseExact(day, "yyyy-MM-dd", culture, DateTimeStyles.None, out DateOnly date))
                {
                    Saved = date;
                }
            }
        }
    }
}
