using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;
using DocumentFormat.OpenXml;

namespace BeamReports.Word;

/// <summary>Turns each kind of block into paragraphs and tables.</summary>
internal sealed class BlockWriter(Typography type, Language language, Gallery gallery)
{
    // A table of so many rows stays on one page.
    private const int MostRowsWhole = 14;

    // A row with so much text may be taller than a page.
    private const int LongCell = 600;

    private static readonly Pen WarningRule = new(Ink.Black, 0.9);

    private readonly StepRows stepRows = new(type, language);

    public IEnumerable<OpenXmlElement> Elements(IReadOnlyList<Block> blocks)
    {
        for (int at = 0; at < blocks.Count;)
        {
            Step[] steps = [.. blocks.Skip(at).TakeWhile(block => block is Step).Cast<Step>()];
            foreach (OpenXmlElement element in steps.Length > 0 ? Spaced(stepRows.Table(steps)) : Elements(blocks[at]))
            {
                yield return element;
            }

            at += Math.Max(1, steps.Length);
        }
    }

    private static W.Paragraph Text(RichText text, Emphasis emphasis)
    {
        W.Paragraph paragraph = Runs.Paragraph(emphasis == Emphasis.Note ? StyleSheet.Note : StyleSheet.Body, text);
        if (emphasis == Emphasis.Warning)
        {
            W.LeftBorder rule = Grids.Border<W.LeftBorder>(WarningRule);
            rule.Space = 4;
            paragraph.ParagraphProperties!.ParagraphBorders = new(rule);
        }

        return paragraph.KeptWithNext(text.Runs is [.., { Text: [.., ':'] }]);
    }

    private static W.Paragraph Bullet(RichText text, Emphasis emphasis)
    {
        W.Paragraph paragraph = Text(text, emphasis);
        paragraph.ParagraphProperties!.NumberingProperties =
            new(new W.NumberingLevelReference { Val = 0 }, new W.NumberingId { Val = StyleSheet.BulletList });
        paragraph.ParagraphProperties.ContextualSpacing = new();
        return paragraph;
    }

    private IEnumerable<OpenXmlElement> Elements(Block block) => block switch
    {
        Heading heading => [Runs.Paragraph(StyleSheet.Heading(heading.Level), heading.Text)],
        Paragraph paragraph => [Text(paragraph.Text, paragraph.Emphasis)],
        BulletList list => list.Items.Select(item => Bullet(item, list.Emphasis)),
        Table table => Ruled(table),
        Figure figure => Picture(figure),
        VerdictBanner banner => Spaced(Banner(banner)),
        PageBreak => [new W.Paragraph(new W.Run(new W.Break { Type = W.BreakValues.Page }))],
        _ => throw new NotSupportedException($"A {block.GetType().Name} cannot be set."),
    };

    private OpenXmlElement[] Spaced(W.Table table) => [table, Grids.Space(1.5 * type.Air)];

    private OpenXmlElement[] Ruled(Table table)
    {
        (double[] widths, double size) = ColumnWidths.Of(table, type.Small);
        double? reduced = size < type.Small ? Math.Floor(2 * size) / 2 : null;
        W.TableRow Row(TableRow row, bool isHeader, bool isKept)
        {
            bool isTinted = isHeader || row.Outcome is Outcome.Fail or Outcome.Open;
            Ink? tint = isTinted ? HouseStyle.Tint(row.Outcome) : null;
            W.TableCell Cell(Column column, int i)
            {
                W.Paragraph text = Runs.Paragraph(StyleSheet.TableText, row.Printed(i), reduced);
                return Grids.Cell([text.Aligned(column.Align).KeptWithNext(isKept)], widths[i], tint: tint);
            }

            bool isLong = row.Cells.Any(cell => cell.ToString().Length > LongCell);
            return Grids.Row(table.Columns.Select(Cell), isHeader, maySplit: isLong);
        }

        // A little less padding than was measured, so that no rounding cuts a word.
        W.Table ruled = Grids.Table(widths, HouseStyle.Hairline, ColumnWidths.Padding - 0.2, 0.4 * type.Air);
        if (table.Header is { } header)
        {
            ruled.AppendChild(Row(header, isHeader: true, isKept: true));
        }

        int last = table.Rows.Count - 1;
        ruled.Append(table.Rows.Select((row, i) => Row(row, isHeader: false, last < MostRowsWhole && i < last)));
        OpenXmlElement[] body = ruled.Elements<W.TableRow>().Any() ? Spaced(ruled) : [];
        return table.Caption is null ? body : [Runs.Paragraph(StyleSheet.Body, table.Caption).KeptWithNext(), .. body];
    }

    private OpenXmlElement[] Picture(Figure figure)
    {
        W.Paragraph picture = Runs.Paragraph(StyleSheet.Normal, "").Aligned(Align.Centre).KeptWithNext();
        picture.AppendChild(new W.Run(gallery.Inline(figure)));
        return [picture, Runs.Paragraph(StyleSheet.Caption, figure.Caption)];
    }

    private W.Table Banner(VerdictBanner banner)
    {
        const double Padding = 3, WidestWord = 70;
        RichText word = ((RichText)banner.Word).Bold();
        double size = type.Body + 3.5;
        double left = Math.Min(TextMetrics.Width(word, size), WidestWord) + (3 * Padding);
        double right = Block.PageWidth - left;
        Ink tint = HouseStyle.Tint(banner.Outcome);
        W.TableCell[] cells =
        [
            Grids.Cell([Runs.Paragraph(StyleSheet.Normal, word, size)], left, tint: tint),
            Grids.Cell([Runs.Paragraph(StyleSheet.Normal, banner.Detail)], right, tint: tint),
        ];
        W.Table box = Grids.Table([left, right], HouseStyle.Edge(banner.Outcome), Padding, 2 * type.Air);
        box.Descendants<W.InsideVerticalBorder>().Single().Remove();
        box.AppendChild(Grids.Row(cells, maySplit: true));
        return box;
    }
}
