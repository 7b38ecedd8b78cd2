using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>Sets a ruled table. A failing row is bold as well as tinted.</summary>
internal sealed class TableLayout
{
    private const double Padding = 0.5;
    private const double Space = 2;

    // A taller row may be parted between pages, and a taller header is not repeated.
    private const int MostLinesKept = 12;

    private readonly Table table;
    private readonly double[] widths;
    private readonly double size;

    public TableLayout(Table table)
    {
        this.table = table;
        (widths, size) = ColumnWidths.Of(table);
    }

    public static TableRow HeaderRow(Table table) => new([.. table.Columns.Select(column => column.Header)]);

    public static RichText Cell(TableRow row, int column) =>
        column >= row.Cells.Count ? "" : row.Outcome == Outcome.Fail ? row.Cells[column].Bold() : row.Cells[column];

    public IEnumerable<Strip> Strips()
    {
        List<Strip> top = table.Caption is null ? [] : [.. BlockLayout.Lines(new TextBlock(table.Caption, Style.BodySize, Block.PageWidth), 0, Space, 0.8, keepWithNext: true)];
        bool headed = table.Columns.Any(column => column.Header.Runs.Any(run => run.Text.Length > 0));
        Strip[] header = headed ? Row(HeaderRow(table), isHeader: true) : [];
        double before = table.Caption is null ? Space : 0;
        top.AddRange(header.Select((strip, i) => strip with { SpaceBefore = i == 0 ? before : 0, KeepWithNext = table.Rows.Count > 0 }));
        foreach (Strip strip in top)
        {
            yield return strip;
        }

        // A short table stays whole. Of a longer one, neither the first row nor the last is left alone on a page.
        const int ShortTable = 6;
        for (int i = 0, last = table.Rows.Count - 1; i <= last; i++)
        {
            Strip[] slices = Row(table.Rows[i], isHeader: false);
            foreach (Strip slice in slices)
            {
                yield return slice with
                {
                    Header = header is [Strip whole] ? whole : null,
                    KeepWithNext = slices.Length == 1 && i < last && (i == 0 || i == last - 1 || last < ShortTable),
                    SpaceBefore = i == 0 && !headed && ReferenceEquals(slice, slices[0]) ? before : 0,
                    SpaceAfter = i == last && ReferenceEquals(slice, slices[^1]) ? Space : 0,
                };
            }
        }
    }

    private Strip[] Row(TableRow row, bool isHeader)
    {
        var cells = new TextBlock[widths.Length];
        int lines = 1;
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = new TextBlock(Cell(row, i), size, widths[i] - (2 * ColumnWidths.Padding), table.Columns[i].Align);
            lines = Math.Max(lines, cells[i].Lines.Count);
        }

        Ink? tint = isHeader ? Style.Tint(Outcome.Neutral) : row.Outcome == Outcome.Fail ? Style.Tint(Outcome.Fail) : null;
        return lines <= MostLinesKept
            ? [Slice(cells, 0, lines, lines, tint)]
            : [.. Enumerable.Range(0, lines).Select(line => Slice(cells, line, 1, lines, tint))];
    }

    /// <summary>So many lines from the first, of a row that has so many in all.</summary>
    private Strip Slice(TextBlock[] cells, int first, int count, int all, Ink? tint)
    {
        bool opens = first == 0, closes = first + count == all;
        double above = opens ? Padding : 0, inner = count * TextBlock.LeadingOf(size), height = above + inner + (closes ? Padding : 0);
        return new Strip(height, (canvas, left, top) =>
        {
            if (tint is not null)
            {
                canvas.Rectangle(null, tint, left, top, Block.PageWidth, height);
            }

            Rule(canvas, left, top, height, opens, closes);
            for (int i = 0; i < cells.Length; left += widths[i++])
            {
                double centring = count == all ? (inner - cells[i].Height) / 2 : 0;
                cells[i].Draw(canvas, left + ColumnWidths.Padding, top + above + centring, first, count);
            }
        });
    }

    private void Rule(Canvas canvas, double left, double top, double height, bool over, bool under)
    {
        if (over)
        {
            canvas.Line(Style.Hairline, left, top, left + Block.PageWidth, top);
        }

        if (under)
        {
            canvas.Line(Style.Hairline, left, top + height, left + Block.PageWidth, top + height);
        }

        canvas.Line(Style.Hairline, left, top, left, top + height);
        foreach (double width in widths)
        {
            left += width;
            canvas.Line(Style.Hairline, left, top, left, top + height);
        }
    }
}
