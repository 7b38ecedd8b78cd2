using System.Globalization;
using BeamReports.Excel.Files;
using BeamReports.Excel.Writing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using ReadCell = BeamReports.Excel.Files.Cell;
using WrittenCell = SpreadCheetah.Cell;

namespace BeamReports.Excel.Editing;

/// <summary>
/// Writes what was read of an xls or CSV file as an xlsx: values, formulas, units, and what is merged, hidden or
/// struck out. Fonts, borders and pictures are not carried over.
/// </summary>
internal sealed class GridWorkbook(Spreadsheet book, Grid grid)
{
    private const int LongestName = 31, NarrowestColumn = 8, WidestColumn = 32;

    private readonly Dictionary<(string? Format, bool IsStruck), StyleId> styles = [];

    // Whether 1,250 is a fraction is told by the sheet's other fractions, so then they all stay text.
    private readonly bool keepsFractionsAsText = grid.Csv is not null && grid.Rows
        .SelectMany(row => row.Cells.ToArray())
        .Any(cell => cell.StartsWithDigit && HasThreeDecimals(cell.Shown));

    public static byte[] Write(IReadOnlyList<Grid> grids, Language language)
    {
        using MemoryStream packed = StreamedWorkbook.Write(async book =>
        {
            foreach (Grid grid in grids)
            {
                await new GridWorkbook(book, grid).AddAsync(language);
            }
        });
        return packed.ToArray();
    }

    /// <summary>The number that is written just so, with a point or a comma. 007 and 1.10 are not.</summary>
    public static double? PlainNumber(string text)
    {
        string pointed = text.Replace(',', '.');
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        bool isNumber = double.TryParse(pointed, Plain, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
            && number.ToString("G15", CultureInfo.InvariantCulture) == pointed;

        // Before three digits a comma may part thousands, which the reader is left to judge.
        return isNumber && !(pointed != text && HasThreeDecimals(text)) ? number : null;
    }

    private static bool HasThreeDecimals(string text) =>
        System.Text.RegularExpressions.Regex.IsMatch(text, "[0-9][.,][0-9]{3}(?![0-9])");

    private async Task AddAsync(Language language)
    {
        var options = new WorksheetOptions
        {
            Visibility = grid.IsHidden ? WorksheetVisibility.Hidden : WorksheetVisibility.Visible,
        };
        foreach (IGrouping<short, ReadCell> column in grid.Rows.SelectMany(row => row.Cells.ToArray())
            .GroupBy(cell => cell.Column))
        {
            ColumnOptions look = options.Column(column.Key);
            look.Width = Math.Clamp(column.Max(cell => cell.Shown.Length) + 2, NarrowestColumn, WidestColumn);
            look.Hidden = grid.IsColumnHidden(column.Key);
        }

        await book.StartWorksheetAsync(AllowedName(language), options);
        foreach (GridRow row in grid.Rows)
        {
            while (book.NextRowNumber < row.Number)
            {
                await book.AddRowAsync(Array.Empty<DataCell>());
            }

            WrittenCell[] cells = [.. Enumerable.Range(1, row.Cells[^1].Column).Select(column => Convert(row[column]))];
            await book.AddRowAsync(cells, new RowOptions { Hidden = grid.IsRowHidden(row.Number) });
        }

        foreach (Area merge in grid.Merges.Where(merge => !merge.IsOneCell))
        {
            book.MergeCells(merge.ToString());
        }
    }

    /// <summary>The sheet of a CSV file is named after the file, which may be no name for a sheet.</summary>
    private string AllowedName(Language language)
    {
        string name = string.Concat(grid.Name.Where(sign => !@":\/?*[]".Contains(sign, StringComparison.Ordinal)));
        name = name[..Math.Min(name.Length, LongestName)].Trim('\'', ' ');
        return name.Length > 0 ? name : Layout.SheetLayout.Beams.Name.In(language);
    }

    private WrittenCell Convert(ReadCell cell)
    {
        double? typed = grid.Csv is null ? null : PlainNumber(cell.Shown);
        DataCell value = cell switch
        {
            { IsEmpty: true } => new DataCell((double?)null),
            { IsNumber: true } or { Kind: CellKind.Date } => new DataCell(cell.Number),
            _ when typed is { } number && !(keepsFractionsAsText && cell.Shown.AsSpan().ContainsAny('.', ',')) =>
                new DataCell(number),
            _ => new DataCell(StreamedWorkbook.Storable(cell.Shown)),
        };
        string? formula = cell.IsEmpty ? null : grid.FormulaOf(cell.Row, cell.Column);
        if (cell.Kind == CellKind.Formula)
        {
            // What could not be computed must stay without a value.
            return new WrittenCell(new Formula(formula ?? "NA()"), StyleOf(cell));
        }

        return formula is null
            ? new WrittenCell(value, StyleOf(cell))
            : new WrittenCell(new Formula(formula), value, StyleOf(cell));
    }

    private StyleId? StyleOf(ReadCell cell)
    {
        string? format = cell switch
        {
            { Kind: CellKind.Percent } => "0.0%",
            { Kind: CellKind.Date } => "dd.mm.yyyy",
            { FormatWords: { } words } => $"General\" {words.Replace('"', ' ')}\"",
            _ => null,
        };
        if (!styles.TryGetValue((format, cell.IsStruck), out StyleId? id) && (format is not null || cell.IsStruck))
        {
            var style = new Style();
            style.Format = format is null ? null : SpreadCheetah.Styling.NumberFormat.Custom(format);
            style.Font.Strikethrough = cell.IsStruck;
            id = book.AddStyle(style);
            styles[(format, cell.IsStruck)] = id;
        }

        return id;
    }
}
