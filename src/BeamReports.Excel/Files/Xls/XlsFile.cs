using System.Text;
using BeamReports.Excel.Files.Calculation;
using ClosedXML.Excel;
using ExcelDataReader;

namespace BeamReports.Excel.Files.Xls;

/// <summary>Reads the binary formats of Excel 2 to 2003 with ExcelDataReader.</summary>
internal sealed class XlsFile
{
    private const int LongestText = 9 * Limits.CellText;

    private readonly Budget budget = new();
    private readonly WorkbookFormulas formulas = new();
    private readonly XlsGlobals globals;
    private readonly XlsSheet[] records;
    private readonly Dictionary<int, (int Start, int Font)[]> runs;
    private readonly List<Dictionary<(int Row, int Column), (XLCellValue Value, string Format)>> values = [];

    private XlsFile(byte[] stream)
    {
        globals = new XlsGlobals(stream);
        globals.SheetStarts.ForEach(_ => budget.SpendSheet());
        if (globals.SheetStarts.Distinct().Count() < globals.SheetStarts.Count)
        {
            throw Refusals.Damaged();
        }

        records = [.. globals.SheetStarts.Select(start => new XlsSheet(stream, start, globals))];
        runs = globals.RepairStrings(1 + records.SelectMany(sheet => sheet.Strings.Values).DefaultIfEmpty(-1).Max());
        formulas.IsStale = records.Any(sheet => sheet.IsStale);
    }

    public static InputFile Read(byte[] bytes)
    {
        byte[] stream = XlsStream.Of(bytes);
        var file = new XlsFile(stream);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var settings = new ExcelReaderConfiguration { FallbackEncoding = Encoding.GetEncoding(1251) };
        using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(stream), settings);
        do
        {
            file.ReadSheet(reader);
        }
        while (reader.NextResult());
        if (file.formulas.HasDoubtful)
        {
            file.Compute();
        }

        return new InputFile([.. file.formulas.Sheets.Select(file.Fill)]);
    }

    private static (XLCellValue Value, string Format) ValueAt(IExcelDataReader reader, int index)
    {
        string format = reader.GetNumberFormatString(index) ?? "";
        return reader.GetValue(index) switch
        {
            string text => (text[..Math.Min(text.Length, LongestText)], format),
            bool flag => (flag, ""),
            DateTime date => (date.ToOADate(), NumberFormat.CodeOf(14)),
            TimeSpan time => (time.TotalDays, NumberFormat.CodeOf(14)),
            double number when double.IsFinite(number) => (number, format),
            int number => (number, format),
            _ => (XLError.NumberInvalid, ""),
        };
    }

    private void ReadSheet(IExcelDataReader reader)
    {
        XlsSheet extras = records[values.Count];
        var grid = new Grid(Cell.OfText(reader.Name).Shown, new Budget())
        {
            IsHidden = reader.VisibleState is "hidden" or "veryhidden",
        };
        Dictionary<(int Row, int Column), (XLCellValue Value, string Format)> cells = [];
        values.Add(cells);
        for (int row = 1; reader.Read(); row++)
        {
            if (reader.RowHeight == 0)
            {
                grid.Hide(row);
            }

            for (int index = 0; index < reader.FieldCount; index++)
            {
                if (reader.GetValue(index) is not null)
                {
                    budget.SpendCell();
                    cells[(row, index + 1)] = ValueAt(reader, index);
                }
            }
        }

        foreach (CellRange range in reader.MergeCells ?? [])
        {
            grid.Merge(new Area(range.FromRow + 1, range.FromColumn + 1, range.ToRow + 1, range.ToColumn + 1));
        }

        foreach (int column in extras.HiddenColumns)
        {
            grid.HideColumn(column);
        }

        foreach (((int Row, int Column) place, string error) in extras.Errors)
        {
            cells[place] = (ValueConverter.ErrorNamed(error), "");
        }

        FormulaSheet sheet = formulas.AddSheet(grid);
        foreach (StoredFormula formula in extras.Formulas())
        {
            budget.SpendCells(formula.Cells.Size);
            foreach ((int Row, int Column) place in formula.Cells.Places())
            {
                cells.TryAdd(place, ("", ""));
            }

            XLCellValue saved = cells.GetValueOrDefault((formula.Row, formula.Column)).Value;
            bool hasText = saved.IsText && saved.GetText().Length > 0;
            sheet.Add(hasText ? formula with { Saved = SavedResult.Value } : formula);
        }

        foreach ((int row, int column) in cells.Keys)
        {
            sheet.NoteFilled(row, column);
        }
    }

    private void Compute()
    {
        using var book = new XLWorkbook();
        foreach (FormulaSheet sheet in formulas.Sheets)
        {
            IXLWorksheet target = book.AddWorksheet(formulas.SafeName(sheet));
            foreach (((int row, int column), (XLCellValue value, _)) in values[sheet.Position - 1])
            {
                target.Cell(row, column).Value = value;
            }
        }

        formulas.Compute(book);
        foreach (FormulaSheet sheet in formulas.Sheets)
        {
            Dictionary<(int Row, int Column), (XLCellValue Value, string Format)> cells = values[sheet.Position - 1];
            IXLWorksheet computed = book.Worksheet(sheet.Position);
            foreach ((int row, int column) in sheet.Formulas.SelectMany(formula => formula.Cells.Places()))
            {
                cells[(row, column)] = (computed.Cell(row, column).Value, cells[(row, column)].Format);
            }
        }
    }

    private Grid Fill(FormulaSheet sheet)
    {
        XlsSheet extras = records[sheet.Position - 1];
        var converter = new ValueConverter();
        foreach (((int Row, int Column) place, (XLCellValue value, string format)) in values[sheet.Position - 1])
        {
            bool isStruck = extras.Struck.Contains(place);
            Cell cell = extras.Strings.TryGetValue(place, out int index) && runs.TryGetValue(index, out var fonts)
                ? FontRun.Join(Split(value.GetText(), fonts, isStruck))
                : converter.Of(value, format) with { IsStruck = isStruck };
            formulas.Put(sheet, place.Row, place.Column, cell);
        }

        return sheet.Grid;
    }

    /// <summary>Up to the first change of font, a text is set in that of its cell.</summary>
    private List<FontRun> Split(string text, (int Start, int Font)[] changes, bool isCellStruck)
    {
        List<FontRun> parts = [];
        var font = new FontRun("", isCellStruck);
        int start = 0;
        foreach ((int next, int nextFont) in changes)
        {
            int end = Math.Clamp(next, start, text.Length);
            parts.Add(font with { Text = text[start..end] });
            (start, font) = (end, globals.Font(nextFont));
        }

        return [.. parts, font with { Text = text[start..] }];
    }
}
