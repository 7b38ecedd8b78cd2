using BeamReports.Excel.Layout;
using ClosedXML.Excel;

namespace BeamReports.Excel.Template;

/// <summary>The template's last sheet: the rules, every column's hint, and the list of profiles.</summary>
internal static class HelpSheet
{
    public const string ProfileList = "Profiles";

    private const int ProfileColumn = 6;

    private static readonly int[] Widths = [12, 42, 9, 150, 3, 14];

    private static readonly Text[] Headers =
        [new("Sheet", "Лист"), new("Column", "Столбец"), new("Unit", "Ед."), new("What to type", "Что вписать")];

    private static readonly Text[] Rules =
    [
        new(
            "A beam is one row of Beams. The other sheets are optional and refer to it by its mark. "
            + "Replace or delete the example rows on every sheet.",
            "Балка — одна строка листа «Балки». Остальные листы необязательны и ссылаются на неё по марке. "
            + "Строки-примеры замените или удалите на всех листах."),
        new(
            "Fill only what a beam needs. Rarer columns are folded away after the last one: press + above it. "
            + "Columns can be moved or deleted.",
            "Заполняйте только то, что нужно балке. Редкие столбцы свёрнуты за последним: нажмите + над ним. "
            + "Столбцы можно переставлять и удалять."),
        new(
            "Loads are characteristic, unless Load values says design. "
            + "The program adds the beam's own weight and applies the load factors.",
            "Нагрузки задаются нормативные, если в «Значения нагрузок» не указано иное. "
            + "Собственный вес балки и коэффициенты надёжности программа учитывает сама."),
        new(
            "x runs from the left end. Loads and settlements are positive down, a moment clockwise.",
            "Координата x отсчитывается от левого конца. Нагрузки и осадки положительны вниз, "
            + "момент — по часовой стрелке."),
        new(
            "Another unit can be written in a header (Spans, mm) or in a cell (1.2 tf/m). The cell wins.",
            "Другую единицу можно указать в заголовке (Пролёты, мм) или в ячейке (1,2 тс/м). "
            + "Единица в ячейке главнее."),
        new(
            "Start the header of a column of your own with #, and it is skipped.",
            "Свой столбец начните со знака # в заголовке, и он будет пропущен."),
        new(
            "The Project sheet fills the title block of the calculation sheets, and holds what applies to every beam.",
            "Лист «Проект» заполняет основную надпись расчётов и задаёт общее для всех балок."),
        new(
            "To check the workbook, save it and run: beamreports check beams.xlsx",
            "Чтобы выполнить проверку, сохраните книгу и запустите: beamreports check балки.xlsx"),
    ];

    public static void Write(XLWorkbook workbook, Language language)
    {
        // Its name starts with # so that the reader passes over it.
        IXLWorksheet sheet = workbook.AddWorksheet(new Text("#Help", "#Справка").In(language));
        foreach ((int index, int width) in Widths.Index())
        {
            sheet.Column(index + 1).Width = width;
        }

        sheet.ShowGridLines = false;
        Text title = new("How to fill in the workbook", "Как заполнять книгу");
        sheet.Cell(1, 1).SetValue(title.In(language)).Style.Font.SetBold().Font.SetFontSize(14);
        sheet.Cell(2, 1).InsertData(Rules.Select(rule => rule.In(language)));
        WriteHints(sheet, Rules.Length + 3, language);

        InputSheet.Head(sheet.Cell(1, ProfileColumn), new Text("Profiles", "Профили").In(language));
        string box = HollowShape.Box.Keyword().In(language);
        IEnumerable<string> profiles = RolledProfile.All.Select(profile => profile.Name).Prepend(box);
        sheet.Cell(2, ProfileColumn).InsertData(profiles).AddToNamed(ProfileList, XLScope.Workbook);
        InputSheet.FitToPage(sheet);
    }

    private static void WriteHints(IXLWorksheet sheet, int row, Language language)
    {
        foreach ((int index, Text header) in Headers.Index())
        {
            IXLStyle style = InputSheet.Head(sheet.Cell(row, index + 1), header.In(language));
            style.Alignment.Horizontal = XLAlignmentHorizontalValues.Left;
        }

        var sheets = SheetLayout.All.Select(layout => (layout.Name, layout.Columns)).ToList();
        sheets.Add((ProjectItem.SheetName, ProjectValues.All));
        foreach ((Text name, IEnumerable<ColumnUse> columns) in sheets)
        {
            sheet.Range(row, 1, row, Headers.Length).Style.Border.BottomBorder = XLBorderStyleValues.Thin;
            sheet.Cell(row + 1, 1).SetValue(name.In(language)).Style.Font.Bold = true;
            foreach (ColumnUse column in columns)
            {
                row++;
                sheet.Cell(row, 2).Value = column.Field.Name().In(language);
                sheet.Cell(row, 3).Value = column.Field.DefaultUnit().Symbol.In(language);
                sheet.Cell(row, 4).Value = column.Hint.In(language);
            }
        }
    }
}
