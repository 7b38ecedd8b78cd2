using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Painting;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>Sets a ruled table. Besides its tint, a failing row is bold, and an open one has a broken edge.</summary>
internal sealed class TableLayout
{
    // A taller row may be parted between pages, and a taller header is not repeated.
    private const int MostLinesKept = 12;

    // A table of so many lines stays on one page. Of a longer one, so many rows stay together at each end.
    private const int MostLinesWhole = 18;
    private const int RowsKeptAtEnds = 3;

    private readonly Table table;
    private readonly Typography type;
    private readonly double[] widths;
    private readonly double size;
    private readonly double padding;

    public TableLayout(Table table, Typography type)
    {
        (this.table, this.type) = (table, type);
        (widths, size) = ColumnWidths.Of(table, type.Small);
        padding = 0.5 * type.Air;
    }

    private double Space => 2 * type.Air;

    public IEnumerable<PageStrip> Strips()
    {
        PageStrip[] header = table.Header is { } names ? Row(Cells(names), HouseStyle.Tint(Outcome.Neutral)) : [];
        IEnumerable<PageStrip> head = header.Select(strip => strip with { KeepWithNext = table.Rows.Count > 0 });
        IEnumerable<PageStrip> ruled = head.Concat(Body(header is [PageStrip whole] ? whole : null));
        if (table.Caption is null)
        {
            return ruled.Select((strip, i) => i == 0 ? strip with { SpaceBefore = Space } : strip);
        }

        var caption = new TextBlock(table.Caption, type.Body, Block.PageWidth);
        return PageStrip.Lines(caption, 0, Space, 0.8, keepWithNext: true).Concat(ruled);
    }

    private static int LinesOf(TextBlock[] cells) => cells.Max(cell => cell.Lines.Count);

    private IEnumerable<PageStrip> Body(PageStrip? header)
    {
        int last = table.Rows.Count - 1;
        TextBlock[][] opening = [.. table.Rows.Take(MostLinesWhole + 1).Select(Cells)];
        bool isSmall = opening.Sum(LinesOf) <= MostLinesWhole;
        foreach ((int i, TableRow row) in table.Rows.Index())
        {
            Ink? tint = row.Outcome is Outcome.Fail or Outcome.Open ? HouseStyle.Tint(row.Outcome) : null;
            PageStrip[] slices = Row(i < opening.Length ? opening[i] : Cells(row), tint, row.Outcome == Outcome.Open);
            bool isNearAnEnd = i < RowsKeptAtEnds - 1 || i > last - RowsKeptAtEnds;
            bool isKept = isSmall || (isNearAnEnd && slices.Length == 1);
            foreach ((int k, PageStrip slice) in slices.Index())
            {
                bool ends = i == last && k == slices.Length - 1;
                yield return slice with
                {
                    Header = header,
                    KeepWithNext = isKept && !ends,
                    SpaceAfter = ends ? Space : 0,
                };
            }
        }
    }

    private TextBlock[] Cells(TableRow row)
    {
        var cells = new TextBlock[widths.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            double width = widths[i] - (2 * ColumnWidths.Padding);
            cells[i] = new TextBlock(row.Printed(i), size, width, table.Columns[i].Align);
        }

        return cells;
    }

    private PageStrip[] Row(TextBlock[] cells, Ink? tint, bool isOpen = false)
    {
        int lines = LinesOf(cells);
        return lines <= MostLinesKept
            ? [Slice(cells, 0, lines, tint, isOpen)]
            : [.. Enumerable.Range(0, lines).Select(line => Slice(cells, line, 1, tint, isOpen))];
    }

    /// <summary>So many lines of a row, from the first.</summary>
    private PageStrip Slice(TextBlock[] cells, int first, int count, Ink? tint, bool isOpen)
    {
        bool opens = first == 0, closes = first + count == LinesOf(cells);
        double above = opens ? padding : 0;
        double inner = count * TextMetrics.Leading(size);
        double height = above + inner + (closes ? padding : 0);
        return new PageStrip(height, (canvas, left, top) =>
        {
            if (tint is not null)
            {
                canvas.Rectangle(null, tint, left, top, Block.PageWidth, height);
            }

            Rule(canvas, left, top, height, opens, closes);
            if (isOpen)
            {
                canvas.Line(HouseStyle.Broken, left, top + 0.4, left, top + height);
            }

            for (int i = 0; i < cells.Length; left += widths[i++])
            {
                double centring = opens && closes ? (inner - cells[i].Height) / 2 : 0;
                cells[i].Draw(canvas, left + ColumnWidths.Padding, top + above + centring, first, count);
            }
        });
    }

    private void Rule(Canvas canvas, double left, double top, double height, bool over, bool under)
    {
        if (over)
        {
            canvas.Line(HouseStyle.Hairline, left, top, left + Block.PageWidth, top);
        }

        if (under)
        {
            canvas.Line(HouseStyle.Hairline, left, top + height, left + Block.PageWidth, top + height);
        }

        canvas.Line(HouseStyle.Hairline, left, top, left, top + height);
        foreach (double width in widths)
        {
            left += width;
            canvas.Line(HouseStyle.Hairline, left, top, left, top + height);
        }
    }
}
