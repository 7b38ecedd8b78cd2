using System.Globalization;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Writing;
using ClosedXML.Excel;

namespace BeamReports.Excel.Template;

/// <summary>One sheet of the template: headers with units, hints, drop-down lists and example rows.</summary>
internal sealed class InputSheet(XLWorkbook workbook, SheetLayout layout, Language language)
{
    private const string TextFormat = "@";
    private const string RareFill = "ECECEC";

    private readonly IXLWorksheet sheet = workbook.AddWorksheet(layout.Name.In(language));

    public static void WriteProject(XLWorkbook workbook, Language language)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(ProjectItem.SheetName.In(language));
        (sheet.Column(1).Width, sheet.Column(2).Width) = (18, 70);
        foreach ((int index, ProjectItem item) in ProjectItem.All.Index())
        {
            Head(sheet.Cell(index + 1, 1), item.Name.In(language)).Alignment.Horizontal = XLAlignmentHorizontalValues.Left;
            sheet.Cell(index + 1, 2).Style.NumberFormat.SetFormat(TextFormat).Border.SetOutsideBorder(XLBorderStyleValues.Hair);
        }
    }

    public static IXLStyle Head(IXLCell cell, string text, string fill = Styles.HeaderFill) => cell.SetValue(text).Style
        .Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml('#' + fill)).Border.SetOutsideBorder(XLBorderStyleValues.Hair)
        .Alignment.SetWrapText().Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center).Alignment.SetVertical(XLAlignmentVerticalValues.Center);

    public void Write()
    {
        Column[] columns = [.. layout.Columns];
        foreach ((int index, Column column) in columns.Index())
        {
            WriteColumn(index + 1, column);
        }

        if (layout.Rare.Length > 0)
        {
            sheet.Outline.SummaryHLocation = XLOutlineSummaryHLocation.Left;
            sheet.Columns(layout.Everyday.Length + 1, columns.Length).Group();
        }

        foreach ((int index, (Field Field, object Value)[] example) in ExampleRows.Of(layout).Index())
        {
            foreach ((Field field, object value) in example)
            {
                sheet.Cell(index + 2, Array.FindIndex(columns, column => column.Field == field) + 1).Value =
                    value is Text text ? text.In(language) : value is string same ? same : Convert.ToDouble(value, CultureInfo.InvariantCulture);
            }
        }

        sheet.Row(1).Height = 48;
        sheet.SheetView.Freeze(1, 1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetPaperSize(XLPaperSize.A4Paper);
    }

    /// <summary>Left as General, Excel would turn the mark 1-2 and the limit 1/25 into dates, and the spans +6+6 into 12.</summary>
    private static bool IsTypedAsText(Field field) => field is Field.Mark or Field.Note or Field.Spans or Field.Limit or Field.Section or Field.Stirrups;

    private static int LeastWidth(Field field) => field switch
    {
        Field.Note => 52,
        Field.Type or Field.Case => 21,
        Field.Mark or Field.Spans or Field.BottomBars or Field.TopBars or Field.Method or Field.Shape or Field.LeftEnd or Field.RightEnd => 13,
        Field.Stirrups or Field.Inertia or Field.ElasticModulus => 11,
        _ => 8,
    };

    private void WriteColumn(int number, Column column)
    {
        Field field = column.Field;
        string name = field.Name().In(language), header = field.DefaultUnit() == Unit.None ? name : $"{name}, {field.DefaultUnit().Symbol.In(language)}";
        sheet.Column(number).Width = Math.Max(LeastWidth(field), (header.Split(' ').Max(word => word.Length) * 6 / 5) + 2);
        if (IsTypedAsText(field))
        {
            sheet.Column(number).Style.NumberFormat.Format = TextFormat;
        }

        sheet.Column(number).Style.Alignment.Horizontal = field is Field.Mark or Field.Note ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Center;
        Head(sheet.Cell(1, number), header, number > layout.Everyday.Length ? RareFill : Styles.HeaderFill);

        // The list only offers: the reader takes more spellings than it holds.
        IXLDataValidation validation = sheet.Range(2, number, Limits.Members + 1, number).CreateDataValidation();
        (validation.InputTitle, validation.InputMessage, validation.ShowErrorMessage) = (name, column.Hint.In(language), false);
        if (field == Field.Section)
        {
            validation.List("=" + HelpSheet.ProfileList);
        }
        else if (Offers(field) is { } offers)
        {
            validation.List($"\"{string.Join(',', offers.Select(offer => offer is Text text ? text.In(language) : offer.ToString()))}\"");
        }
    }

    private IEnumerable<object>? Offers(Field field) => field switch
    {
        Field.LeftEnd or Field.RightEnd => Choices.Ends.Keywords,
        Field.SelfWeight or Field.Pattern => Choices.YesNo.Keywords,
        Field.Method => Choices.Methods.Keywords,
        Field.Case => Choices.Cases.Keywords,
        Field.Type => layout == SheetLayout.Loads ? Choices.LoadTypes.Keywords : Choices.JointTypes.Keywords,
        Field.Shape => Choices.Shapes.Keywords,
        Field.Material => layout == SheetLayout.Beams ? [.. ConcreteClass.All, .. SteelGrade.All] : ConcreteClass.All,
        Field.Rebar => RebarClass.All,
        Field.StirrupRebar => RebarClass.All.Where(rebar => rebar.Rsw is not null),
        _ => null,
    };
}
