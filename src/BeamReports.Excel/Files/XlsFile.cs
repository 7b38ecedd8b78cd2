using System.Text;
using ExcelDataReader;

namespace BeamReports.Excel.Files;

/// <summary>Reads the binary format of Excel 97 to 2003.</summary>
internal static class XlsFile
{
    public static InputFile Read(byte[] bytes)
    {
        var container = new CompoundFile(bytes);
        byte[] stream = container.Stream("Workbook") ?? container.Stream("Book")
            ?? throw (container.Stream("EncryptedPackage") is null ? Refusals.NotAWorkbook() : Refusals.Encrypted());
        if (XlsErrors.IsEncrypted(stream))
        {
            throw Refusals.Encrypted();
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateBinaryReader(
            new MemoryStream(stream, writable: false), new ExcelReaderConfiguration { FallbackEncoding = Encoding.GetEncoding(1251) });
        var budget = new Budget();
        List<Grid> grids = [];
        do
        {
            budget.SpendSheet();
            grids.Add(ReadSheet(reader, budget));
        }
        while (reader.NextResult());
        XlsErrors.AddTo(grids, stream);
        return new InputFile(grids);
    }

    private static Grid ReadSheet(IExcelDataReader reader, Budget budget)
    {
        var grid = new Grid(Cell.OfText(reader.Name).Shown, budget) { IsHidden = reader.VisibleState != "visible" };
        Dictionary<string, NumberFormat> formats = [];
        for (int row = 1; reader.Read(); row++)
        {
            if (reader.RowHeight == 0)
            {
                grid.Hide(row);
            }

            for (int i = 0; i < reader.FieldCount; i++)
            {
                grid.Add(row, i + 1, reader.GetValue(i) switch
                {
                    null => default,
                    string text => Cell.OfText(text),
                    bool flag => Cell.OfBoolean(flag),
                    DateTime date => new Cell(CellKind.Date, date.ToOADate()),
                    double number => Format(i).Apply(number),
                    int number => Format(i).Apply(number),
                    _ => new Cell(CellKind.Date),
                });
            }
        }

        foreach (CellRange range in reader.MergeCells ?? [])
        {
            grid.Merge(new Area(range.FromRow + 1, range.FromColumn + 1, range.ToRow + 1, range.ToColumn + 1));
        }

        return grid;

        NumberFormat Format(int index)
        {
            string code = reader.GetNumberFormatString(index) ?? "";
            return formats.TryGetValue(code, out NumberFormat? known) ? known : formats[code] = NumberFormat.Parse(code);
        }
    }
}
