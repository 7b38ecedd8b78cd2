using System.Xml.Linq;

namespace BeamReports.Excel.Editing;

/// <summary>Adds the styles of edited cells to a workbook's own.</summary>
/// <param name="styleSheet">Null for a workbook without one, whose cells then stay plain.</param>
internal sealed class StyleEditor(XElement? styleSheet)
{
    public const string MarkColour = "FFDDEBF7";

    private readonly Dictionary<(int Style, bool KeepsFormat, bool IsMarked), int> edited = [];

    private XNamespace Space => styleSheet!.Name.Namespace;

    /// <summary>A format of dates or per cents would change what a typed number means, and is dropped.</summary>
    public int? Edited(int style, bool keepsFormat, bool isMarked)
    {
        XElement? styles = styleSheet?.Element(Space + "cellXfs");
        if (edited.TryGetValue((style, keepsFormat, isMarked), out int known))
        {
            return known;
        }

        if (styles?.Elements().ElementAtOrDefault(style) is not { } original)
        {
            return null;
        }

        var copy = new XElement(original);
        if (!keepsFormat)
        {
            copy.SetAttributeValue("numFmtId", 0);
        }

        if (isMarked && styleSheet!.Element(Space + "fills") is { } fills)
        {
            var colour = new XElement(Space + "fgColor", new XAttribute("rgb", MarkColour));
            var pattern = new XElement(Space + "patternFill", new XAttribute("patternType", "solid"), colour);
            copy.SetAttributeValue("fillId", IndexIn(fills, new XElement(Space + "fill", pattern)));
            copy.SetAttributeValue("applyFill", 1);
        }

        edited[(style, keepsFormat, isMarked)] = IndexIn(styles, copy);
        return edited[(style, keepsFormat, isMarked)];
    }

    /// <summary>An item is added only once, however often a workbook is edited.</summary>
    private static int IndexIn(XElement list, XElement item)
    {
        List<XElement> items = [.. list.Elements()];
        int index = items.FindIndex(other => XNode.DeepEquals(other, item));
        if (index >= 0)
        {
            return index;
        }

        list.Add(item);
        list.SetAttributeValue("count", items.Count + 1);
        return items.Count;
    }
}
