using System.Buffers;
using System.Globalization;

namespace BeamReports.Excel.Writing;

/// <summary>Writes one worksheet part: a frozen header with filters, and rows under it.</summary>
internal sealed class SheetXml(TextWriter xml)
{
    private const int MostRows = 1_048_576;
    private const int LongestText = 32_767;
    private const int LineHeight = 15;
    private const int MostLines = 20;

    private static readonly SearchValues<char> Special = SearchValues.Create([.. "&<>_\uFFFE\uFFFF", .. Enumerable.Range(0, 32).Select(code => (char)code)]);

    private int row;

    /// <param name="more">Whether <paramref name="rows"/> stands on a row. It stays true if the sheet fills up.</param>
    /// <returns>The range that was filled.</returns>
    public string Write((string Header, int Width)[] columns, IEnumerator<OutputCell[]> rows, ref bool more, string footer)
    {
        xml.Write($"""<worksheet xmlns="{TableWorkbook.Main}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">""");
        xml.Write("""<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews><cols>""");
        xml.Write(string.Concat(columns.Select((column, i) => $"""<col min="{i + 1}" max="{i + 1}" width="{column.Width}" customWidth="1"/>""")));
        xml.Write("</cols><sheetData>");
        WriteRow([.. columns.Select(column => new OutputCell(column.Header, null, Style.Header))], lines: 2);
        for (; more && row < MostRows; more = rows.MoveNext())
        {
            WriteRow(rows.Current, Lines(rows.Current, columns));
        }

        char last = Letter(columns.Length - 1);
        xml.Write($"""</sheetData><autoFilter ref="A1:{last}{row}"/><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/><headerFooter><oddFooter>""");

        // In a footer an ampersand starts a code, and Excel takes at most 255 characters.
        WriteText("&L" + footer[..Math.Min(footer.Length, 120)].Replace("&", "&&", StringComparison.Ordinal) + "&R&P");
        xml.Write("</oddFooter></headerFooter></worksheet>");
        return $"$A$1:${last}${row}";
    }

    private static char Letter(int index) => index < 26 ? (char)('A' + index) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>An estimate, as LibreOffice does not fit these rows to their wrapped text.</summary>
    private static int Lines(OutputCell[] cells, (string Header, int Width)[] columns)
    {
        int most = 1;
        for (int i = 0; i < cells.Length; i++)
        {
            ReadOnlySpan<char> text = cells[i].Text;
            most = Math.Max(most, 1 + Math.Max(text.Count('\n'), text.Length / (columns[i].Width - 3)));
        }

        return Math.Min(most, MostLines);
    }

    private void WriteRow(OutputCell[] cells, int lines)
    {
        string number = (++row).ToString(CultureInfo.InvariantCulture);
        Span<char> digits = stackalloc char[32];
        xml.Write("<row r=\"");
        xml.Write(number);
        xml.Write(lines == 1 ? "\">" : $"\" ht=\"{(lines * LineHeight) + 2}\" customHeight=\"1\">");
        for (int i = 0; i < cells.Length; i++)
        {
            (string? text, double? value, Style style) = cells[i];
            if (string.IsNullOrEmpty(text) && !double.IsFinite(value ?? double.NaN))
            {
                continue;
            }

            xml.Write("<c r=\"");
            xml.Write(Letter(i));
            xml.Write(number);
            xml.Write("\" s=\"");
            xml.Write((char)('0' + (int)style));
            if (text is null)
            {
                value!.Value.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
                xml.Write("\"><v>");
                xml.Write(digits[..length]);
                xml.Write("</v></c>");
            }
            else
            {
                xml.Write(text[0] == ' ' || text[^1] == ' ' || text.Contains('\n', StringComparison.Ordinal) ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" : "\" t=\"inlineStr\"><is><t>");
                WriteText(text.AsSpan(0, Math.Min(text.Length, LongestText)));
                xml.Write("</t></is></c>");
            }
        }

        xml.Write("</row>");
    }

    private void WriteText(ReadOnlySpan<char> text)
    {
        for (int at; (at = text.IndexOfAny(Special)) >= 0; text = text[(at + 1)..])
        {
            xml.Write(text[..at]);
            xml.Write(text[at..] switch
            {
                ['&', ..] => "&amp;",
                ['<', ..] => "&lt;",
                ['>', ..] => "&gt;",
                ['\n', ..] => "\n",

                // Excel would read _x0041_ as the letter A.
                ['_', 'x', _, _, _, _, '_', ..] => "_x005F_",
                ['_', ..] => "_",
                _ => " ",
            });
        }

        xml.Write(text);
    }
}
