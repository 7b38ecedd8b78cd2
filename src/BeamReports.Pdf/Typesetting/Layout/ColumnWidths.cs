using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>A table's columns keep their weights, except that no number or word is cut while there is room elsewhere.</summary>
internal static class ColumnWidths
{
    /// <summary>At each side of a cell's text.</summary>
    public const double Padding = 1.1;

    private const double SmallestSize = 6;

    // Anything longer is no word, and may be cut.
    private const double LongestWord = 36;

    /// <returns>The widths, and the type size, which is reduced if the columns are too many for their words.</returns>
    public static (double[] Widths, double Size) Of(Table table)
    {
        int count = table.Columns.Count;
        double totalWeight = table.Columns.Sum(column => column.Weight), room = Block.PageWidth - (2 * Padding * count);
        double[] widths = [.. table.Columns.Select(column => room * column.Weight / totalWeight)];
        double[] words = new double[count], wholes = new double[count];
        foreach (TableRow row in table.Rows.Prepend(TableLayout.HeaderRow(table)))
        {
            for (int i = 0; i < count && i < row.Cells.Count; i++)
            {
                (double word, double whole) = WordWrap.Measure(StyledText.Of(TableLayout.Cell(row, i), Style.TableSize));
                words[i] = Math.Max(words[i], Math.Min(word, Math.Max(LongestWord, widths[i])));
                wholes[i] = Math.Max(wholes[i], whole);
            }
        }

        double scale = room / words.Sum();
        if (scale < 1)
        {
            return ([.. words.Select(word => (word * scale) + (2 * Padding))], Math.Max(SmallestSize, Math.Floor(Style.TableSize * scale * 10) / 10));
        }

        Widen(widths, wanted: words, kept: words);
        Widen(widths, wanted: wholes, kept: [.. wholes.Select(whole => whole + 1)]);
        return ([.. widths.Select(width => width + (2 * Padding))], Style.TableSize);
    }

    /// <summary>Gives to the columns that are narrower than wanted what others have beyond the width that they keep.</summary>
    private static void Widen(double[] widths, double[] wanted, double[] kept)
    {
        double lack = widths.Select((width, i) => Math.Max(0, wanted[i] - width)).Sum();
        double spare = widths.Select((width, i) => Math.Max(0, width - kept[i])).Sum();
        double moved = Math.Min(lack, spare);
        for (int i = 0; moved > 0 && i < widths.Length; i++)
        {
            widths[i] += (moved * Math.Max(0, wanted[i] - widths[i]) / lack) - (moved * Math.Max(0, widths[i] - kept[i]) / spare);
        }
    }
}
