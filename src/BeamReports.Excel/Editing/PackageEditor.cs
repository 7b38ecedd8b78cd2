using System.Xml.Linq;
using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Calculation;
using BeamReports.Excel.Files.Xlsx;
using BeamReports.Excel.Writing;

namespace BeamReports.Excel.Editing;

/// <summary>
/// Changes cells inside an xlsx package, and copies every other part as it is. A library that loads the workbook and
/// saves it again would drop what it does not know, such as charts and shapes.
/// </summary>
internal sealed class PackageEditor(Package package)
{
    private const string ContentTypes = "[Content_Types].xml";

    private readonly WorkbookOutline outline = new(package, new Budget());
    private readonly Dictionary<string, XElement?> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<int, SheetEditor> sheets = [];
    private readonly Dictionary<int, List<XElement>> tables = [];

    public static bool HasMacros(byte[] bytes)
    {
        using var package = new Package(bytes, new Budget());
        return package.Has(ContentTypes) && package.Elements(ContentTypes).Any(
            xml => xml.GetAttribute("ContentType") == "application/vnd.ms-excel.sheet.macroEnabled.main+xml");
    }

    public static byte[] Apply(byte[] bytes, IReadOnlyCollection<CellChange> changes)
    {
        using var package = new Package(bytes, new Budget());
        var editor = new PackageEditor(package);
        editor.ForgetSavedValues(changes);
        string stylesPart = editor.outline.Links.Find(link => link.Type == "styles")?.Target ?? "";
        var styles = new StyleEditor(package.Has(stylesPart) ? editor.Part(stylesPart) : null);
        foreach (CellChange change in changes)
        {
            bool isHeader = editor.RenameInTables(change);
            editor.Sheet(change.Sheet).Set(change, styles, isText: isHeader);
        }

        return editor.Save();
    }

    private XElement Part(string name) => parts.GetValueOrDefault(name) ?? (parts[name] = package.Load(name));

    private SheetEditor Sheet(int index) =>
        sheets.GetValueOrDefault(index) ?? (sheets[index] = new SheetEditor(Part(outline.Sheets[index].Part)));

    /// <returns>Whether the changed cell heads a column of an Excel table.</returns>
    private bool RenameInTables(CellChange change)
    {
        CellRef cell = outline.Sheets[change.Sheet].Sheet.Grid.Address(change.Row, change.Column);
        var found = TablesOf(change.Sheet).Select(table => TableRenaming.Of(table, change, cell));
        if (found.OfType<TableRenaming>().FirstOrDefault() is not { } renaming)
        {
            return false;
        }

        renaming.Apply();
        renaming.Rewrite(Part(outline.MainPart));
        foreach ((int index, (FormulaSheet sheet, string part)) in outline.Sheets.Index())
        {
            TablesOf(index).ForEach(renaming.Rewrite);
            if (sheet.Formulas.Count > 0)
            {
                renaming.Rewrite(Part(part));
            }
        }

        return true;
    }

    private List<XElement> TablesOf(int sheet) => tables.GetValueOrDefault(sheet) ?? (tables[sheet] =
    [
        .. package.Relationships(outline.Sheets[sheet].Part)
            .Where(link => link.Type == "table" && package.Has(link.Target))
            .Select(link => Part(link.Target)),
    ]);

    /// <summary>A formula that reads a changed cell loses its saved value, so that every reader computes it.</summary>
    private void ForgetSavedValues(IReadOnlyCollection<CellChange> changes)
    {
        SafeCopy.Write(package, outline, Stream.Null, int.MaxValue);
        WorkbookFormulas formulas = outline.Formulas;
        if (formulas.Sheets.All(sheet => sheet.Formulas.Count == 0))
        {
            return;
        }

        var changed = changes.Select(change => (formulas.Sheets[change.Sheet], change.Row, change.Column)).ToHashSet();
        FormulaSurvey.OnDeepStack(() =>
        {
            foreach (FormulaSheet sheet in formulas.Sheets)
            {
                // The text of a copied formula is stored in its first cell alone, which is about to lose it.
                foreach (StoredFormula copy in sheet.Formulas.Where(formula =>
                    formula.CopiedFrom is (int row, int column) && changed.Contains((sheet, row, column))))
                {
                    Sheet(sheet.Position - 1).SetFormula(copy.Row, copy.Column, copy.OwnText());
                }
            }

            foreach ((FormulaSheet sheet, StoredFormula formula) in new Dependents(formulas).Of(changed))
            {
                Sheet(sheet.Position - 1).ForgetValues(formula.Cells);
            }
        });
        AskForCalculation();
    }

    /// <summary>Excel calculates a file that names no calculating version, and rebuilds its list of formulas.</summary>
    private void AskForCalculation()
    {
        XElement workbook = Part(outline.MainPart);
        workbook.Element(workbook.Name.Namespace + "calcPr")?.SetAttributeValue("calcId", null);
        if (outline.Links.Find(link => link.Type == "calcChain") is { } chain && package.Has(ContentTypes))
        {
            parts[chain.Target] = null;
            Remove(Part(Package.ListOfLinks(outline.MainPart)), "Id", chain.Id);
            Remove(Part(ContentTypes), "PartName", "/" + chain.Target);
        }

        static void Remove(XElement list, string attribute, string value) =>
            list.Elements().Where(item => (string?)item.Attribute(attribute) == value).Remove();
    }

    private byte[] Save()
    {
        using var saved = new MemoryStream();
        using (var target = new SteadyZip(saved))
        {
            foreach ((string name, System.IO.Compression.ZipArchiveEntry entry) in package.Parts())
            {
                if (!parts.TryGetValue(name, out XElement? edited))
                {
                    target.Copy(entry, name);
                }
                else if (edited is not null)
                {
                    target.Add(name, edited);
                }
            }
        }

        return saved.ToArray();
    }
}
