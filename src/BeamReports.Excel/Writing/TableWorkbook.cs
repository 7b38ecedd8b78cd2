using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace BeamReports.Excel.Writing;

/// <summary>Streams tables into an xlsx file with SpreadCheetah. The same tables always give the same bytes.</summary>
internal sealed class TableWorkbook(Spreadsheet book, List<WrittenSheet> sheets, int mostRows)
{
    private const int SheetCapacity = 1_048_576;
    private const double LineHeight = 13.2;
    private const int MostLines = 30;

    private readonly StyleId[] styles = [.. Enum.GetValues<CellLook>().Select(look => book.AddStyle(Styles.Of(look)))];

    /// <param name="footer">Printed at the foot of each page.</param>
    public static void Write(
        Stream stream, IReadOnlyList<OutputTable> tables, string footer, int mostRows = SheetCapacity)
    {
        List<WrittenSheet> sheets = [];
        using MemoryStream packed = StreamedWorkbook.Write(async book =>
        {
            var writer = new TableWorkbook(book, sheets, mostRows);
            foreach (OutputTable table in tables)
            {
                await writer.AddAsync(table);
            }
        });
        PrintSetup.Copy(packed, stream, sheets, footer);
    }

    /// <summary>An estimate, as LibreOffice does not fit these rows to their wrapped text.</summary>
    private static int Lines(string? text, int width)
    {
        if (text is null || (text.Length < width && !text.Contains('\n', StringComparison.Ordinal)))
        {
            return 1;
        }

        int lines = 0;
        foreach (string paragraph in text.Split('\n'))
        {
            int used = 0;
            lines++;
            foreach (string word in paragraph.Split(' '))
            {
                bool wraps = used > 0 && used + word.Length >= width;
                lines += (wraps ? 1 : 0) + (word.Length / width);
                used = (wraps ? 0 : used) + (word.Length % width) + 1;
            }
        }

        return Math.Min(lines, MostLines);
    }

    /// <summary>Rows beyond the capacity of a sheet go on to another.</summary>
    private async Task AddAsync(OutputTable table)
    {
        int part = 1;
        await StartAsync(table, table.Name);
        foreach (OutputCell[] row in table.Rows)
        {
            if (sheets[^1].Rows == mostRows)
            {
                part++;
                await StartAsync(table, $"{table.Name} {part}");
            }

            await AddRowAsync(table, row);
        }
    }

    private async Task StartAsync(OutputTable table, string name)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
        foreach ((int index, (string _, int width)) in table.Columns.Index())
        {
            options.Column(index + 1).Width = width;
        }

        await book.StartWorksheetAsync(name, options);
        sheets.Add(new WrittenSheet(name, table.Columns.Length));
        OutputCell[] headers = [.. table.Columns.Select(each => new OutputCell(each.Header, null, CellLook.Header))];
        await AddRowAsync(table, headers);
    }

    private ValueTask AddRowAsync(OutputTable table, OutputCell[] row)
    {
        WrittenSheet sheet = sheets[^1];
        sheet.Rows++;
        var cells = new StyledCell[table.Columns.Length];
        int lines = 1;
        for (int i = 0; i < cells.Length; i++)
        {
            OutputCell cell = i < row.Length ? row[i] : default;
            StyleId style = styles[(int)cell.Look];
            cells[i] = string.IsNullOrEmpty(cell.Text)
                ? new StyledCell(double.IsFinite(cell.Number ?? double.NaN) ? cell.Number : null, style)
                : new StyledCell(StreamedWorkbook.Storable(cell.Text), style);
            lines = Math.Max(lines, Lines(cell.Text, table.Columns[i].Width));
            if (cell.Link is not null)
            {
                sheet.Links.Add((CellRef.At(sheet.Name, sheet.Rows, i + 1).Address, cell.Link));
            }
        }

        // A header's last line is left to the buttons of the filter.
        lines += sheet.Rows == 1 ? 1 : 0;
        RowOptions? height = lines == 1 ? null : new RowOptions { Height = Math.Ceiling(lines * LineHeight) };
        return book.AddRowAsync(cells, height);
    }
}
