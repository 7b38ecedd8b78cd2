using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;

namespace BeamReports.Excel.Tables;

/// <summary>Finds the tables of a sheet: under one another, side by side, or with a beam in each column.</summary>
internal static class TableFinder
{
    /// <summary>A sheet of mere text is given up after this many rows that head nothing.</summary>
    private const int MostMisses = 1000;

    private const int MostRemarks = 200;

    public static List<TableArea> Find(Grid grid)
    {
        var view = new SheetView(grid);
        List<TableArea> tables = Find(view, needsMark: true);
        if (!tables.Exists(HasLengthOrForce) && Turned(view) is [_, ..] turned)
        {
            return turned;
        }

        return tables.Count > 0 ? tables : Find(view, needsMark: false);
    }

    public static bool HasLengthOrForce(TableArea table) => table.Headings.Any(IsLengthOrForce);

    private static bool IsLengthOrForce(ColumnHeading heading) => heading.Meaning is { } meaning
        && (meaning.Role is Role.Length or Role.NumberedSpan
            || meaning.Field?.IsAnyOf(Field.Spans, Field.Length, Field.Moment) == true);

    private static List<TableArea> Turned(SheetView view)
    {
        // Turning copies the sheet, so first look for a row such as "Пролёт | 6 | 5".
        bool mayBeTurned = view.Grid.Rows.Take(MostMisses).Any(row => row.Cells.Length > 1
            && row.Cells[^1].Kind != CellKind.Empty && row.Cells.ToArray().Any(cell => cell.StartsWithDigit)
            && row.Cells.ToArray().Take(3).Any(cell => IsLengthOrForce(new ColumnHeading(cell, [], ""))));
        if (!mayBeTurned || view.Turned() is not { } turned)
        {
            return [];
        }

        IEnumerable<TableArea> tables = Find(turned, needsMark: false).Where(table =>
            table.Headings.Count(heading => heading.IsSubstantive) >= 3
            && table.Headings.Any(heading => IsLengthOrForce(heading) && HoldsNumbers(table, heading)));
        return [.. tables.Select(table => table with { Remarks = [.. table.Remarks, .. Titles(table)] })];

        static bool HoldsNumbers(TableArea table, ColumnHeading heading) =>
            table.Sample(heading.Column) is [{ StartsWithDigit: true } first, ..]
            && first.Shown.Count(char.IsLetter) < 4;

        static IEnumerable<Cell> Titles(TableArea table) => table.Headings
            .Where(heading => table.Sample(heading.Column).Length == 0).Select(heading => heading.Cell);
    }

    private static List<TableArea> Find(SheetView view, bool needsMark)
    {
        List<GridRow> rows = view.Grid.Rows;
        List<HeaderBlock> headers = [];
        for (int i = 0, misses = 0; i < rows.Count; i++)
        {
            HeaderBlock? above = headers.LastOrDefault();
            if (!MayBeHeader(rows, i, above) || (misses >= MostMisses && (above is null || !Repeats(rows[i], above))))
            {
                continue;
            }

            if (HeaderAt(view, i, above, needsMark) is { } header)
            {
                headers.Add(header);
                i = header.DataIndex - 1;
            }
            else
            {
                misses++;
            }
        }

        return [.. headers.SelectMany((_, i) => Areas(headers, i))];
    }

    private static HeaderBlock? HeaderAt(SheetView view, int index, HeaderBlock? above, bool needsMark)
    {
        Cell[] cells = view.Grid.Rows[index].Cells.ToArray();
        ColumnHeading[] names = [.. cells.Select(cell => new ColumnHeading(cell, [], ""))];
        bool hasMark = names.Any(name => name.NamesRow);
        if (!hasMark && (needsMark || above is not null || names.Count(name => name.IsSubstantive) < 2))
        {
            return null;
        }

        var header = new HeaderBlock(view, index, above is null ? 0 : EndOfData(view, index, above));
        return header.Headings.Any(heading => heading.IsSubstantive) ? header : null;
    }

    private static bool MayBeHeader(List<GridRow> rows, int index, HeaderBlock? above)
    {
        int values = 0;
        foreach (Cell cell in rows[index].Cells)
        {
            values += cell.StartsWithDigit && (cell.IsNumber || cell.Text!.Count(char.IsLetter) < 6) ? 1 : 0;
        }

        if (rows[index].Cells.Length < 2 || above is null)
        {
            return rows[index].Cells.Length > Math.Max(1, 2 * values);
        }

        // A beam may be named "Beam" and have a "permanent" "force", so its words alone do not make a header.
        bool isSetOff = rows[index].Number > rows[index - 1].Number + 1 || !HasValues(rows[index - 1]);
        bool isFirstOfData = index == above.DataIndex && rows[index].Number == rows[index - 1].Number + 1;
        bool isLong = rows[index].Cells.Length > 5;
        return values == 0 && ((isSetOff && !isFirstOfData) || isLong || Repeats(rows[index], above));
    }

    private static bool HasValues(GridRow row) =>
        row.Cells.Length > 1 && row.Cells.ToArray().Any(cell => cell.StartsWithDigit);

    private static bool Repeats(GridRow row, HeaderBlock header) => header.Headings.Any(heading =>
        heading.NamesRow && row[heading.Column].Shown == heading.Name) || header.Headings.Count(heading =>
        heading.Match is { } match && new ColumnHeading(row[heading.Column], [], "").Match?.Field == match.Field) >= 2;

    /// <summary>Rows of mere text right over a header are its title and groups, not the table above.</summary>
    private static int EndOfData(SheetView view, int headerIndex, HeaderBlock above)
    {
        List<GridRow> rows = view.Grid.Rows;
        int end = headerIndex;
        while (end > Math.Max(above.DataIndex, headerIndex - 3) && IsTitle(rows[end - 1]))
        {
            end--;
        }

        return end;

        static bool IsTitle(GridRow row) => row.Cells.ToArray().All(cell => cell.Kind == CellKind.Text
            && cell.Text!.Count(char.IsLetter) >= 4 && (row.Cells.Length == 1 || !cell.Text!.Any(char.IsAsciiDigit)));
    }

    private static IEnumerable<TableArea> Areas(List<HeaderBlock> headers, int index)
    {
        HeaderBlock header = headers[index];
        SheetView view = header.View;
        List<GridRow> rows = view.Grid.Rows;
        int start = index == 0 ? 0 : EndOfData(view, header.FirstIndex, headers[index - 1]);
        int end = index + 1 < headers.Count ? EndOfData(view, headers[index + 1].FirstIndex, header) : rows.Count;
        IEnumerable<GridRow> remarks = rows[start..header.FirstIndex]
            .Concat(rows[header.DataIndex..end].Where(row => row.Cells.Length == 1));
        Cell[] texts =
        [
            .. remarks.SelectMany(row => row.Cells.ToArray())
                .Where(cell => cell.Kind == CellKind.Text).Take(MostRemarks),
        ];

        List<ColumnHeading[]> parts = SideBySide(header.Headings);
        return parts.Select((part, i) => new TableArea(header, part, end)
        {
            Left = i == 0 ? 1 : part[0].Column,
            Right = i + 1 < parts.Count ? parts[i + 1][0].Column - 1 : int.MaxValue,
            Remarks = texts,
        });
    }

    /// <summary>Another table starts at a second column of marks, with the row numbers before it.</summary>
    private static List<ColumnHeading[]> SideBySide(ColumnHeading[] headings)
    {
        List<ColumnHeading[]> parts = [];
        int start = 0;
        for (int i = 1; i < headings.Length; i++)
        {
            bool isAfterGap = headings[i].Column > headings[i - 1].Column + 1;
            bool repeatsName = headings[start].Name == headings[i].Name;
            bool mayStart = headings[i].NamesRow && (isAfterGap || repeatsName);
            if (mayStart && IsTable(headings[start..i]) && IsTable(headings[i..]))
            {
                parts.Add(headings[start..i]);
                start = i;
            }
        }

        parts.Add(headings[start..]);
        return parts;

        static bool IsTable(ColumnHeading[] part) => part.Count(heading => heading.IsSubstantive) >= 2
            && part.Any(heading => heading.Meaning?.Field == Field.Mark || heading.Meaning?.Role == Role.Position);
    }
}
