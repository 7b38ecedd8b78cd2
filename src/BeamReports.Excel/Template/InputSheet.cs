using System.Globalization;
using BeamReports.Excel.Layout;
using ClosedXML.Excel;

namespace BeamReports.Excel.Template;

/// <summary>One sheet of the template: headers with units, hints, drop-down lists and example rows.</summary>
internal sealed class InputSheet(XLWorkbook workbook, SheetLayout layout, Language language)
{
    private const string TextFormat = "@";
    private const string HeaderFill = "#DDE5F0";
    private const string RareFill = "#ECECEC";

    private readonly IXLWorksheet sheet = workbook.AddWorksheet(layout.Name.In(language));

    public static void WriteProject(XLWorkbook workbook, Language language)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(ProjectItem.SheetName.In(language));
        sheet.Column(1).Width = 44;
        sheet.Column(2).Width = 70;
        int row = 0;
        foreach (ProjectItem item in ProjectItem.All)
        {
            Line(item.Name);
        }

        foreach (ColumnUse use in ProjectValues.All)
        {
            Advise(Line(use.Field.Name()).AsRange(), use, language);
        }

        IXLCell Line(Text name)
        {
            row++;
            Head(sheet.Cell(row, 1), name.In(language)).Alignment.Horizontal = XLAlignmentHorizontalValues.Left;
            IXLCell value = sheet.Cell(row, 2);
            value.Style.NumberFormat.Format = TextFormat;
            value.Style.Border.OutsideBorder = XLBorderStyleValues.Hair;
            return value;
        }
    }

    public static IXLStyle Head(IXLCell cell, string text, string fill = HeaderFill)
    {
        IXLStyle style = cell.SetValue(text).Style;
        style.Font.Bold = true;
        style.Fill.BackgroundColor = XLColor.FromHtml(fill);
        style.Border.OutsideBorder = XLBorderStyleValues.Hair;
        style.Alignment.WrapText = true;
        style.Alignment.Horizontal = XLAlignmentHorizontalValues.Center;
        style.Alignment.Vertical = XLAlignmentVerticalValues.Center;
        return style;
    }

    public static void FitToPage(IXLWorksheet sheet)
    {
        sheet.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.PageSetup.PaperSize = XLPaperSize.A4Paper;
        sheet.PageSetup.FitToPages(pagesWide: 1, pagesTall: 0);
    }

    public void Write()
    {
        List<ColumnUse> columns = [.. layout.Columns];
        foreach ((int index, ColumnUse column) in columns.Index())
        {
            WriteColumn(index + 1, column);
        }

        if (layout.Rare.Length > 0)
        {
            sheet.Outline.SummaryHLocation = XLOutlineSummaryHLocation.Left;
            IXLColumns rare = sheet.Columns(layout.Everyday.Length + 1, columns.Count);
            rare.Group();
            rare.Hide();
        }

        foreach ((int index, Dictionary<Field, object> example) in ExampleRows.Of(layout).Index())
        {
            foreach ((Field field, object value) in example)
            {
                sheet.Cell(index + 2, columns.FindIndex(column => column.Field == field) + 1).Value = CellValue(value);
            }
        }

        sheet.Row(1).Height = 48;
        sheet.SheetView.Freeze(1, 1);
        FitToPage(sheet);
    }

    /// <summary>The hint and the list. The list only offers: the reader takes more spellings than it holds.</summary>
    private static void Advise(IXLRange cells, ColumnUse column, Language language)
    {
        const int LongestTitle = 32;
        string name = column.Field.Name().In(language);
        IXLDataValidation validation = cells.CreateDataValidation();
        validation.InputTitle = name.Length <= LongestTitle ? name : "";
        validation.InputMessage = column.Hint.In(language);
        validation.ShowErrorMessage = false;
        if (column.Form == Forms.Profile)
        {
            validation.List("=" + HelpSheet.ProfileList);
        }
        else if (column.Form.Words.Count > 0)
        {
            string words = string.Join(',', column.Form.Words.Select(word => word.Keyword.In(language)));
            validation.List($"\"{words}\"");
        }
    }

    private XLCellValue CellValue(object value) => value switch
    {
        Text text => text.In(language),
        string same => same,
        _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
    };

    private int WidthOf(ColumnUse column, string header)
    {
        if (column.Field == Field.Note)
        {
            return 44;
        }

        int ofValue = column.Form.Range is null || column.Form.IsTypedAsText ? 11 : 7;
        int ofWords = column.Form.Words.Select(word => word.Keyword.In(language).Length + 2).DefaultIfEmpty().Max();
        int ofHeader = (header.Split(' ').Max(word => word.Length) * 6 / 5) + 2;
        return Math.Max(ofValue, Math.Max(ofWords, ofHeader));
    }

    private void WriteColumn(int number, ColumnUse column)
    {
        Field field = column.Field;
        string name = field.Name().In(language);
        string header = field.DefaultUnit() == Unit.None ? name : $"{name}, {field.DefaultUnit().Symbol.In(language)}";
        IXLColumn cells = sheet.Column(number);
        cells.Width = WidthOf(column, header);
        if (column.Form.IsTypedAsText)
        {
            cells.Style.NumberFormat.Format = TextFormat;
        }

        bool isProse = field.IsAnyOf(Field.Mark, Field.Note);
        cells.Style.Alignment.Horizontal =
            isProse ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Center;
        Head(sheet.Cell(1, number), header, column.Place == Place.Rare ? RareFill : HeaderFill);
        Advise(sheet.Range(2, number, Limits.Members + 1, number), column, language);
    }
}
