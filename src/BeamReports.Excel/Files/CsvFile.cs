using System.Text;
using System.Text.Unicode;
using BeamReports.Excel.Layout;

namespace BeamReports.Excel.Files;

/// <param name="CodePage">Set where the file is not Unicode.</param>
internal sealed record CsvShape(char Separator, int? CodePage)
{
    /// <summary>The number of fields, empty ones included, of each row that holds anything.</summary>
    public Dictionary<int, int> Widths { get; } = [];
}

/// <summary>Reads delimited text. The separator and the code page are those under which most headers are recognized.</summary>
internal static class CsvFile
{
    private const int SampleLength = 1 << 16;

    private static readonly int[] CyrillicCodePages = [1251, 866, 20866, 10007];

    public static InputFile Read(byte[] bytes, string name)
    {
        (Encoding encoding, char separator) = Encodings(bytes)
            .SelectMany(encoding => ";\t,|".Select(separator => (encoding, separator)))
            .MaxBy(guess => KnownHeaders(Decode(bytes, Math.Min(bytes.Length, SampleLength), guess.encoding), guess.separator));
        string text = Decode(bytes, bytes.Length, encoding).TrimEnd('\0', '\u001A');
        if (text.Contains('\0', StringComparison.Ordinal) || text.StartsWith("%PDF", StringComparison.Ordinal))
        {
            throw Refusals.NotAWorkbook();
        }

        if (text.AsSpan().TrimStart() is ['<', ..])
        {
            throw Refusals.OtherFormat("XML/HTML");
        }

        var grid = new Grid(Cell.OfText(name).Shown, new Budget()) { Csv = new CsvShape(separator, encoding.IsSingleByte ? encoding.CodePage : null) };
        Fill(grid, text, separator);
        return new InputFile([grid]);
    }

    /// <summary>A byte-order mark overrides these.</summary>
    private static IEnumerable<Encoding> Encodings(byte[] bytes)
    {
        // Digits and separators give UTF-16 its zero bytes, on the side that tells their order.
        int[] zeros = [0, 0];
        for (int i = 0; i < Math.Min(bytes.Length, SampleLength); i++)
        {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }

        return bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] || zeros.Max() > Math.Min(bytes.Length, SampleLength) / 20
                ? [zeros[0] > zeros[1] ? Encoding.BigEndianUnicode : Encoding.Unicode]
            : Utf8.IsValid(bytes) ? [Encoding.UTF8]
            : HasUtf8Text(bytes) ? throw new RefusedFileException(new Text(
                "The file mixes UTF-8 with another encoding, or is cut short. Save it again as CSV UTF-8 or as xlsx.",
                "В файле смешаны UTF-8 и другая кодировка, либо он обрезан. Сохраните его заново как CSV UTF-8 или xlsx."))
            : CyrillicCodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!);
    }

    private static bool HasUtf8Text(byte[] bytes)
    {
        Utf8.ToUtf16(bytes, new char[SampleLength], out int read, out int written, replaceInvalidSequences: false);
        return read - written >= 2;
    }

    private static string Decode(byte[] bytes, int length, Encoding encoding)
    {
        using var reader = new StreamReader(new MemoryStream(bytes, 0, length, writable: false), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static int KnownHeaders(string sample, char separator) => sample.Split('\r', '\n').Take(HeaderNames.RowsSearched)
        .Max(line => line.Split(separator).Count(field => HeaderNames.Match(field.Trim(' ', '"')) is not null));

    private static void Fill(Grid grid, string text, char separator)
    {
        for (int position = 0, row = 1; position < text.Length; row++)
        {
            int column = 0;
            bool isFilled = false;
            do
            {
                Cell cell = Cell.OfText(TakeField(text, ref position, separator) ?? throw new RefusedFileException(
                    new Text("A quotation mark is opened and not closed.", "Кавычка открыта и не закрыта."), grid.Address(row, column + 1)));
                grid.Add(row, ++column, cell);
                isFilled |= !cell.IsEmpty;
            }
            while (position++ < text.Length && text[position - 1] == separator);

            position += position < text.Length && text[position - 1] == '\r' && text[position] == '\n' ? 1 : 0;
            if (isFilled)
            {
                grid.Csv!.Widths[row] = column;
            }
        }
    }

    /// <summary>Stops at the separator or line break after the field. Null if its quote is not closed.</summary>
    private static string? TakeField(string text, ref int position, char separator)
    {
        string quoted = "";
        if (text.AsSpan(position).TrimStart(' ') is ['"', .. var rest])
        {
            int start = text.Length - rest.Length, end = text.IndexOf('"', start);
            while (end >= 0 && end + 1 < text.Length && text[end + 1] == '"')
            {
                end = text.IndexOf('"', end + 2);
            }

            // Text after a quote that spans lines means that the quote was a stray one, and has swallowed rows.
            if (end < 0 || (text.AsSpan(start, end - start).ContainsAny('\r', '\n') && text.AsSpan(end + 1).TrimStart(' ') is [var next, ..] && next != separator && next is not ('\r' or '\n')))
            {
                return null;
            }

            (quoted, position) = (text[start..end].Replace("\"\"", "\"", StringComparison.Ordinal), end + 1);
        }

        int length = text.AsSpan(position).IndexOfAny(separator, '\r', '\n') is >= 0 and int found ? found : text.Length - position;
        position += length;
        return string.Concat(quoted, text.AsSpan(position - length, length));
    }
}
