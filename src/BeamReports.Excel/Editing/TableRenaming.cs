using System.Text.RegularExpressions;
using System.Xml.Linq;
using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Xlsx;
using BeamReports.Excel.Writing;

namespace BeamReports.Excel.Editing;

/// <summary>
/// A new name for a column of an Excel table. The table keeps its headers a second time, and Excel takes a file in
/// which the two differ for damaged.
/// </summary>
internal sealed partial record TableRenaming(XElement Table, XElement Column, string NewName)
{
    private const string InBrackets = @"(?:[^\[\]']|'.)";

    private readonly string oldName = TextCopier.Unescape((string?)Column.Attribute("name") ?? "");

    [GeneratedRegex(@"[\[\]#'@]")]
    private static partial Regex SpecialSign { get; }

    /// <summary>Null unless the change is to a header of this table.</summary>
    /// <exception cref="RefusedFileException">The header would be empty, or repeat another.</exception>
    public static TableRenaming? Of(XElement table, CellChange change, CellRef cell)
    {
        if ((string?)table.Attribute("ref") is not { Length: > 0 } range
            || (string?)table.Attribute("headerRowCount") == "0")
        {
            return null;
        }

        var area = Area.Parse(range);
        XElement[] columns = [.. table.Descendants(table.Name.Namespace + "tableColumn")];
        if (change.Row != area.Top || columns.ElementAtOrDefault(change.Column - area.Left) is not { } column)
        {
            return null;
        }

        bool isTaken = columns.Any(other => other != column
            && change.Value.Equals((string?)other.Attribute("name"), StringComparison.OrdinalIgnoreCase));
        Text rule = new(
            "Each column of an Excel table needs a header of its own.",
            "У каждого столбца таблицы Excel должен быть свой заголовок.");
        return isTaken || change.Value.Length == 0
            ? throw new RefusedFileException(rule, cell)
            : new TableRenaming(table, column, change.Value);
    }

    public void Apply() => Column.SetAttributeValue("name", TextCopier.Printable(StreamedWorkbook.Storable(NewName)));

    /// <summary>Formulas name the column as Floor[Load] or Floor[[#This Row],[Load]].</summary>
    public void Rewrite(XElement part)
    {
        string table = Regex.Escape((string?)Table.Attribute("displayName") ?? "");
        string pattern = $@"(?<![\w.]){table}\[(?:{InBrackets}|\[{InBrackets}*\])*\]";
        var reference = new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        foreach (XElement formula in part.Descendants().Where(HoldsFormula).ToList())
        {
            formula.Value = reference.Replace(formula.Value, found =>
                found.Value.Replace(Bracketed(oldName), Bracketed(NewName), StringComparison.OrdinalIgnoreCase));
        }
    }

    private static bool HoldsFormula(XElement element) => !element.HasElements
        && element.Name.LocalName is "f" or "definedName" or "calculatedColumnFormula" or "totalsRowFormula"
        && element.Value.Contains('[', StringComparison.Ordinal);

    private static string Bracketed(string name) => $"[{SpecialSign.Replace(name, "'$0")}]";
}
