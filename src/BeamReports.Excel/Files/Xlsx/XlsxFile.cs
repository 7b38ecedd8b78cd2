using BeamReports.Excel.Files.Calculation;
using ClosedXML.Excel;

namespace BeamReports.Excel.Files.Xlsx;

/// <summary>Reads an xlsx or xlsm file with ClosedXML, from a copy that is known to be safe for it to open.</summary>
internal static class XlsxFile
{
    private const int DaysTo1904 = 1462;

    /// <param name="mostRows">The filled rows of each sheet that are read.</param>
    public static InputFile Read(byte[] bytes, int mostRows)
    {
        using var copy = new MemoryStream();
        var budget = new Budget();
        using var package = new Package(bytes, budget);
        var outline = new WorkbookOutline(package, budget);
        List<SheetCopier> sheets = SafeCopy.Write(package, outline, copy, mostRows);
        using var book = new XLWorkbook(copy);
        if (outline.Formulas.HasDoubtful)
        {
            outline.Formulas.Compute(book);
        }

        var values = new ValueConverter();
        foreach (SheetCopier sheet in sheets)
        {
            IXLWorksheet loaded = book.Worksheet(sheet.Sheet.Position);
            foreach ((int row, int column) in sheet.Filled)
            {
                Cell cell = Read(loaded.Cell(row, column), values);
                if (cell.Kind == CellKind.Date && outline.CountsFrom1904)
                {
                    cell = cell with { Number = cell.Number + DaysTo1904 };
                }

                outline.Formulas.Put(sheet.Sheet, row, column, cell);
            }
        }

        return new InputFile([.. sheets.Select(sheet => sheet.Sheet.Grid)], outline.Saved)
        {
            IsCutShort = sheets.Exists(sheet => sheet.IsCutShort),
        };
    }

    private static Cell Read(IXLCell cell, ValueConverter values)
    {
        if (cell.HasRichText)
        {
            return FontRun.Join([.. cell.GetRichText().Select(run => new FontRun(
                run.Text, run.Strikethrough, run.VerticalAlignment == XLFontVerticalTextAlignmentValues.Superscript))]);
        }

        IXLStyle style = cell.Style;
        XLCellValue value = cell.Value;
        string format = value.IsUnifiedNumber ? style.NumberFormat.Format : "";
        return values.Of(value, format) with { IsStruck = style.Font.Strikethrough };
    }
}
