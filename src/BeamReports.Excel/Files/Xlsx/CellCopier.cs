using System.Globalization;
using System.Xml;
using BeamReports.Excel.Files.Calculation;
using ClosedXML.Excel;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>Writes the cells of one sheet, each in a form that ClosedXML opens.</summary>
internal sealed class CellCopier(XmlWriter target, TextCopier text, StyleCopier styles)
{
    private int openRow;

    public TextCopier Text => text;

    public void Start()
    {
        target.WriteStartElement("worksheet", SafeCopy.Main);
        target.WriteStartElement("sheetData");
    }

    /// <summary>What a cell's value is worth as a formula's result.</summary>
    public static SavedResult ResultOf(StoredCell cell)
    {
        if (cell.Runs is { } runs)
        {
            return runs.Count == 0 ? SavedResult.ZeroOrEmpty : SavedResult.Value;
        }

        if (string.IsNullOrWhiteSpace(cell.Value))
        {
            return SavedResult.Absent;
        }

        bool isZero = cell.Type != "s" && NumberIn(cell.Value) == 0;
        return isZero ? SavedResult.ZeroOrEmpty : SavedResult.Value;
    }

    public void Write(int row, int column, StoredCell cell)
    {
        if (row != openRow)
        {
            if (openRow > 0)
            {
                target.WriteEndElement();
            }

            target.WriteStartElement("row");
            target.WriteAttributeString("r", SafeCopy.Digits(row));
            openRow = row;
        }

        target.WriteStartElement("c");
        target.WriteAttributeString("r", Area.AddressOf(row, column));
        int style = cell.Type == "d" ? styles.OfDates : styles.CopyOf(cell.Style);
        target.WriteAttributeString("s", SafeCopy.Digits(style));
        if (cell.Runs is not null)
        {
            WriteInline(cell.Runs);
        }
        else if (!string.IsNullOrWhiteSpace(cell.Value))
        {
            WriteValue(cell.Type, cell.Value.Trim());
        }

        target.WriteEndElement();
    }

    private static double? NumberIn(string value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static double DaysIn(string stamp)
    {
        bool isDate = DateOnly.TryParse(stamp.Split('T', ' ')[0], CultureInfo.InvariantCulture, out DateOnly day);
        return isDate && day.Year >= 1900 ? day.ToDateTime(default).ToOADate() : 0;
    }

    private void WriteValue(string? type, string value)
    {
        switch (type)
        {
            case "s":
                int index = int.Parse(value, CultureInfo.InvariantCulture);
                WriteTyped("s", index >= 0 && index < text.Shared ? SafeCopy.Digits(index) : throw Refusals.Damaged());
                break;
            case "b":
                WriteTyped("b", Package.IsTrue(value) ? "1" : "0");
                break;
            case "e":
                WriteTyped("e", ((XLCellValue)ValueConverter.ErrorNamed(value)).ToString(CultureInfo.InvariantCulture));
                break;
            case "d":
                target.WriteElementString("v", XmlConvert.ToString(DaysIn(value)));
                break;
            default:
                WriteNumber(value);
                break;
        }
    }

    private void WriteNumber(string value)
    {
        if (NumberIn(value) is not { } number)
        {
            WriteInline([new CopiedRun(new FontRun(TextCopier.Unescape(value)))]);
        }
        else if (double.IsFinite(number))
        {
            target.WriteElementString("v", value);
        }
        else
        {
            WriteTyped("e", "#NUM!");
        }
    }

    private void WriteTyped(string type, string value)
    {
        target.WriteAttributeString("t", type);
        target.WriteElementString("v", value);
    }

    private void WriteInline(List<CopiedRun> runs)
    {
        target.WriteAttributeString("t", "inlineStr");
        target.WriteStartElement("is");
        TextCopier.Write(runs, target);
        target.WriteEndElement();
    }
}

/// <summary>A cell's value as the file holds it: as the text of its element, or as runs of text.</summary>
internal record struct StoredCell(string? Type, int? Style, string? Value = null, List<CopiedRun>? Runs = null);
