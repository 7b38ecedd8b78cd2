using BeamReports.Core.Report;

namespace BeamReports.Sheets.Fonts;

/// <summary>Columns keep their weights, except that no number or word is cut while there is room elsewhere.</summary>
internal static class ColumnWidths
{
    /// <summary>At each side of a cell's text.</summary>
    public const double Padding = 1.1;

    private const double SmallestSize = 6;

    // Anything longer is no word, and may be cut.
    private const double LongestWord = 36;

    /// <returns>The widths, and the type size, which is reduced if the columns are too many for their words.</returns>
    public static (double[] Widths, double Size) Of(Table table, double size)
    {
        int count = table.Columns.Count;
        double totalWeight = table.Columns.Sum(column => column.Weight);
        double room = Block.PageWidth - (2 * Padding * count);
        double[] widths = [.. table.Columns.Select(column => room * column.Weight / totalWeight)];
        double[] words = new double[count], wholes = new double[count];
        foreach (TableRow row in table.Header is { } header ? table.Rows.Prepend(header) : table.Rows)
        {
            for (int i = 0; i < count; i++)
            {
                (double word, double whole) = WordWrap.Measure(StyledText.Of(row.Printed(i), size));
                words[i] = Math.Max(words[i], Math.Min(word, Math.Max(LongestWord, widths[i])));
                wholes[i] = Math.Max(wholes[i], whole);
            }
        }

        double scale = room / words.Sum();
        if (scale < 1)
        {
            double reduced = Math.Max(SmallestSize, Math.Floor(size * scale * 10) / 10);
            return ([.. words.Select(word => (word * scale) + (2 * Padding))], reduced);
        }

        Widen(widths, wanted: words, kept: words);
        Widen(widths, wanted: wholes, kept: [.. wholes.Select(whole => whole + 1)]);
        return ([.. widths.Select(width => width + (2 * Padding))], size);
    }

    /// <summary>Gives to the columns that are narrower than wanted what others have beyond what they keep.</summary>
    private static void Widen(double[] widths, double[] wanted, double[] kept)
    {
        double[] lacks = [.. widths.Select((width, i) => Math.Max(0, wanted[i] - width))];
        double[] spares = [.. widths.Select((width, i) => Math.Max(0, width - kept[i]))];
        (double lack, double spare) = (lacks.Sum(), spares.Sum());
        double moved = Math.Min(lack, spare);
        for (int i = 0; moved > 0 && i < widths.Length; i++)
        {
            widths[i] += moved * ((lacks[i] / lack) - (spares[i] / spare));
        }
    }
}
