using System.Xml.Linq;
using BeamReports.Excel.Files;
using BeamReports.Excel.Writing;

namespace BeamReports.Excel.Editing;

/// <summary>Changes the cells of one worksheet part.</summary>
internal sealed class SheetEditor
{
    private readonly XNamespace space;
    private readonly XElement data;
    private readonly SortedList<int, XElement> rows = [];
    private readonly Dictionary<(int Row, int Column), XElement> cells = [];

    /// <summary>Rows and cells may come without addresses, and are given them so that others can be put in.</summary>
    public SheetEditor(XElement worksheet)
    {
        space = worksheet.Name.Namespace;
        data = Children(worksheet, "sheetData").FirstOrDefault() ?? throw Refusals.Damaged();
        worksheet.Element(space + "dimension")?.Remove();
        int row = 0;
        foreach (XElement line in Children(data, "row"))
        {
            row = int.TryParse((string?)line.Attribute("r"), out int stated) ? stated : row + 1;
            line.SetAttributeValue("r", row);
            rows[row] = line;
            (int Row, int Column) place = (row, 0);
            foreach (XElement cell in Children(line, "c"))
            {
                place = (string?)cell.Attribute("r") is { Length: > 0 } at ? Area.Place(at) : (row, place.Column + 1);
                cell.SetAttributeValue("r", Area.AddressOf(place.Row, place.Column));
                cells[place] = cell;
            }
        }
    }

    public void Set(CellChange change, StyleEditor styles, bool isText)
    {
        if (change.Parts is { } range)
        {
            Unmerge(range);
        }

        XElement cell = At(change.Row, change.Column);
        XElement? model = change.Like is { } like ? cells.GetValueOrDefault(like) : cell;
        int style = int.TryParse((string?)model?.Attribute("s"), out int index) ? index : 0;
        cell.RemoveAll();
        cell.SetAttributeValue("r", Area.AddressOf(change.Row, change.Column));
        cell.SetAttributeValue("s", styles.Edited(style, change.KeepsFormat, change.IsMarked));
        if (!isText && GridWorkbook.PlainNumber(change.Value) is { } number)
        {
            cell.Add(new XElement(space + "v", number));
        }
        else if (change.Value.Length > 0)
        {
            string text = Files.Xlsx.TextCopier.Printable(StreamedWorkbook.Storable(change.Value));
            var keepSpaces = new XAttribute(XNamespace.Xml + "space", "preserve");
            cell.SetAttributeValue("t", "inlineStr");
            cell.Add(new XElement(space + "is", new XElement(space + "t", keepSpaces, text)));
        }
    }

    public void SetFormula(int row, int column, string text) =>
        Children(At(row, column), "f").FirstOrDefault()?.ReplaceWith(new XElement(space + "f", text));

    public void ForgetValues(Area area)
    {
        foreach (XElement cell in area.Places().Select(cells.GetValueOrDefault).OfType<XElement>())
        {
            cell.Elements().Where(child => child.Name.LocalName is "v" or "is").Remove();
            cell.SetAttributeValue("t", null);
        }
    }

    /// <summary>By the name alone, as the reader finds them: scripts often get the namespace wrong.</summary>
    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    private static void Insert(XElement parent, XElement? after, XElement child)
    {
        if (after is null)
        {
            parent.AddFirst(child);
        }
        else
        {
            after.AddAfterSelf(child);
        }
    }

    /// <summary>A list of merged ranges may not be empty.</summary>
    private void Unmerge(Area range)
    {
        foreach (XElement list in Children(data.Parent!, "mergeCells").ToList())
        {
            list.Elements().Where(merge => Area.Parse(merge.Attribute("ref")!.Value) == range).Remove();
            list.SetAttributeValue("count", null);
            if (!list.HasElements)
            {
                list.Remove();
            }
        }
    }

    private XElement At(int row, int column)
    {
        if (cells.TryGetValue((row, column), out XElement? cell))
        {
            return cell;
        }

        if (!rows.TryGetValue(row, out XElement? line))
        {
            line = new XElement(space + "row", new XAttribute("r", row));
            rows.Add(row, line);
            int index = rows.IndexOfKey(row);
            Insert(data, index == 0 ? null : rows.GetValueAtIndex(index - 1), line);
        }

        cell = new XElement(space + "c", new XAttribute("r", Area.AddressOf(row, column)));
        XElement? left = Children(line, "c")
            .LastOrDefault(other => Area.Place(other.Attribute("r")!.Value).Column < column);
        Insert(line, left, cell);
        line.SetAttributeValue("spans", null);
        cells[(row, column)] = cell;
        return cell;
    }
}
