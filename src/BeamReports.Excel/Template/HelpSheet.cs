using BeamReports.Excel.Layout;
using ClosedXML.Excel;

namespace BeamReports.Excel.Template;

/// <summary>The template's last sheet: the rules, every column's hint, and the profiles, too many for a list typed in place.</summary>
internal static class HelpSheet
{
    public const string ProfileList = "Profiles";

    private const int ProfileColumn = 6;

    private static readonly Text Name = new("Help", "Справка");

    private static readonly Text[] Rules =
    [
        new("A beam is one row of Beams. The other sheets are optional and refer to it by its mark. Replace or delete the example rows on every sheet.",
            "Балка — одна строка листа «Балки». Остальные листы необязательны и ссылаются на неё по марке. Строки-примеры замените или удалите на всех листах."),
        new("Fill only what a beam needs. Columns can be moved or deleted; the grey ones are rarely needed and fold away.",
            "Заполняйте только то, что нужно балке. Столбцы можно переставлять и удалять; серые нужны редко, их можно свернуть."),
        new("Loads are characteristic. The program adds the beam's own weight and applies the load factors.",
            "Нагрузки задаются нормативные. Собственный вес балки и коэффициенты надёжности программа учитывает сама."),
        new("x runs from the left end. Loads and settlements are positive down, a moment clockwise.",
            "Координата x отсчитывается от левого конца. Нагрузки и осадки положительны вниз, момент — по часовой стрелке."),
        new("Another unit can be written in a header (Spans, mm) or in a cell (1.2 tf/m). The cell wins.",
            "Другую единицу можно указать в заголовке (Пролёты, мм) или в ячейке (1,2 тс/м). Единица в ячейке главнее."),
        new("Start the header of a column of your own with #, and it is skipped.", "Свой столбец начните со знака # в заголовке, и он будет пропущен."),
        new("The Project sheet fills the title block of the calculation sheets.", "Лист «Проект» заполняет основную надпись расчётов."),
        new("To check the workbook, save it and run: beamreports check beams.xlsx", "Чтобы выполнить проверку, сохраните книгу и запустите: beamreports check балки.xlsx"),
    ];

    public static void Write(XLWorkbook workbook, Language language)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(Name.In(language));
        (sheet.Column(1).Width, sheet.Column(2).Width, sheet.Column(3).Width, sheet.Column(4).Width, sheet.Column(ProfileColumn).Width) = (12, 26, 9, 125, 12);
        sheet.ShowGridLines = false;
        sheet.Cell(1, 1).SetValue(new Text("How to fill in the workbook", "Как заполнять книгу").In(language)).Style.Font.SetBold().Font.SetFontSize(14);
        int row = 2;
        foreach (Text rule in Rules)
        {
            sheet.Cell(row++, 1).Value = rule.In(language);
        }

        row++;
        foreach ((int index, Text header) in new Text[] { new("Sheet", "Лист"), new("Column", "Столбец"), new("Unit", "Ед."), new("What to type", "Что вписать") }.Index())
        {
            InputSheet.Head(sheet.Cell(row, index + 1), header.In(language)).Alignment.Horizontal = XLAlignmentHorizontalValues.Left;
        }

        foreach (SheetLayout layout in SheetLayout.All)
        {
            sheet.Range(row, 1, row, 4).Style.Border.BottomBorder = XLBorderStyleValues.Thin;
            sheet.Cell(row + 1, 1).SetValue(layout.Name.In(language)).Style.Font.Bold = true;
            foreach ((Field field, Text hint) in layout.Columns)
            {
                sheet.Cell(++row, 2).Value = field.Name().In(language);
                sheet.Cell(row, 3).Value = field.DefaultUnit().Symbol.In(language);
                sheet.Cell(row, 4).Value = hint.In(language);
            }
        }

        InputSheet.Head(sheet.Cell(1, ProfileColumn), new Text("Profiles", "Профили").In(language));
        sheet.Cell(2, ProfileColumn).InsertData(RolledProfile.All.Select(profile => profile.Name).Prepend(HollowShape.Box.Keyword().In(language)))
            .AddToNamed(ProfileList, XLScope.Workbook);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetPaperSize(XLPaperSize.A4Paper).FitToPages(1, 0);
    }
}
