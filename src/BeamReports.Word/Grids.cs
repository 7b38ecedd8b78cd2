using BeamReports.Core.Report;

namespace BeamReports.Word;

/// <summary>The parts of a Word table with fixed columns. Sizes are in mm.</summary>
internal static class Grids
{
    public static W.Table Table(IReadOnlyList<double> widths, Pen? rules, double sidePadding, double endPadding)
    {
        string ends = Measures.TwipsText(endPadding);
        short sides = (short)Measures.Twips(sidePadding);
        var properties = new W.TableProperties
        {
            TableWidth = new() { Width = Measures.TwipsText(widths.Sum()), Type = W.TableWidthUnitValues.Dxa },
            TableBorders = rules is null ? null : Borders(rules),
            TableLayout = new() { Type = W.TableLayoutValues.Fixed },
            TableCellMarginDefault = new()
            {
                TopMargin = new() { Width = ends, Type = W.TableWidthUnitValues.Dxa },
                TableCellLeftMargin = new() { Width = sides, Type = W.TableWidthValues.Dxa },
                BottomMargin = new() { Width = ends, Type = W.TableWidthUnitValues.Dxa },
                TableCellRightMargin = new() { Width = sides, Type = W.TableWidthValues.Dxa },
            },
        };
        var grid = new W.TableGrid(widths.Select(width => new W.GridColumn { Width = Measures.TwipsText(width) }));
        return new W.Table(properties, grid);
    }

    public static W.TableRow Row(IEnumerable<W.TableCell> cells, bool isHeader = false, bool maySplit = false)
    {
        var properties = new W.TableRowProperties();
        if (!maySplit)
        {
            properties.AppendChild(new W.CantSplit());
        }

        if (isHeader)
        {
            properties.AppendChild(new W.TableHeader());
        }

        return new W.TableRow(cells) { TableRowProperties = properties };
    }

    public static W.TableCell Cell(IEnumerable<W.Paragraph> content, double width, int span = 1, Ink? tint = null) =>
        new(content)
        {
            TableCellProperties = new()
            {
                TableCellWidth = new() { Width = Measures.TwipsText(width), Type = W.TableWidthUnitValues.Dxa },
                GridSpan = span > 1 ? new() { Val = span } : null,
                Shading = tint is { } ink ? Shading(ink) : null,
                TableCellVerticalAlignment = new() { Val = W.TableVerticalAlignmentValues.Center },
            },
        };

    public static TBorder Border<TBorder>(Pen pen)
        where TBorder : W.BorderType, new() => new()
        {
            Val = pen.Dashes is null ? W.BorderValues.Single : W.BorderValues.Dashed,
            Size = Measures.Eighths(pen.Width),
            Color = Measures.Hex(pen.Ink),
        };

    /// <summary>White space of an exact height. It also keeps two tables from merging into one.</summary>
    public static W.Paragraph Space(double height) => new()
    {
        ParagraphProperties = new()
        {
            SpacingBetweenLines = new() { Line = Measures.TwipsText(height), LineRule = W.LineSpacingRuleValues.Exact },
        },
    };

    public static W.Paragraph KeptWithNext(this W.Paragraph paragraph, bool isKept = true)
    {
        paragraph.ParagraphProperties!.KeepNext = isKept ? new() : null;
        return paragraph;
    }

    public static W.Paragraph Aligned(this W.Paragraph paragraph, Align align)
    {
        paragraph.ParagraphProperties!.Justification = Measures.Justified(align);
        return paragraph;
    }

    private static W.Shading Shading(Ink ink) => new() { Val = W.ShadingPatternValues.Clear, Fill = Measures.Hex(ink) };

    private static W.TableBorders Borders(Pen pen) => new(
        Border<W.TopBorder>(pen),
        Border<W.LeftBorder>(pen),
        Border<W.BottomBorder>(pen),
        Border<W.RightBorder>(pen),
        Border<W.InsideHorizontalBorder>(pen),
        Border<W.InsideVerticalBorder>(pen));
}
