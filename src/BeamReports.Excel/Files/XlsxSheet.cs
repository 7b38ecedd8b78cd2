using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace BeamReports.Excel.Files;

/// <summary>Reads one worksheet part. The range that it claims to use is not consulted, as some writers misstate it.</summary>
internal sealed partial class XlsxSheet(XlsxFile file, Grid grid, XmlText text)
{
    private const int DaysTo1904 = 1462;

    private int row, column;

    public void Read(IEnumerable<XmlReader> elements)
    {
        foreach (XmlReader xml in elements)
        {
            switch (xml.LocalName)
            {
                case "c" when xml.Depth == 3:
                    ReadCell(xml);
                    break;
                case "row" when xml.Depth == 2:
                    (row, column) = (xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1, 0);
                    if (XlsxFile.IsTrue(xml.GetAttribute("hidden")) || xml.GetAttribute("ht") == "0")
                    {
                        grid.Hide(row);
                    }

                    break;
                case "mergeCell":
                    grid.Merge(Area.Parse(xml.GetAttribute("ref")!));
                    break;
            }
        }
    }

    [GeneratedRegex(@"\[([0-9]+|[^\[\]]*\.(xls[xmb]?|ods))\]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherWorkbook { get; }

    [GeneratedRegex(@"^[ +]*[0-9.]+( *\+ *[0-9.]+)+ *$")]
    private static partial Regex SumOfNumbers { get; }

    private void ReadCell(XmlReader xml)
    {
        (row, column) = xml.GetAttribute("r") is { } address ? Area.Place(address) : (row, column + 1);
        if (xml.IsEmptyElement)
        {
            return;
        }

        string? type = xml.GetAttribute("t"), formula = null;
        int style = xml.GetAttribute("s") is { } index ? int.Parse(index, CultureInfo.InvariantCulture) : 0;
        NumberFormat format = style < file.Formats.Count ? file.Formats[style] : NumberFormat.General;
        Cell? saved = null;
        bool isZero = false;
        while (Package.Advance(xml) && xml.Depth > 3)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "v":
                    ReadOnlySpan<char> value = text.Plain(xml);
                    (saved, isZero) = (Value(value, type, format) ?? saved, value is "0");
                    break;
                case "is":
                    saved = text.Rich(xml);
                    break;
                case "f":
                    formula = text.Plain(xml).ToString();
                    break;
            }
        }

        Cell cell = saved ?? default;
        if (formula is not null)
        {
            if (saved is null || (file.AsksForRecalculation && (isZero || cell.IsEmpty)))
            {
                cell = new Cell(CellKind.Formula, 0, "=" + formula);
                file.Formulas.Add(grid, row, column, format);
            }

            cell = cell with { Source = OtherWorkbook.IsMatch(formula) ? CellSource.OtherWorkbook : SumOfNumbers.IsMatch(formula) ? CellSource.SumOfNumbers : CellSource.Plain };
        }

        grid.Add(row, column, cell);
    }

    private Cell? Value(ReadOnlySpan<char> value, string? type, NumberFormat format) => type switch
    {
        "str" => XmlText.Unescaped(value),
        _ when value.IsWhiteSpace() => null,
        "s" => file.Strings[int.Parse(value, CultureInfo.InvariantCulture)],
        "b" => Cell.OfBoolean(value is "1" or "true"),
        "e" => Cell.OfText(value.ToString()) with { Kind = CellKind.Error },
        "d" => new Cell(CellKind.Date, DateTime.TryParse(value[..Math.Min(10, value.Length)], CultureInfo.InvariantCulture, out DateTime day) && value.Contains('-') ? day.ToOADate() : 0),
        _ when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            format.Apply(format.Kind == CellKind.Date && file.CountsFrom1904 ? number + DaysTo1904 : number),
        _ => XmlText.Unescaped(value),
    };
}
